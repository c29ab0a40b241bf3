package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates front-end types for this record, class, interface or enum, and for every type that it uses. On a Spring
 * controller, it selects the endpoints for the {@code client} format. On the {@code @SpringBootApplication} class,
 * it selects every REST controller that the component scan finds in this compilation, and not that class itself.
 *
 * <pre>{@code
 * @Schematic(resourceName = "books")
 * public record Book(long id, String title, @Nullable String subtitle) {}
 * }</pre>
 *
 * <p>The properties are those that Jackson writes, under the names that Jackson gives them.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Schematic {
    /**
     * The base of the generated names: {@code "Book"} gives {@code BookInterface}, {@code BookShape} and
     * {@code bookSchema}. By default it is the simple name, and {@code OuterInner} for a nested type.
     */
    String name() default "";

    /** The resource's name in URLs, such as {@code "books"}. Only a type that has one gets a {@code Schema} object. */
    String resourceName() default "";

    /**
     * The JSON name of the property that identifies a record, or several for a compound key. By default it is the
     * property with JPA's {@code @Id}, and otherwise {@code "id"}.
     */
    String[] primaryKey() default {};

    /** Entries for the {@code metadata} of the {@code Schema} object. */
    Meta[] meta() default {};

    /** Imports for the generated files, which bring an {@link Attribute#contract()} into scope. */
    Import[] imports() default {};

    /** Further types with only some of the properties. */
    Subset[] subsets() default {};
}
