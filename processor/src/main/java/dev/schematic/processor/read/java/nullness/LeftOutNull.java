package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Nullness;

/** Nobody writes {@code @JsonInclude(NON_NULL)} on what is never null. */
final class LeftOutNull implements Evidence {
    @Override
    public Nullness about(UnmarkedProperty property) {
        return property.leavesOutNull() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }
}
