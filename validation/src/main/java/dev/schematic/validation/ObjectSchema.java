package dev.schematic.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A schema for maps with any keys. It returns an unmodifiable map in the input's order. Where a method takes a
 * {@code message}, that replaces the reason of its failure.
 *
 * @param <V> the type of a valid value in the map
 */
public final class ObjectSchema<V> extends FluentSchema<Map<String, V>, ObjectSchema<V>> {
    ObjectSchema(Rules rules) {
        super(rules);
    }

    @Override
    ObjectSchema<V> with(Rules changed) {
        return new ObjectSchema<>(changed);
    }

    @Override
    Object read(Object value, Context context) {
        Map<String, Object> fields = Data.fields(value, context);
        return fields == null ? Marker.INVALID : Collections.unmodifiableMap(fields);
    }

    /** Validates each value. */
    public <W> ObjectSchema<W> of(Schema<W> value) {
        return new ObjectSchema<>(rules.plus(new EachValue(value)));
    }

    /** Validates each key. The result keeps the keys as they were given. */
    public ObjectSchema<V> keysOf(Schema<?> key) {
        return with(new EachKey(key));
    }

    public ObjectSchema<V> notEmpty() {
        return notEmpty(null);
    }

    public ObjectSchema<V> notEmpty(@Nullable String message) {
        return with(Size.notEmpty(message));
    }

    public ObjectSchema<V> sizeOf(int size) {
        return sizeOf(size, null);
    }

    public ObjectSchema<V> sizeOf(int size, @Nullable String message) {
        return with(Size.members(size, "field", message));
    }

    private abstract static class EachEntry implements Step {
        final Schema<?> schema;

        EachEntry(Schema<?> schema) {
            this.schema = Objects.requireNonNull(schema, "schema");
        }

        /** Returns the value that the result has for the entry. */
        abstract @Nullable Object evaluate(String key, @Nullable Object value, Context context);

        @Override
        public final Object apply(Object value, Context context) {
            @SuppressWarnings("unchecked") // Steps get what read returns.
            Map<String, Object> fields = (Map<String, Object>) value;
            Map<String, Object> results = new LinkedHashMap<>();
            for (Map.Entry<String, Object> field : fields.entrySet()) {
                String key = field.getKey();
                results.put(key, evaluate(key, field.getValue(), context.field(fields, key)));
            }
            return results.containsValue(Marker.INVALID) ? Marker.INVALID : Collections.unmodifiableMap(results);
        }

        @Override
        public final boolean runsAfterFailure() {
            return true;
        }
    }

    private static final class EachValue extends EachEntry {
        EachValue(Schema<?> schema) {
            super(schema);
        }

        @Override
        @Nullable
        Object evaluate(String key, @Nullable Object value, Context context) {
            return schema.evaluate(value, context);
        }
    }

    private static final class EachKey extends EachEntry {
        EachKey(Schema<?> schema) {
            super(schema);
        }

        @Override
        @Nullable
        Object evaluate(String key, @Nullable Object value, Context context) {
            Attempt attempt = Attempt.of(schema, key, context);
            context.run.warnings.addAll(attempt.warnings());
            for (Failure failure : attempt.failures()) {
                context.fail(Failure.Kind.INVALID_KEY, key, "The key is invalid. " + failure.reason());
            }
            return attempt.passed() ? value : Marker.INVALID;
        }
    }
}
