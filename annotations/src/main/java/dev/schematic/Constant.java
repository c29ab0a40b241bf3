package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Exports a {@code static final} field to the front end. On a type, it exports all the public ones that the type
 * declares. Nothing unmarked is ever exported.
 *
 * <pre>{@code
 * @Constant public static final int MAX_LOANS = 5;
 * @Constant public static final List<String> LANGUAGES = List.of("en", "nb");
 * }</pre>
 *
 * <p>On an instance field of an enum, it exports a table of that field for all constants, keyed by their values in JSON.
 *
 * <p>The value must be known without running code: a compile-time constant, an enum constant (exported as Jackson
 * writes it), or an array, {@code List.of}, {@code Set.of} or {@code Map.of} of such values. Anything else is a compile
 * error, as is a {@code long} that a JavaScript number cannot hold exactly.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Constant {
    /**
     * The exported name of a field. By default it is the field's own; for a table, the enum's and the field's in
     * capitals, as in {@code GENRE_LABEL}. It cannot be set on a type.
     */
    String name() default "";
}
