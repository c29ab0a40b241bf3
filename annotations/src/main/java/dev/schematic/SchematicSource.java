package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Selects schematic files, and Java types that you cannot annotate. Put it on any type, or on a package. The type that
 * carries it is not itself selected.
 *
 * <pre>{@code
 * @SchematicSource(value = "schematics/user.json", packages = "com.example.api")
 * class FrontEndTypes {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface SchematicSource {
    /**
     * Schematic files, or folders of them. Each is looked for in the option {@code sourceDir}, in the resources, beside
     * the sources and on the class path, in that order.
     */
    String[] value() default {};

    /** Types to treat as if they had {@link Schematic}, from sources or from jars. */
    Class<?>[] classes() default {};

    /**
     * Packages whose public types, nested ones too, are treated as if they had {@link Schematic}. A name that ends in two
     * dots, such as {@code "com.example.."}, takes the sub-packages too.
     */
    String[] packages() default {};

    /** Types to generate nothing for. A property of such a type is {@code unknown}. */
    Class<?>[] exclude() default {};

    /** What Java types are written as, where the compiler cannot tell. They hold for the whole compilation. */
    Mapping[] mappings() default {};

    /**
     * The class that a {@code ResponseBodyAdvice} wraps bodies in, such as {@code Result.class} for {@code Result<T>}.
     * It holds for the whole compilation.
     */
    Class<?> envelope() default void.class;

    /**
     * The package in which to generate Java records, enums and a constants class from the files in {@link #value()}.
     * By default no Java is generated.
     */
    String javaPackage() default "";
}
