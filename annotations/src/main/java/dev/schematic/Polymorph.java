package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A polymorphic relation: the property holds one of several types, and two more properties give its key and the name
 * of its type. Put it on a record component, a field or a getter.
 *
 * <pre>{@code
 * record Loan(@Polymorph({Book.class, Film.class}) Object item, long item_id, String item_type) {}
 * }</pre>
 *
 * <p>The key and type properties are added to the generated type unless it has them. Jackson writes only what the
 * class declares, so where Jackson is in use, adding one gives a warning.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Polymorph {
    /** The types that the property can hold. By default, those that its sealed type permits. */
    Class<?>[] value() default {};

    /** What the type property holds for each of those types, in the same order. By default, their simple names. */
    String[] names() default {};

    /** Follows the property's name in the name of the key property. */
    String keySuffix() default "_id";

    /** Follows the property's name in the name of the type property. */
    String typeSuffix() default "_type";

    /** With {@code false}, the property keeps its type but is no {@code morphTo} relation. */
    boolean export() default true;
}
