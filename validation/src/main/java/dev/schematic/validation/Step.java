package dev.schematic.validation;

import org.jspecify.annotations.Nullable;

/**
 * One criterion or transformation. The built-in steps are classes, not lambdas, because linking a lambda costs a cold
 * JVM more than validating a small file does.
 */
interface Step {
    /** Returns the value for the next step, or {@link Marker#INVALID} after recording a failure. */
    @Nullable
    Object apply(Object value, Context context);

    /** Like {@link #apply}, for null. Nearly all steps let it pass. */
    default @Nullable Object applyToNull(Context context) {
        return null;
    }

    /** Whether this step still has something new to say after an earlier one failed, as a list's size does. */
    default boolean runsAfterFailure() {
        return false;
    }
}
