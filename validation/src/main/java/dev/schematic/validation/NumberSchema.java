package dev.schematic.validation;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A schema for numbers of any class. It compares them by value, and returns them as they came. Where a method takes a
 * {@code message}, that replaces the reason of its failure.
 */
public final class NumberSchema extends FluentSchema<Number, NumberSchema> {
    NumberSchema(Rules rules) {
        super(rules);
    }

    @Override
    NumberSchema with(Rules changed) {
        return new NumberSchema(changed);
    }

    @Override
    Object read(Object value, Context context) {
        return value instanceof Number ? value : context.failType(value, "a number");
    }

    /** Wants a whole number, which 2.0 is. */
    public NumberSchema integer() {
        return integer(null);
    }

    public NumberSchema integer(@Nullable String message) {
        return require(Numbers::isWhole, "be an integer", message);
    }

    /** Wants a number with a fraction, which 2.0 is not. */
    public NumberSchema floating() {
        return floating(null);
    }

    public NumberSchema floating(@Nullable String message) {
        return require(number -> Numbers.isFinite(number) && !Numbers.isWhole(number), "have a fraction", message);
    }

    public NumberSchema positive() {
        return positive(null);
    }

    public NumberSchema positive(@Nullable String message) {
        return require(number -> isBelow(0, number, false), "be positive", message);
    }

    public NumberSchema negative() {
        return negative(null);
    }

    public NumberSchema negative(@Nullable String message) {
        return require(number -> isBelow(number, 0, false), "be negative", message);
    }

    public NumberSchema gt(Number min) {
        return gt(min, null);
    }

    public NumberSchema gt(Number min, @Nullable String message) {
        return require(number -> isBelow(min, number, false), "be greater than " + min, message);
    }

    public NumberSchema gte(Number min) {
        return gte(min, null);
    }

    public NumberSchema gte(Number min, @Nullable String message) {
        return require(number -> isBelow(min, number, true), "be at least " + min, message);
    }

    public NumberSchema lt(Number max) {
        return lt(max, null);
    }

    public NumberSchema lt(Number max, @Nullable String message) {
        return require(number -> isBelow(number, max, false), "be less than " + max, message);
    }

    public NumberSchema lte(Number max) {
        return lte(max, null);
    }

    public NumberSchema lte(Number max, @Nullable String message) {
        return require(number -> isBelow(number, max, true), "be at most " + max, message);
    }

    /** Wants a number between the bounds, and not on them. */
    public NumberSchema between(Number min, Number max) {
        return between(min, max, false);
    }

    public NumberSchema between(Number min, Number max, @Nullable String message) {
        return between(min, max, false, message);
    }

    public NumberSchema between(Number min, Number max, boolean inclusive) {
        return between(min, max, inclusive, null);
    }

    public NumberSchema between(Number min, Number max, boolean inclusive, @Nullable String message) {
        return require(
                number -> isBelow(min, number, inclusive) && isBelow(number, max, inclusive),
                inclusive ? "be from " + min + " to " + max : "be greater than " + min + " and less than " + max,
                message);
    }

    public NumberSchema oneOf(Number... choices) {
        return oneOf(List.of(choices));
    }

    public NumberSchema oneOf(Collection<? extends Number> choices) {
        return oneOf(choices, null);
    }

    public NumberSchema oneOf(Collection<? extends Number> choices, @Nullable String message) {
        return with(new OneOf(choices, message));
    }

    private NumberSchema require(Predicate<Number> test, String requirement, @Nullable String message) {
        return with(new Criterion<>(Number.class, test, requirement, message));
    }

    private static boolean isBelow(Number a, Number b, boolean orEqual) {
        return Numbers.areOrdered(a, b) && Numbers.compare(a, b) < (orEqual ? 1 : 0);
    }
}
