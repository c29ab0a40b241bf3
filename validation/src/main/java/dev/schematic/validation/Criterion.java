package dev.schematic.validation;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A test of one value, for the criteria that are too rare to need a class of their own. */
final class Criterion<T> implements Step {
    private final Class<T> type;
    private final Predicate<T> test;
    private final String requirement;
    private final @Nullable String message;

    /** The requirement completes "Must ...". */
    Criterion(Class<T> type, Predicate<T> test, String requirement, @Nullable String message) {
        this.type = type;
        this.test = test;
        this.requirement = requirement;
        this.message = message;
    }

    @Override
    public Object apply(Object value, Context context) {
        return test.test(type.cast(value)) ? value : context.failCriterion(value, requirement, message);
    }
}
