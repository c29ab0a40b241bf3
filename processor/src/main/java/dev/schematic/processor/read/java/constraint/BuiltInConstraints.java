package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What each built-in constraint asks of a value. */
final class BuiltInConstraints {
    private final PatternConstraints text;

    BuiltInConstraints(PatternConstraints text) {
        this.text = text;
    }

    List<ConstraintRule> of(ConstraintUse constraint, ConstrainedValue subject) {
        String name = constraint.builtInName();
        return switch (name) {
            case "NotNull" -> notNull(subject, "not be null");
            case "Null" ->
                List.of(ConstraintRule.of(Rule.Plain.NULL, "be null")
                        .where(subject.json() != null && !subject.readsNullAsObject()));
            case "NotEmpty" -> withNotNull(subject, size(subject, 1, Integer.MAX_VALUE));
            case "NotBlank" -> withNotNull(subject, text.notBlank().where(subject.isText()));
            case "AssertTrue" ->
                List.of(ConstraintRule.of(Rule.Plain.TRUE, "be true").where(subject.isWrittenAs(Scalar.BOOLEAN)));
            case "AssertFalse" ->
                List.of(ConstraintRule.of(Rule.Plain.FALSE, "be false").where(subject.isWrittenAs(Scalar.BOOLEAN)));
            case "Size", "Length" ->
                List.of(size(subject, (int) constraint.number("min"), (int) constraint.number("max")));
            case "Min", "Max" -> List.of(bound(subject, constraint.number("value"), name.equals("Min"), true));
            case "DecimalMin", "DecimalMax" -> List.of(decimalBound(constraint, subject, name.equals("DecimalMin")));
            case "Range" -> range(subject, constraint.number("min"), constraint.number("max"));
            case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
                List.of(bound(subject, 0, name.startsWith("Positive"), name.endsWith("OrZero")));
            case "Digits" ->
                List.of(digits(subject, (int) constraint.number("integer"), (int) constraint.number("fraction")));
            case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
                List.of(moment(subject, name.startsWith("Past"), name.endsWith("OrPresent")));
            case "Pattern", "Email", "URL" ->
                text.of(constraint).stream()
                        .map(meaning -> meaning.where(subject.isText()))
                        .toList();
            default -> List.of(custom(constraint));
        };
    }

    static ConstraintRule custom(ConstraintUse constraint) {
        return ConstraintRule.unchecked(
                "satisfy `" + constraint.type().simpleName() + "`", "only its validator knows what it means");
    }

    private static List<ConstraintRule> notNull(ConstrainedValue subject, String demand) {
        boolean key = subject.path().contains(Constraint.Step.KEY);
        return key || subject.java().kind().isPrimitive() || subject.readsNullAsObject()
                ? List.of()
                : List.of(ConstraintRule.of(Rule.Plain.NOT_NULL, demand).where(subject.json() != null));
    }

    private static List<ConstraintRule> withNotNull(ConstrainedValue subject, ConstraintRule meaning) {
        List<ConstraintRule> both = new ArrayList<>(notNull(subject, ""));
        both.add(meaning);
        return both;
    }

    private static ConstraintRule size(ConstrainedValue subject, int min, int max) {
        Rule.Measure known = subject.measure();
        Rule.Size size = new Rule.Size(known != null ? known : Rule.Measure.ITEMS, min, max);
        String counted = switch (size.measure()) {
            case CHARACTERS -> " character";
            case BYTES -> " byte";
            case ITEMS, DISTINCT_ITEMS -> " item";
            case ENTRIES -> " key";
        };
        String demand = "have " + min + " to " + max + counted + "s";
        if (!size.hasMax()) {
            demand = min == 1 ? "not be empty" : "have at least " + min + counted + "s";
        } else if (min == 0 || min == max) {
            demand = "have " + (min == max ? "exactly " : "at most ") + max + counted + (max == 1 ? "" : "s");
        }
        return ConstraintRule.of(size, demand).where(known != null);
    }

    private static List<ConstraintRule> range(ConstrainedValue subject, long min, long max) {
        ConstraintRule lower = bound(subject, min, true, true);
        return max == Long.MAX_VALUE ? List.of(lower) : List.of(lower, bound(subject, max, false, true));
    }

    private static ConstraintRule decimalBound(ConstraintUse constraint, ConstrainedValue subject, boolean lower) {
        try {
            BigDecimal limit = new BigDecimal(constraint.text("value"));
            return bound(subject, limit, lower, !Boolean.FALSE.equals(constraint.value("inclusive")));
        } catch (NumberFormatException invalid) {
            return ConstraintRule.unchecked("", "\"" + constraint.text("value") + "\" is not a number");
        }
    }

    private static ConstraintRule bound(ConstrainedValue subject, long limit, boolean lower, boolean inclusive) {
        return bound(subject, BigDecimal.valueOf(limit), lower, inclusive);
    }

    private static ConstraintRule bound(ConstrainedValue subject, BigDecimal limit, boolean lower, boolean inclusive) {
        String within = lower ? "be at least " : "be at most ";
        String beyond = lower ? "be greater than " : "be less than ";
        return ConstraintRule.of(
                        new Rule.Bound(limit, lower, inclusive, subject.isFloat()),
                        (inclusive ? within : beyond) + limit)
                .where(isComparable(subject));
    }

    private static ConstraintRule digits(ConstrainedValue subject, int integer, int fraction) {
        String demand = "have at most " + integer + (integer == 1 ? " digit" : " digits") + " before the point and "
                + (fraction == 0 ? "none" : String.valueOf(fraction)) + " after it";
        // As text, a number may end in zeros that its Java value does not have.
        boolean padded = subject.isWrittenAs(Scalar.STRING)
                && (subject.isFloat() || subject.java().simpleName().equalsIgnoreCase("double"));
        return ConstraintRule.of(new Rule.Digits(integer, fraction, subject.isFloat()), demand)
                .where(subject.isDecimal() && !padded);
    }

    private static boolean isComparable(ConstrainedValue subject) {
        return subject.isDecimal() && !(subject.isFloat() && subject.isWrittenAs(Scalar.STRING));
    }

    private static ConstraintRule moment(ConstrainedValue subject, boolean past, boolean orPresent) {
        String side = past != orPresent ? "past" : "future";
        String demand = (orPresent ? "not be in the " : "be in the ") + side;
        return subject.isDate()
                ? ConstraintRule.of(new Rule.Moment(past, orPresent), demand)
                : ConstraintRule.unchecked(demand, "the value is not written as an ISO date with a year");
    }
}
