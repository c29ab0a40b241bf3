package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** {@code instanceof}, casts and {@code ==} on references. */
public final class TypeTests {
    private TypeTests() {}

    /** The boolean that {@code instanceof} gives. */
    public static ValueSet instanceOf(Execution execution, ValueSet value, String className) {
        return value.map(one ->
                        ValueSet.ofTruth(isInstance(execution, one, className)).single())
                .provingPresent(value, true);
    }

    /** Null where it may or may not be. */
    public static @Nullable Boolean isInstance(Execution execution, Object one, String className) {
        Program program = execution.program();
        if (one instanceof NullValue || one instanceof Sentinel) {
            return false;
        } else if (className.equals("java/lang/Object")) {
            return true;
        }
        JavaType tested = program.typeOf(className);
        JavaType type = typeOf(one, program);
        if (type == null) {
            return one instanceof UnknownValue ? null : execution.environment().isInstance(one, tested);
        } else if (one instanceof Instance instance
                && (Program.isLocal(instance.className()) || Program.isLocal(className))) {
            boolean inherits = !Program.isLocal(className) && type.isSubtypeOf(tested.name());
            return (inherits || instance.className().equals(className)) ? true : null;
        } else if (!type.isClass() || !tested.isClass()) {
            boolean open = type.isClass() == tested.isClass()
                    || (type.isClass() ? type : tested).name().startsWith("java.io.")
                    || type.isObject()
                    || tested.name().equals("java.lang.Cloneable");
            return open ? null : false;
        } else if (type.isSubtypeOf(tested.name())) {
            return true;
        }

        boolean exact = one instanceof Instance instance
                ? instance.isExact()
                : type.javaClass().is(Modifier.FINAL);
        boolean related = tested.isSubtypeOf(type.name())
                || type.javaClass().isInterface()
                || tested.javaClass().isInterface();
        // A class that the compiler cannot find shows as Object.
        boolean unknown = type.isObject() || tested.isObject();
        return (unknown || (related && !exact)) ? null : false;
    }

    /** The type of an alternative that is not null; null where that is not known. */
    public static @Nullable JavaType typeOf(Object one, Program program) {
        if (one instanceof Instance instance) {
            return instance.type();
        } else if (one instanceof JavaMember constant) {
            return constant.type().withNullness(Nullness.UNSPECIFIED);
        } else if (one instanceof JavaType) {
            return program.typeOf("java/lang/Class");
        }
        String name = one instanceof UnknownValue unknown
                ? unknown.className()
                : ValueSet.isScalar(one) ? one.getClass().getName() : "";
        return name.isEmpty() ? null : program.typeOf(name.replace('.', '/'));
    }

    /** What is left of a value that has passed a cast. An object of which nothing was known gets the type. */
    static ValueSet cast(Execution execution, ValueSet value, String className) {
        if (className.equals("java/lang/Object")) {
            return value;
        }
        Predicate<Object> passes = one -> one instanceof NullValue
                || StandIn.of(one, StandIn.class) != null
                || !Boolean.FALSE.equals(isInstance(execution, one, className));
        return execution.current(value).where(passes).map(one -> {
            if (one instanceof Instance vague
                    && vague.className().equals("java/lang/Object")
                    && vague.note() == null
                    && execution.heap().stateOf(vague).sources().get(0) instanceof Provenance provenance) {
                JavaType type = execution.program().typeOf(className);
                return execution.unknowns().of(type, provenance).single();
            }
            return one;
        });
    }

    /** Whether two values are the same object; null where that is open. */
    public static @Nullable Boolean areSame(Execution execution, ValueSet a, ValueSet b) {
        Set<@Nullable Boolean> outcomes = new HashSet<>();
        for (Object first : a.alternatives()) {
            for (Object second : b.alternatives()) {
                outcomes.add(areSame(execution, first, second));
            }
        }
        return outcomes.size() == 1 ? outcomes.iterator().next() : null;
    }

    private static @Nullable Boolean areSame(Execution execution, Object a, Object b) {
        if (a instanceof Sentinel || b instanceof Sentinel) {
            return false;
        } else if (a instanceof NullValue || b instanceof NullValue) {
            return a instanceof NullValue && b instanceof NullValue;
        } else if (a instanceof JavaType first && b instanceof JavaType second) {
            return first.isClass() ? first.name().equals(second.name()) : first.isSameTypeAs(second);
        } else if (a instanceof JavaMember first && b instanceof JavaMember second) {
            return first.equals(second) ? Boolean.TRUE : first.kind() == ElementKind.ENUM_CONSTANT ? false : null;
        } else if (a instanceof Instance instance && a.equals(b)) {
            return execution.heap().stateOf(instance).many() ? null : true;
        } else if (ValueSet.isScalar(a) && ValueSet.isScalar(b)) {
            return (a.equals(b) && !(a instanceof Boolean)) ? null : a.equals(b);
        }
        return execution.environment().areSame(a, b);
    }
}
