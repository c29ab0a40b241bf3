package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What a built-in constraint asks of a value. */
record BuiltInConstraints(PatternConstraints text, ConstraintUse constraint, ConstrainedValue subject) {
    List<ConstraintRule> rules() {
        String name = constraint.builtInName();
        return switch (name) {
            case "NotNull" -> notNull("not be null");
            case "Null" -> plain(Rule.Plain.NULL, "be null", subject.json() != null && !subject.readsNullAsObject());
            case "NotEmpty" -> withNotNull(size(1, Integer.MAX_VALUE));
            case "NotBlank" -> withNotNull(text.notBlank().where(subject.isText()));
            case "AssertTrue" -> plain(Rule.Plain.TRUE, "be true", subject.isWrittenAs(Scalar.BOOLEAN));
            case "AssertFalse" -> plain(Rule.Plain.FALSE, "be false", subject.isWrittenAs(Scalar.BOOLEAN));
            case "Size", "Length" -> List.of(size((int) constraint.number("min"), (int) constraint.number("max")));
            case "Min", "Max" -> List.of(limit("value", name.equals("Min")));
            case "DecimalMin", "DecimalMax" -> List.of(decimalBound(name.equals("DecimalMin")));
            case "Range" ->
                constraint.number("max") == Long.MAX_VALUE
                        ? List.of(limit("min", true))
                        : List.of(limit("min", true), limit("max", false));
            case "Positive", "PositiveOrZero", "Negative", "NegativeOrZero" ->
                List.of(bound(BigDecimal.ZERO, name.startsWith("Positive"), name.endsWith("OrZero")));
            case "Digits" -> List.of(digits((int) constraint.number("integer"), (int) constraint.number("fraction")));
            case "Past", "PastOrPresent", "Future", "FutureOrPresent" ->
                List.of(moment(name.startsWith("Past"), name.endsWith("OrPresent")));
            case "Pattern", "Email", "URL" -> text.of(constraint, subject.isText());
            default ->
                List.of(ConstraintRule.unchecked(
                        "satisfy `" + constraint.type().simpleName() + "`", "only its validator knows what it means"));
        };
    }

    private static List<ConstraintRule> plain(Rule rule, String demand, boolean fits) {
        return List.of(ConstraintRule.of(rule, demand).where(fits));
    }

    private List<ConstraintRule> notNull(String demand) {
        boolean key = subject.path().contains(Constraint.Step.KEY);
        boolean holds = key || subject.java().isPrimitive() || subject.readsNullAsObject();
        return holds ? List.of() : plain(Rule.Plain.NOT_NULL, demand, subject.json() != null);
    }

    private List<ConstraintRule> withNotNull(ConstraintRule meaning) {
        List<ConstraintRule> both = new ArrayList<>(notNull(""));
        both.add(meaning);
        return both;
    }

    private ConstraintRule size(int min, int max) {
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

    private ConstraintRule decimalBound(boolean lower) {
        try {
            BigDecimal limit = new BigDecimal(constraint.text("value"));
            return bound(limit, lower, !Boolean.FALSE.equals(constraint.value("inclusive")));
        } catch (NumberFormatException invalid) {
            return ConstraintRule.unchecked("", "\"" + constraint.text("value") + "\" is not a number");
        }
    }

    private ConstraintRule limit(String member, boolean lower) {
        return bound(BigDecimal.valueOf(constraint.number(member)), lower, true);
    }

    private ConstraintRule bound(BigDecimal limit, boolean lower, boolean inclusive) {
        String within = lower ? "be at least " : "be at most ";
        String beyond = lower ? "be greater than " : "be less than ";
        Rule rule = new Rule.Bound(limit, lower, inclusive, subject.isFloat());
        boolean comparable = subject.isDecimal() && !(subject.isFloat() && subject.isWrittenAs(Scalar.STRING));
        return ConstraintRule.of(rule, (inclusive ? within : beyond) + limit).where(comparable);
    }

    private ConstraintRule digits(int integer, int fraction) {
        String demand = "have at most " + integer + (integer == 1 ? " digit" : " digits") + " before the point and "
                + (fraction == 0 ? "none" : String.valueOf(fraction)) + " after it";
        // As text, a number may end in zeros that its Java value does not have.
        boolean padded = subject.isWrittenAs(Scalar.STRING)
                && (subject.isFloat() || subject.java().simpleName().equalsIgnoreCase("double"));
        return ConstraintRule.of(new Rule.Digits(integer, fraction, subject.isFloat()), demand)
                .where(subject.isDecimal() && !padded);
    }

    private ConstraintRule moment(boolean past, boolean orPresent) {
        String demand = (orPresent ? "not be in the " : "be in the ") + (past != orPresent ? "past" : "future");
        return subject.isDate()
                ? ConstraintRule.of(new Rule.Moment(past, orPresent), demand)
                : ConstraintRule.unchecked(demand, "the value is not written as an ISO date with a year");
    }
}
