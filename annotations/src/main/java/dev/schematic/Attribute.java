package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States what the compiler cannot see about one property. Put it on a record component, a field or a getter.
 *
 * <pre>{@code
 * record Book(@Attribute(key = true) long id, @Attribute(optional = true) String isbn) {}
 * }</pre>
 *
 * <p>It changes the generated types alone, never the JSON. A member that you do not write out is worked out from the
 * Java type, its nullness and Jackson's annotations.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Attribute {
    /** The property's name in JSON, where something that the compiler cannot see, such as a mix-in, renames it. */
    String name() default "";

    /** Whether the value may be {@code null}. Written out, either value wins over every other rule. */
    boolean nullable() default false;

    /** Whether the property may be absent. Written out, either value wins over every other rule. */
    boolean optional() default false;

    /** Types a string or number, or the elements of a collection of them, as {@code Key}: {@code string | number}. */
    boolean key() default false;

    /**
     * The JavaScript class that the value is an instance of once the front end has converted it, such as
     * {@code "Date"}. Bring a class of your own into scope with {@link Schematic#imports()}.
     */
    String contract() default "";

    /** Leaves the property out of the generated types. */
    boolean ignore() default false;
}
