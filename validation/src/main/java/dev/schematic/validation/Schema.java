package dev.schematic.validation;

import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Validates an untyped value, and turns it into a {@code T}. Schemas come from {@link Schemas}, are immutable, and may
 * be shared between threads. They never change their input.
 *
 * @param <T> the type of a valid value
 */
public abstract class Schema<T> {
    final Rules rules;

    Schema(Rules rules) {
        this.rules = rules;
    }

    /**
     * Returns the value with its defaults filled in, and logs any warnings. The result is null only where the schema
     * allows null, or where it is absent.
     *
     * @throws ValidationException with every failure
     */
    public final T validate(@Nullable Object value) {
        Result<T> result = tryValidate(value);
        for (Failure warning : result.warnings()) {
            System.getLogger("dev.schematic.validation").log(System.Logger.Level.WARNING, warning.toString());
        }
        return result.value();
    }

    /** Validates an absent value, which is not the same as null. */
    public final T validate() {
        return validate(Marker.ABSENT);
    }

    /** Returns the validated value or the failures. Neither throws for bad input, nor logs. */
    public final Result<T> tryValidate(@Nullable Object value) {
        return Run.validate(this, value);
    }

    /** Validates an absent value without throwing. */
    public final Result<T> tryValidate() {
        return tryValidate(Marker.ABSENT);
    }

    /** Returns the default as it was declared, unvalidated, or null if there is none. */
    public final @Nullable Object defaultValue() {
        Object value = rules.defaultFactory == null
                ? rules.defaultValue
                : rules.defaultFactory.apply(new Run(Marker.ABSENT).rootContext());
        return value == Marker.ABSENT ? null : value;
    }

    /** Checks the type of a value that is present and not null, and returns it as a {@code T}, like a {@link Step}. */
    abstract @Nullable Object read(Object value, Context context);

    /** Returns the validated value, or a {@link Marker}. */
    final @Nullable Object evaluate(@Nullable Object input, Context context) {
        Run run = context.run;
        if (!run.enter(input, context)) {
            return Marker.INVALID;
        }
        int firstFailure = run.failures.size();
        Object value = input == Marker.ABSENT ? substitute(context) : admit(input, context);
        if (!(value instanceof Marker)) {
            value = applySteps(value == null ? null : read(value, context), context);
        }
        if (rules.message != null) {
            run.reword(firstFailure, context.path(), rules.message);
        }
        run.leave();
        return value;
    }

    private @Nullable Object substitute(Context context) {
        return rules.undefinable || rules.neverReason != null ? Marker.ABSENT : rules.defaultIn(context);
    }

    /** Applies the rules about giving a value at all. */
    private @Nullable Object admit(@Nullable Object input, Context context) {
        if (rules.neverReason != null) {
            return context.fail(Failure.Kind.FORBIDDEN, input, rules.neverReason);
        }
        if (rules.deprecation != null) {
            context.warn(Failure.Kind.DEPRECATED, input, "Is deprecated. " + rules.deprecation);
        }
        if (rules.only) {
            Object expected = rules.defaultIn(context);
            if (expected == Marker.INVALID) {
                return expected;
            }
            if (!Data.same(input, expected)) {
                return context.fail(Failure.wrongChoice(
                        context.path(), input, Collections.singletonList(expected), rules.onlyReason));
            }
        }
        return input;
    }

    private @Nullable Object applySteps(@Nullable Object start, Context context) {
        if (start instanceof Marker) {
            return start;
        }
        Object value = start;
        boolean failed = false;
        for (Step step : rules.steps) {
            if (failed && !step.runsAfterFailure()) {
                break;
            }
            Object next = value == null ? step.applyToNull(context) : step.apply(value, context);
            if (next == Marker.INVALID) {
                failed = true;
            } else {
                value = next;
            }
        }
        if (failed) {
            return Marker.INVALID;
        }
        return value == null && rules.nullReason != null
                ? context.fail(Failure.Kind.WRONG_TYPE, null, rules.nullReason)
                : value;
    }
}
