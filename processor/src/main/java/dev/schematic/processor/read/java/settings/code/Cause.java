package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.model.Origin;

/**
 * The line that makes a setting.
 *
 * @param certain false where a condition that is decided at run time stands before it
 */
public record Cause(Origin origin, boolean certain) {
    public static final Cause FRAMEWORK = new Cause(Origin.Run.INSTANCE, true);

    public Cause onlyIf(boolean alsoCertain) {
        return alsoCertain ? this : new Cause(origin, false);
    }
}
