package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a property that holds another generated type, or a collection of them. Put it on a record component, a
 * field or a getter.
 *
 * <pre>{@code
 * record Book(long id, @Reference(relation = Relation.BELONGS_TO) Author author) {}
 * }</pre>
 *
 * <p>The property's type is generated with or without it. Where both types have a {@link Schematic#resourceName()},
 * the property is also a relation between their {@code Schema} objects.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Reference {
    /**
     * The kind of relation. When it is not written out, it follows JPA's annotation on the property, and is otherwise
     * {@code HAS_MANY} for a collection and {@code HAS_ONE} for a single value.
     */
    Relation relation() default Relation.HAS_ONE;

    /** The name of a {@link Subset} or a Jackson view of the other type, to use in place of the whole. */
    String subset() default "";

    /** With {@code false}, the property keeps its type but is no relation. */
    boolean export() default true;
}
