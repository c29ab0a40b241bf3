package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What each built-in constraint asks of a value. */
final class Meanings {
    private final TextMeanings text;

    Meanings(TextMeanings text) {
        this.text = text;
    }

    List<ConstraintMeaning> of(Declared constraint, Subject subject) {
        String name = constraint.builtInName();
        return switch (name) {
            case "NotNull" -> notNull(subject, "not be null");
            case "Null" ->
                List.of(ConstraintMeaning.of(Rule.Plain.NULL, "be null")
                        .where(subject.json() != null && !subject.readsNullAsObject()));
            case "NotEmpty" -> withNotNull(subject, size(subject, 1, Integer.MAX_VALUE));
            case "NotBlank" -> withNotNull(subject, text.notBlank().where(subject.isText()));
            case "AssertTrue" ->
                List.of(ConstraintMeaning.of(Rule.Plain.TRUE, "be true").where(subject.isWrittenAs(Scalar.BOOLEAN)));
            case "AssertFalse" ->
                List.of(ConstraintMeaning.of(Rule.Plain.FALSE, "be false").where(subject.isWrittenAs(Scalar.BOOLEAN)));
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

    static ConstraintMeaning custom(Declared constraint) {
        return ConstraintMeaning.unchecked(
                "satisfy `" + constraint.type().simpleName() + "`", "only its validator knows what it means");
    }

    private static List<ConstraintMeaning> notNull(Subject subject, String demand) {
        boolean key = subject.path().contains(Constraint.Step.KEY);
        return key || subject.java().kind().isPrimitive() || subject.readsNullAsObject()
                ? List.of()
                : List.of(ConstraintMeaning.of(Rule.Plain.NOT_NULL, demand).where(subject.json() != null));
    }

    private static List<ConstraintMeaning> withNotNull(Subject subject, ConstraintMeaning meaning) {
        List<ConstraintMeaning> both = new ArrayList<>(notNull(subject, ""));
        both.add(meaning);
        return both;
    }

    private static ConstraintMeaning size(Subject subject, int min, int max) {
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
        return ConstraintMeaning.of(size, demand).where(known != null);
    }

    private static List<ConstraintMeaning> range(Subject subject, long min, long max) {
        ConstraintMeaning lower = bound(subject, min, true, true);
        return max == Long.MAX_VALUE ? List.of(lower) : List.of(lower, bound(subject, max, false, true));
    }

    private static ConstraintMeaning decimalBound(Declared constraint, Subject subject, boolean lower) {
        try {
            BigDecimal limit = new BigDecimal(constraint.text("value"));
            return bound(subject, limit, lower, !Boolean.FALSE.equals(constraint.value("inclusive")));
        } catch (NumberFormatException invalid) {
            return ConstraintMeaning.unchecked("", "\"" + constraint.text("value") + "\" is not a number");
        }
    }

    private static ConstraintMeaning bound(Subject subject, long limit, boolean lower, boolean inclusive) {
        return bound(subject, BigDecimal.valueOf(limit), lower, inclusive);
    }

    private static ConstraintMeaning bound(Subject subject, BigDecimal limit, boolean lower, boolean inclusive) {
        String within = lower ? "be at least " : "be at most ";
        String beyond = lower ? "be greater than " : "be less than ";
        return ConstraintMeaning.of(
                        new Rule.Bound(limit, lower, inclusive, subject.isFloat()),
                        (inclusive ? within : beyond) + limit)
                .where(isComparable(subject));
    }

    private static ConstraintMeaning digits(Subject subject, int integer, int fraction) {
        String demand = "have at most " + integer + (integer == 1 ? " digit" : " digits") + " before the point and "
                + (fraction == 0 ? "none" : String.valueOf(fraction)) + " after it";
        // As text, a number may end in zeros that its Java value does not have.
        boolean padded = subject.isWrittenAs(Scalar.STRING)
                && (subject.isFloat() || subject.java().simpleName().equalsIgnoreCase("double"));
        return ConstraintMeaning.of(new Rule.Digits(integer, fraction, subject.isFloat()), demand)
                .where(subject.isDecimal() && !padded);
    }

    private static boolean isComparable(Subject subject) {
        return subject.isDecimal() && !(subject.isFloat() && subject.isWrittenAs(Scalar.STRING));
    }

    private static ConstraintMeaning moment(Subject subject, boolean past, boolean orPresent) {
        String side = past != orPresent ? "past" : "future";
        String demand = (orPresent ? "not be in the " : "be in the ") + side;
        return subject.isDate()
                ? ConstraintMeaning.of(new Rule.Moment(past, orPresent), demand)
                : ConstraintMeaning.unchecked(demand, "the value is not written as an ISO date with a year");
    }
}
