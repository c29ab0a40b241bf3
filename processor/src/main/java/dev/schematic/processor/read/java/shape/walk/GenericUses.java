package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import org.jspecify.annotations.Nullable;

/** Spells out the uses of generic classes whose JSON does not follow from their arguments' by substitution. */
public interface GenericUses {
    boolean isNeededFor(JavaType type);

    /** Null where the generic declaration serves. */
    @Nullable
    Type of(JavaType type, Variant variant, Site site);
}
