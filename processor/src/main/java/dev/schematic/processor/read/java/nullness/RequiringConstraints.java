package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.Nullness;

/** A constraint of the default group that refuses null, where that takes more to see than its name: it is composed, or lists groups. */
final class RequiringConstraints implements Evidence {
    @Override
    public Nullness about(UnmarkedProperty property) {
        return ConstraintAnnotations.alwaysDemandValue(
                        property.annotations(), property.bean().classes())
                ? Nullness.NON_NULL
                : Nullness.UNSPECIFIED;
    }
}
