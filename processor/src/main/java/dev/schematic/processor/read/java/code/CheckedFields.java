package dev.schematic.processor.read.java.code;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of an object that a check of it looks at. */
public final class CheckedFields extends ClassEnvironment {
    private final Execution execution = start();
    private final Instance subject;
    private final Set<@Nullable JavaMember> read = new HashSet<>();
    private boolean escapes;

    /**
     * Follows the check.
     *
     * @param check null where it is not known
     * @param operand where it takes the object, with 0 for the receiver
     */
    public CheckedFields(JavaClass bean, @Nullable JavaMember check, int operand) {
        super(bean);
        subject = execution.unknowns().object(bean.asRawType(), ARGUMENT);
        MethodCode code = check == null ? null : Program.of(bean.classes()).codeOf(check);
        if (code != null) {
            List<ValueSet> arguments = anyArguments(execution, code);
            arguments.set(operand, ValueSet.of(subject));
            ValueSet verdict = execution.call(code, arguments);
            escapes |= verdict == null;
        }
        escapes |= code == null;
    }

    /** A property that has no field may set any. */
    public boolean mayInclude(@Nullable JavaMember field) {
        return escapes || field == null || read.contains(field);
    }

    @Override
    public ValueSet fieldOf(Execution in, Instance instance, Provenance provenance, FieldRef field) {
        if (instance.equals(subject)) {
            read.add(field.member());
        }
        return super.fieldOf(in, instance, provenance, field);
    }

    @Override
    public ValueSet resultOf(Invocation call) {
        escapes |= call.self().instances().contains(subject)
                || call.values().stream().anyMatch(value -> value.instances().contains(subject));
        return super.resultOf(call);
    }
}
