package dev.schematic.processor.read.java.code;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.run.UnknownValues;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * What an instance field holds in a new object, from its initializer, an initializer block or the constructor without
 * parameters.
 *
 * @param constant the string or boxed primitive that it is given, or the {@link JavaMember} of an enum constant; otherwise null
 */
public record InitialValue(Kind kind, @Nullable Object constant) {
    public enum Kind {
        /** There is no code to read. */
        UNKNOWN,
        /** Nothing assigns it, or null. */
        UNSET,
        SOMETIMES_NULL,
        EMPTY_OPTIONAL,
        EMPTY_CONTAINER,
        OTHER
    }

    private static final InitialValue UNSET = new InitialValue(Kind.UNSET, null);

    public static InitialValue of(JavaMember field) {
        JavaClass owner = field.owner();
        Constructions known = owner.classes().shared(Constructions.class, classes -> new Constructions());
        return known.byClass.computeIfAbsent(owner, Construction::new).valueOf(field);
    }

    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    /** Whether it is given a value other than null. */
    public boolean isPresent() {
        return kind.compareTo(Kind.SOMETIMES_NULL) > 0;
    }

    private static final class Constructions {
        private final Map<JavaClass, Construction> byClass = new HashMap<>();
    }

    /** One run of a class's shortest constructor. */
    private static final class Construction extends ClassEnvironment {
        private final Map<String, InitialValue> values = new HashMap<>();
        private final boolean hasCode;
        private @Nullable Instance self;

        Construction(JavaClass owner) {
            super(owner);
            Execution execution = start();
            List<MethodCode> methods = execution.program().methodsOf(owner.internalName());
            hasCode = execution.program().hasCode(owner.internalName());
            methods.stream()
                    .filter(method -> method.name().equals("<init>"))
                    .min(Comparator.comparingInt(method -> method.descriptor().length()))
                    .filter(constructor -> !owner.isRecord())
                    .ifPresent(constructor -> construct(execution, constructor));
            for (MethodCode method : methods) {
                // Lombok moves the initializer of a field with @Builder.Default there.
                ValueSet value = method.name().startsWith("$default$") ? execution.call(method, List.of()) : null;
                if (value != null) {
                    String field = method.name().substring("$default$".length());
                    values.put(field, describe(value, method.returnType(), execution));
                }
            }
        }

        private void construct(Execution execution, MethodCode constructor) {
            List<ValueSet> arguments = anyArguments(execution, constructor);
            Instance made = arguments.get(0).instances().get(0);
            if (!constructor.descriptor().equals("()V")) {
                // So that its writes are reported.
                execution.heap().put(made, ObjectState.from(Provenance.UNKNOWN));
                self = made;
                execution.call(constructor, arguments);
                return;
            }
            execution.call(constructor, arguments);
            execution.heap().stateOf(made).fields().keySet().forEach(field -> {
                ValueSet value = execution.access().read(made, field);
                if (field.className().equals(constructor.className())) {
                    note(field, value, execution);
                }
            });
        }

        private void note(FieldRef field, ValueSet value, Execution execution) {
            values.put(field.name(), describe(value, execution.program().typeOf(field.erasedType()), execution));
        }

        /** Of a constructor with parameters, only the initializers count, which come before it looks at any. */
        @Override
        public void stored(
                Execution execution, Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
            CodePosition at = execution.position();
            if (target.equals(self)
                    && field != null
                    && at != null
                    && at.method().name().equals("<init>")
                    && field.className().equals(target.className())
                    && !at.method().usesParameterBefore(at.index())) {
                note(field, value, execution);
            }
        }

        InitialValue valueOf(JavaMember field) {
            return hasCode ? values.getOrDefault(field.name(), UNSET) : new InitialValue(Kind.UNKNOWN, null);
        }

        private static InitialValue describe(ValueSet value, JavaType type, Execution execution) {
            NullValue absent = value.nullValue();
            if (absent != null && absent.isShown()) {
                return value.isOnlyNull() ? UNSET : new InitialValue(Kind.SOMETIMES_NULL, null);
            }
            Object one = Primitives.box(value, type).single();
            if (one instanceof Instance made
                    && (made.type().isArray() || made.className().startsWith("java/util/"))
                    && (UnknownValues.itemTypeOf(made.type()) != null || made.isOf("java.util.Map"))
                    && execution.itemsOf(value).isEmpty()) {
                return new InitialValue(
                        made.isOf("java.util.Optional") ? Kind.EMPTY_OPTIONAL : Kind.EMPTY_CONTAINER, null);
            }
            Invocation maker = Invocation.makerOf(one);
            if (maker != null
                    && maker.className().startsWith("java/util/Optional")
                    && maker.method().equals("empty")) {
                return new InitialValue(Kind.EMPTY_OPTIONAL, null);
            }
            boolean constant = ValueSet.isScalar(one)
                    || (one instanceof JavaMember member && member.kind() == ElementKind.ENUM_CONSTANT);
            return new InitialValue(Kind.OTHER, constant ? one : null);
        }
    }
}
