package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.library.CollectionModels;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.Primitives;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates constants and the accessors of enums. A result is null, a string, a boxed primitive, a {@link JavaMember} for an enum
 * constant, or a list or map of results.
 */
public final class Evaluator {
    private static final int DEEPEST = 200;

    /** Stands for a value that is not the same all the time. */
    private record Changeable(String reason) {}

    private final Map<JavaClass, Execution> executions = new HashMap<>();

    public @Nullable Object staticField(JavaMember field) throws UnknownValueException {
        if (field.kind() == ElementKind.ENUM_CONSTANT) {
            return field;
        }
        Object folded = ((VariableElement) field.element()).getConstantValue();
        if (folded != null) {
            return folded;
        } else if (!field.is(Modifier.FINAL)) {
            throw new UnknownValueException(field.describe() + " is not final");
        }
        Execution execution = executionFor(field.owner());
        return plain(execution.initialValueOf(execution.program().field(field)), field.type(), execution, 0);
    }

    /** What a field or a method without parameters gives for one enum constant. */
    public @Nullable Object accessorOf(JavaMember constant, String name, boolean isField) throws UnknownValueException {
        JavaClass owner = constant.owner();
        JavaMember accessor = isField ? owner.field(name) : owner.method(name, 0);
        if (accessor == null) {
            throw new UnknownValueException("it uses " + name);
        }
        boolean plainName = accessor.owner().name().equals("java.lang.Enum")
                && name.matches("name|toString")
                && owner.is(Modifier.FINAL);
        return plainName ? constant.name() : read(ValueSet.of(constant), accessor, executionFor(owner));
    }

    /** What a field or a method without parameters gives for every instance of exactly this class. */
    public @Nullable Object accessorOf(JavaClass self, JavaMember accessor) throws UnknownValueException {
        Execution execution = executionFor(self);
        Instance any = execution.create(self.internalName());
        execution.heap().put(any, ObjectState.from(Provenance.UNKNOWN));
        return read(ValueSet.of(any), accessor, execution);
    }

    private static @Nullable Object read(ValueSet self, JavaMember accessor, Execution execution)
            throws UnknownValueException {
        ValueSet value = accessor.isField()
                ? execution.load(self, execution.program().field(accessor))
                : execution.callMethod(self, accessor, List.of());
        return plain(value, accessor.type(), execution, 0);
    }

    private Execution executionFor(JavaClass owner) throws UnknownValueException {
        if (!Program.of(owner.classes()).hasCode(owner.internalName())) {
            throw new UnknownValueException("there is no class file of " + owner.simpleName() + " to read");
        }
        Execution execution = executions.computeIfAbsent(owner, absent -> new ConstantEnvironment(owner).start());
        execution.resume(new Heap());
        return execution;
    }

    private static final class ConstantEnvironment extends ClassEnvironment {
        ConstantEnvironment(JavaClass owner) {
            super(owner);
        }

        @Override
        public ValueSet valueOfChangeable(Execution execution, FieldRef field) {
            return ValueSet.of(new Changeable("the field " + field.describe() + " can change"));
        }

        @Override
        public ValueSet resultOf(Invocation call) {
            return call.erasedResultType().isPrimitive()
                    ? ValueSet.of(new Changeable("it calls " + call.describe()))
                    : super.resultOf(call);
        }

        @Override
        public ValueSet fieldOf(Execution execution, Instance instance, Provenance provenance, FieldRef field) {
            Object constant = field.constant();
            return constant != null ? ValueSet.of(constant) : valueOfChangeable(execution, field);
        }
    }

    private static @Nullable Object plain(ValueSet value, @Nullable JavaType declared, Execution execution, int depth)
            throws UnknownValueException {
        Object one = (declared == null ? value : Primitives.box(value, declared)).single();
        Invocation maker = Invocation.makerOf(one);
        if (one instanceof NullValue absent && absent.isShown()) {
            return null;
        } else if (maker != null) {
            throw new UnknownValueException((maker.isConstructor() ? "it makes a " : "it calls ") + maker.describe());
        } else if (value.alternatives().size() == 1
                && (ValueSet.isScalar(one)
                        || (one instanceof JavaMember constant && constant.kind() == ElementKind.ENUM_CONSTANT))) {
            return one;
        } else if (one instanceof Instance container && depth < DEEPEST && isContainer(container)) {
            return contentsOf(container, execution, depth);
        }
        throw new UnknownValueException(one instanceof Changeable changeable ? changeable.reason() : "it is computed");
    }

    private static boolean isContainer(Instance made) {
        return made.type().isArray() || made.type().isCollectionOrMap();
    }

    private static Object contentsOf(Instance container, Execution execution, int depth) throws UnknownValueException {
        List<Item> items = execution.itemsOf(ValueSet.of(container));
        if (container.isExact() && !CollectionModels.isWrappedReadOnly(execution, container)) {
            throw new UnknownValueException(
                    "anything may add to its " + container.type().simpleName());
        } else if (!Items.areCertain(items)) {
            throw new UnknownValueException("it is computed");
        }
        List<@Nullable Object> list = new ArrayList<>();
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (Item item : items) {
            Object value = plain(item.value(), null, execution, depth + 1);
            if (item.key() == null) {
                list.add(value);
            } else {
                map.put(plain(item.key(), null, execution, depth + 1), value);
            }
        }
        return container.isOf("java.util.Map") ? map : list;
    }
}
