package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Nullness;

/** One thing in ordinary code that tells whether a property may be null. */
interface Evidence {
    /** {@link Nullness#UNSPECIFIED} where it does not tell. */
    Nullness about(UnmarkedProperty property);
}
