package dev.schematic.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A schema for lists. It also accepts other collections and arrays, and returns an unmodifiable list. Where a method
 * takes a {@code message}, that replaces the reason of its failure.
 *
 * @param <E> the type of a valid item
 */
public final class ArraySchema<E> extends FluentSchema<List<E>, ArraySchema<E>> {
    ArraySchema(Rules rules) {
        super(rules);
    }

    @Override
    ArraySchema<E> with(Rules changed) {
        return new ArraySchema<>(changed);
    }

    @Override
    Object read(Object value, Context context) {
        return Data.isList(value)
                ? Collections.unmodifiableList(new ArrayList<>(Data.items(value)))
                : context.failType(value, "a list");
    }

    /** Validates each item. */
    public <I> ArraySchema<I> of(Schema<I> item) {
        return new ArraySchema<>(rules.plus(new EachItem(item)));
    }

    public ArraySchema<E> notEmpty() {
        return notEmpty(null);
    }

    public ArraySchema<E> notEmpty(@Nullable String message) {
        return with(Size.notEmpty(message));
    }

    public ArraySchema<E> sizeOf(int size) {
        return sizeOf(size, null);
    }

    public ArraySchema<E> sizeOf(int size, @Nullable String message) {
        return with(Size.members(size, "item", message));
    }

    private static final class EachItem implements Step {
        private final Schema<?> schema;

        EachItem(Schema<?> schema) {
            this.schema = Objects.requireNonNull(schema, "item");
        }

        @Override
        public Object apply(Object value, Context context) {
            List<Object> results = new ArrayList<>();
            for (Object item : (List<?>) value) {
                results.add(schema.evaluate(item, context.item(results.size())));
            }
            return results.contains(Marker.INVALID) ? Marker.INVALID : Collections.unmodifiableList(results);
        }

        @Override
        public boolean runsAfterFailure() {
            return true;
        }
    }
}
