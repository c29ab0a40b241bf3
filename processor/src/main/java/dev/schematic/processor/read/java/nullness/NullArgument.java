package dev.schematic.processor.read.java.nullness;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.code.ClassEnvironment;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a constructor, a factory or a setter does when it is handed null, as far as its code shows. */
public enum NullArgument {
    /** It throws. */
    REFUSED,
    /** It puts a value in its place. */
    REPLACED,
    /** It tests for null, and so expects it. */
    EXPECTED,
    UNKNOWN;

    /**
     * What becomes of null in this parameter.
     *
     * @param field the one that holds the value; null where there is none
     */
    public static NullArgument of(JavaMember parameter, @Nullable JavaMember field) {
        JavaMember method = parameter.type().isPrimitive() ? null : parameter.executable();
        KotlinMember kotlin = parameter.kotlin();
        if (method != null && kotlin != null && kotlin.isNonNull()) {
            return REFUSED;
        }
        MethodCode code =
                method == null ? null : Program.of(method.owner().classes()).codeOf(method);
        if (method == null || code == null || code.assignedField() != null) {
            return parameter.annotations().has("lombok.NonNull") ? REFUSED : UNKNOWN;
        }
        return new Trial(method.owner()).run(code, method.parameters().indexOf(parameter), field);
    }

    private static final class Trial extends ClassEnvironment {
        private final NullValue given = new NullValue(Trial.class, null, () -> "");
        private boolean tested;

        Trial(JavaClass owner) {
            super(owner);
        }

        NullArgument run(MethodCode code, int index, @Nullable JavaMember field) {
            Execution execution = start();
            List<ValueSet> arguments = anyArguments(execution, code);
            arguments.set(index + (code.isStatic() ? 0 : 1), ValueSet.of(given));
            ValueSet result = execution.call(code, arguments);
            if (result != null && result.isEmpty()) {
                Execution other =
                        new ClassEnvironment(requireNonNull(code.member()).owner()).start();
                ValueSet usual = other.call(code, anyArguments(other, code));
                return usual == null || !usual.isEmpty() ? REFUSED : UNKNOWN;
            } else if (result == null || !tested) {
                return UNKNOWN;
            }
            ValueSet made = code.isStatic() ? result.withoutNull() : arguments.get(0);
            NullValue left = field != null && isAlways(made, field.owner())
                    ? execution.load(made, execution.program().field(field)).nullValue()
                    : given;
            return left == null || !left.isShown() ? REPLACED : EXPECTED;
        }

        private static boolean isAlways(ValueSet values, JavaClass type) {
            return !values.isEmpty()
                    && values.alternatives().stream()
                            .allMatch(one -> one instanceof Instance object && object.isOf(type.name()));
        }

        /** A setter finds the field as a new object has it. */
        @Override
        public ValueSet fieldOf(Execution execution, Instance instance, Provenance provenance, FieldRef field) {
            JavaMember member = field.member();
            ValueSet any = super.fieldOf(execution, instance, provenance, field);
            return member == null || !any.mayBeNull() || InitialValue.of(member).isPresent()
                    ? any
                    : any.or(NullValue.shown(null, ""));
        }

        @Override
        public void tested(NullValue absent) {
            tested |= absent.kind().equals(given.kind());
        }
    }
}
