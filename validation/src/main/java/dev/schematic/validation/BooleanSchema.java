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
        return withDefault(true).with(new OneOf(List.of(true), message));
    }

    /** Accepts only false, and makes it the default. */
    public BooleanSchema onlyFalse() {
        return onlyFalse(null);
    }

    public BooleanSchema onlyFalse(@Nullable String message) {
        return withDefault(false).with(new OneOf(List.of(false), message));
    }
}
