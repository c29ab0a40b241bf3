package dev.schematic.validation;

import org.jspecify.annotations.Nullable;

/**
 * A schema with only the common criteria: a custom, lazy, chosen, mapped or bound one.
 *
 * @param <T> the type of a valid value
 */
public final class GeneralSchema<T> extends FluentSchema<T, GeneralSchema<T>> {
    private final @Nullable Step reader;

    /** Without a reader, values of every type pass. */
    GeneralSchema(Rules rules, @Nullable Step reader) {
        super(rules);
        this.reader = reader;
    }

    @Override
    GeneralSchema<T> with(Rules changed) {
        return new GeneralSchema<>(changed, reader);
    }

    @Override
    @Nullable
    Object read(Object value, Context context) {
        return reader == null ? value : reader.apply(value, context);
    }
}
