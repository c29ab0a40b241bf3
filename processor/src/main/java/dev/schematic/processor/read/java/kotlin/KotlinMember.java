package dev.schematic.processor.read.java.kotlin;

import java.util.List;

/**
 * What Kotlin declared for a field, a method, a constructor or a parameter.
 *
 * @param name that of the property, function or parameter, which the class file may spell otherwise
 * @param type for a function that suspends, its result
 */
public record KotlinMember(Kind kind, String name, KotlinType type, List<KotlinMember> parameters) {
    /** A property stands for its field and its accessors. */
    public enum Kind {
        PROPERTY,
        FUNCTION,
        SUSPEND_FUNCTION,
        PRIMARY_CONSTRUCTOR,
        SECONDARY_CONSTRUCTOR,
        PARAMETER,
        PARAMETER_WITH_DEFAULT
    }

    public boolean isNonNull() {
        return Boolean.FALSE.equals(type.nullable());
    }
}
