package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.program.Located;

/**
 * The line that does something.
 *
 * @param certain false where a condition that is decided at run time stands before it
 */
public record Cause(Origin origin, boolean certain) implements Located {
    public static final Cause FRAMEWORK = new Cause(Origin.Run.INSTANCE, true);

    public Cause onlyIf(boolean alsoCertain) {
        return alsoCertain ? this : new Cause(origin, false);
    }
}
