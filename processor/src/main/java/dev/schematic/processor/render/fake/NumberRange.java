package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.render.checks.ScalarForms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plausible numbers that keep a property's rules: all from {@code least} to {@code most}, which have one scale. */
record NumberRange(BigDecimal least, BigDecimal most) {
    private static final int MOST_DECIMALS = 40;
    private static final int MOST_DIGITS = 400;

    /** What is usual for the properties whose words match. */
    private record Usual(String words, int least, int most) {}

    private static final List<Usual> USUAL = List.of(
            new Usual(".*\\byear", 1990, 2024),
            new Usual("age", 18, 80),
            new Usual(".*\\b(month|hour|day)", 1, 12),
            new Usual(".*\\b(rating|stars|level|priority|version)", 1, 5),
            new Usual(".*\\b(count|quantity|size)", 1, 20),
            new Usual(".*\\b(price|amount|total|cost|balance)", 5, 500),
            new Usual("lat(itude)?|lng|lon(gitude)?", -60, 60));

    /** Null where no number keeps the rules. */
    static @Nullable NumberRange of(Scalar scalar, String property, List<Rule> stated) {
        String words = SampleWords.wordsOf(property);
        Usual usual = USUAL.stream()
                .filter(each -> words.matches(each.words))
                .findFirst()
                .orElse(new Usual("", 1, 100));
        boolean hasFraction = scalar.plain() == Scalar.NUMBER || scalar == Scalar.STRING;
        int mostDecimals = hasFraction ? MOST_DECIMALS : 0;
        List<Rule.Bound> bounds = new ArrayList<>();
        Double maximum = ScalarForms.maximumOf(scalar.plain());
        if (maximum != null) {
            addLimits(new BigDecimal(maximum), scalar.plain() != Scalar.INT64, bounds);
        }
        for (Rule rule : stated) {
            if (rule instanceof Rule.Bound bound) {
                if (Math.abs(bound.limit().scale()) > MOST_DIGITS) {
                    return null;
                }
                bounds.add(bound);
            } else if (rule instanceof Rule.Digits digits) {
                mostDecimals = Math.min(mostDecimals, digits.fraction());
                addLimits(BigDecimal.TEN.pow(Math.max(0, Math.min(digits.integer(), MOST_DIGITS))), false, bounds);
            } else if (rule instanceof Rule.Moment moment) {
                int year = FakeScalars.yearFor(moment.past());
                usual = new Usual("", year, year + 4);
            }
        }
        // Text may stand for a whole number, so it has a fraction only where it must.
        for (int scale = scalar == Scalar.STRING ? 0 : Math.min(2, mostDecimals); scale <= mostDecimals; scale++) {
            NumberRange range = within(bounds, usual, scale);
            if (range != null) {
                return range;
            }
        }
        return null;
    }

    private static void addLimits(BigDecimal size, boolean inclusive, List<Rule.Bound> bounds) {
        bounds.add(new Rule.Bound(size.negate(), true, inclusive, false));
        bounds.add(new Rule.Bound(size, false, inclusive, false));
    }

    /** The usual range, moved and cut so that it lies within the bounds. */
    private static @Nullable NumberRange within(List<Rule.Bound> bounds, Usual usual, int scale) {
        BigDecimal step = BigDecimal.ONE.movePointLeft(scale);
        BigDecimal highest = BigDecimal.TEN.pow(MOST_DIGITS).setScale(scale);
        BigDecimal lowest = highest.negate();
        for (Rule.Bound bound : bounds) {
            BigDecimal edge = bound.limit().setScale(scale, bound.lower() ? RoundingMode.CEILING : RoundingMode.FLOOR);
            // The nearest float may lie on the wrong side of its own limit.
            boolean isExcluded =
                    !bound.inclusive() || (bound.single() && new BigDecimal(edge.floatValue()).compareTo(edge) != 0);
            BigDecimal margin = isExcluded && edge.compareTo(bound.limit()) == 0 ? step : BigDecimal.ZERO;
            if (bound.lower()) {
                lowest = lowest.max(edge.add(margin));
            } else {
                highest = highest.min(edge.subtract(margin));
            }
        }
        BigDecimal width = BigDecimal.valueOf(usual.most - usual.least);
        BigDecimal start = BigDecimal.valueOf(usual.least);
        boolean startsWithin = lowest.compareTo(start) <= 0 && highest.compareTo(start) > 0;
        BigDecimal least =
                (startsWithin ? start : start.min(highest.subtract(width)).max(lowest)).setScale(scale);
        return lowest.compareTo(highest) > 0
                ? null
                : new NumberRange(least, least.add(width).min(highest).setScale(scale));
    }

    /** Whether JavaScript holds each of them exactly, once the point is taken out. */
    boolean isSafe() {
        return least.precision() <= 15 && most.precision() <= 15 && least.scale() <= 15;
    }
}
