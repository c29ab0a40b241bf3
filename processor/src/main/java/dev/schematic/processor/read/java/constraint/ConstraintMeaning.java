package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Rule;

/**
 * One thing that a constraint asks.
 *
 * @param demand as {@link Constraint#demand()}
 * @param obstacle why the rule is {@link Rule.Plain#UNCHECKED}, to follow "because"; otherwise empty
 */
record ConstraintMeaning(Rule rule, String demand, String obstacle) {
    static final String NOT_AS_WRITTEN = "the JSON does not show the value that it is about";

    static ConstraintMeaning of(Rule rule, String demand) {
        return new ConstraintMeaning(rule, demand, "");
    }

    static ConstraintMeaning unchecked(String demand, String obstacle) {
        return new ConstraintMeaning(Rule.Plain.UNCHECKED, demand, obstacle);
    }

    /** This, provided that the JSON is of the kind that the rule is for. */
    ConstraintMeaning where(boolean fits) {
        return fits ? this : unchecked(demand, NOT_AS_WRITTEN);
    }
}
