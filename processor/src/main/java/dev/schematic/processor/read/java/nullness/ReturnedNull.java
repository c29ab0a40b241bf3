package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.Nullness;

/** A getter whose code returns null. */
final class ReturnedNull implements Evidence {
    @Override
    public Nullness about(UnmarkedProperty property) {
        FieldUse use = FieldUse.of(property.accessor());
        return use != null && use.makesNull() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }
}
