package dev.schematic.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema for booleans. Where a method takes a {@code message}, that replaces the reason of its failure. */
public final class BooleanSchema extends FluentSchema<Boolean, BooleanSchema> {
    BooleanSchema(Rules rules) {
        super(rules);
    }

    @Override
    BooleanSchema with(Rules changed) {
        return new BooleanSchema(changed);
    }

    @Override
    Object read(Object value, Context context) {
        return value instanceof Boolean ? value : context.failType(value, "a boolean");
    }

    /** Accepts only true, and makes it the default. */
    public BooleanSchema onlyTrue() {
        return onlyTrue(null);
    }

    public BooleanSchema onlyTrue(@Nullable String message) {
        return withDefault(true).with(new Only(true, message));
    }

    /** Accepts only false, and makes it the default. */
    public BooleanSchema onlyFalse() {
        return onlyFalse(null);
    }

    public BooleanSchema onlyFalse(@Nullable String message) {
        return withDefault(false).with(new Only(false, message));
    }

    /** Like {@code only()}, it refuses null even where the schema is nullable. */
    private record Only(Boolean expected, @Nullable String message) implements Step {
        @Override
        public Object apply(@Nullable Object value, Context context) {
            return expected.equals(value)
                    ? expected
                    : context.fail(Failure.wrongChoice(context.path(), value, List.of(expected), message));
        }

        @Override
        public Object applyToNull(Context context) {
            return apply(null, context);
        }
    }
}
