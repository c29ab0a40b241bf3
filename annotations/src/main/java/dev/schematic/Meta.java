package dev.schematic;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One entry in the {@code metadata} of a {@code Schema} object. See {@link Schematic#meta()}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Meta {
    /** The entry's name, unique within the type. */
    String key();

    /** The entry's text. */
    String value();
}
