package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An import at the top of the generated files: {@code @Import(path = "../money", defaultName = "Money")} gives
 * {@code import Money from '../money'}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Import {
    /** A package name, or a path relative to the generated file. */
    String path();

    /** The name to give the module's default export. */
    String defaultName() default "";

    /** The named exports to import. */
    String[] named() default {};
}
