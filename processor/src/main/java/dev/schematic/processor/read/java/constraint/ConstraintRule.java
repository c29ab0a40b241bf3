package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;

/**
 * One thing that a constraint asks.
 *
 * @param demand as {@link Constraint#demand()}
 * @param obstacle why the rule is {@link Rule.Plain#UNCHECKED}, to follow "because"; otherwise empty
 */
record ConstraintRule(Rule rule, String demand, String obstacle) {

    static ConstraintRule of(Rule rule, String demand) {
        return new ConstraintRule(rule, demand, "");
    }

    static ConstraintRule unchecked(String demand, String obstacle) {
        return new ConstraintRule(Rule.Plain.UNCHECKED, demand, obstacle);
    }

    /** This, provided that the JSON is of the kind that the rule is for. */
    ConstraintRule where(boolean fits) {
        return fits ? this : unchecked(demand, "the JSON does not show the value that it is about");
    }
}
