package dev.schematic.processor.read.java.code;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What a method does with the fields of its own object, whatever they hold. */
public final class FieldUse extends ClassEnvironment {
    private static final Set<String> TO_TEXT = Set.of("name", "toPlainString", "toString", "valueOf");

    /** The value that a field has as the method starts. */
    private record Held(FieldRef field) {}

    private record TextOf(FieldRef field) {}

    private enum Marker {
        ARGUMENT
    }

    private final Set<FieldRef> read = new HashSet<>();
    private final Map<FieldRef, ValueSet> written = new LinkedHashMap<>();
    private final Set<String> called = new HashSet<>();
    private final Program program;
    private @Nullable Instance self;
    private ValueSet result = ValueSet.UNKNOWN;

    private FieldUse(JavaClass owner) {
        super(owner);
        program = Program.of(owner.classes());
    }

    /** Null where it has no code to read. */
    public static @Nullable FieldUse of(JavaMember method) {
        MethodCode code = method.kind() == ElementKind.METHOD && !method.is(Modifier.STATIC)
                ? Program.of(method.owner().classes()).codeOf(method)
                : null;
        if (code == null) {
            return null;
        }
        FieldUse use = new FieldUse(method.owner());
        FieldRef returned = code.returnedField();
        FieldRef assigned = code.assignedField();
        if (returned != null) {
            use.result = use.held(returned);
        } else if (assigned != null) {
            use.written.put(assigned, ValueSet.of(Marker.ARGUMENT));
        } else {
            use.follow(code);
        }
        return use;
    }

    private void follow(MethodCode code) {
        Execution execution = start();
        List<ValueSet> arguments = anyArguments(execution, code);
        self = arguments.get(0).instances().get(0);
        if (arguments.size() > 1) {
            arguments.set(1, ValueSet.of(Marker.ARGUMENT));
        }
        result = execution.current(Objects.requireNonNullElse(execution.call(code, arguments), ValueSet.UNKNOWN));
    }

    private ValueSet held(FieldRef field) {
        read.add(field);
        Held held = new Held(field);
        return ValueSet.of(held).or(new NullValue(held, null, () -> ""));
    }

    /** The field that it returns as it is, null and all; otherwise null. */
    public @Nullable JavaMember returnedField() {
        return result.withoutNull().single() instanceof Held held
                        && result.alternatives().size() == 2
                        && requireNonNull(result.nullValue()).kind().equals(held)
                        && !written.containsKey(held.field())
                ? held.field().member()
                : null;
    }

    /** The field in which it stores its first argument as it is; otherwise null. */
    public @Nullable JavaMember assignedField() {
        return written.entrySet().stream()
                .filter(write -> write.getValue().alternatives().contains(Marker.ARGUMENT))
                .findFirst()
                .map(write -> write.getKey().member())
                .orElse(null);
    }

    /** Whether all that it returns, beside null, is the field's value as text. */
    public boolean returnsTextOf(JavaMember field) {
        return result.withoutNull().single().equals(new TextOf(program.field(field)));
    }

    /** Whether its code shows a way to return a null that no field has given it. */
    public boolean makesNull() {
        return result.alternatives().stream()
                .anyMatch(one -> one instanceof NullValue absent && absent.kind() == NullValue.Kind.SHOWN);
    }

    public boolean reads(JavaMember field) {
        return read.contains(program.field(field));
    }

    public boolean writes(JavaMember field) {
        return written.containsKey(program.field(field));
    }

    /** Whether it puts something somewhere, and does not only log or refuse it. */
    public boolean stores() {
        return !written.isEmpty() || called.stream().anyMatch(name -> name.matches("(put|add|set).*"));
    }

    @Override
    public ValueSet fieldOf(Execution execution, Instance instance, Provenance provenance, FieldRef field) {
        return instance.equals(self) ? held(field) : super.fieldOf(execution, instance, provenance, field);
    }

    @Override
    public void stored(
            Execution execution, Instance target, Provenance provenance, @Nullable FieldRef field, ValueSet value) {
        if (target.equals(self) && field != null) {
            written.merge(field, value, ValueSet::or);
        }
    }

    @Override
    public boolean mayChangeArguments(Invocation call) {
        return false;
    }

    @Override
    public @Nullable Object intercept(Invocation call) {
        called.add(call.method());
        ValueSet subject = call.isStatic() && call.count() == 1 ? call.value(0) : call.self();
        if (!(subject.withoutNull().single() instanceof Held held) || !TO_TEXT.contains(call.method())) {
            return null;
        }
        return call.erasedResultType().name().equals("java.lang.String") ? new TextOf(held.field()) : null;
    }
}
