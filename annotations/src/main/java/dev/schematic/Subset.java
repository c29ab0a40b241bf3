package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A type with only some properties of another. On {@code Book}, {@code @Subset(name = "Summary", attributes = {"id",
 * "title"})} gives {@code BookSummaryInterface}. Properties are named as they are in JSON.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Subset {
    /** Follows the type's name in the generated names. {@link Reference#subset()} refers to it. */
    String name();

    /** The properties to keep, in order. */
    String[] attributes();

    /** Those of the {@link #attributes()} that may be {@code null} in this subset. */
    String[] nullable() default {};

    /** Those of the {@link #attributes()} that are never {@code null} in this subset. */
    String[] nonNull() default {};

    /** Those of the {@link #attributes()} that may be absent in this subset. */
    String[] optional() default {};

    /** Those of the {@link #attributes()} that are always present in this subset. */
    String[] required() default {};

    /**
     * The Bean Validation groups whose constraints this subset has, as in {@code validator.validate(value, groups)}.
     * Without any it has those of the default group; to have both, list {@code Default.class} too.
     */
    Class<?>[] groups() default {};
}
