package dev.schematic.processor.render.checks;

import dev.schematic.processor.model.Rule;
import java.math.BigDecimal;

/** A bound as a double, rounded so that it lets through every number that the server does. */
public record RoundedBound(double value, boolean inclusive) {
    public static RoundedBound of(Rule.Bound bound) {
        BigDecimal limit = bound.limit();
        double nearest = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, limit.doubleValue()));
        if (bound.single() && nearest != 0 && Math.abs(nearest) < Float.MAX_VALUE) {
            return ofFloat((float) nearest, bound);
        }
        boolean exact =
                Math.abs(nearest) < 0x1p53 && BigDecimal.valueOf(nearest).compareTo(limit) == 0;
        return new RoundedBound(nearest, bound.inclusive() || !exact);
    }

    /** All the doubles that round to one float share its fate. */
    private static RoundedBound ofFloat(float nearest, Rule.Bound bound) {
        boolean passes = bound.inclusive() || new BigDecimal(nearest).compareTo(bound.limit()) != 0;
        float neighbour = bound.lower() == passes ? Math.nextDown(nearest) : Math.nextUp(nearest);
        return new RoundedBound(((double) nearest + neighbour) / 2, true);
    }
}
