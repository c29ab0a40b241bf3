package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States what a Java type, and any subtype without a mapping of its own, is written as. Give either {@link #to()} or
 * {@link #type()}.
 *
 * <pre>{@code
 * @SchematicSource(mappings = {
 *     @Mapping(from = Money.class, to = String.class),
 *     @Mapping(from = Seq.class, to = List.class),
 *     @Mapping(from = Point.class, type = "Point", importFrom = "geojson")
 * })
 * }</pre>
 *
 * <p>Type arguments carry over in order where the target takes as many: {@code Seq<Book>} becomes {@code List<Book>}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Mapping {
    /** The Java type to replace; or a Jackson serializer class, to state what that serializer writes. */
    Class<?> from();

    /** The Java type whose JSON it is written as. */
    Class<?> to() default void.class;

    /** The name of a front-end type to use for it. It takes the Java type's arguments, and is not checked at run time. */
    String type() default "";

    /** The module that exports {@link #type()} under that name. Leave it out for a global type. */
    String importFrom() default "";
}
