package dev.schematic.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schema for maps with known fields. It returns an unmodifiable map: the blueprint's fields in the blueprint's order,
 * and then any unknown ones.
 */
public final class ShapeSchema extends FluentSchema<Map<String, Object>, ShapeSchema> {
    private final Blueprint blueprint;
    private final boolean exact;
    private final @Nullable String unknownReason;

    ShapeSchema(Rules rules, Blueprint blueprint, boolean exact, @Nullable String unknownReason) {
        super(rules);
        this.blueprint = blueprint;
        this.exact = exact;
        this.unknownReason = unknownReason;
    }

    @Override
    ShapeSchema with(Rules changed) {
        return new ShapeSchema(changed, blueprint, exact, unknownReason);
    }

    /** Fails on fields that the blueprint does not have. */
    public ShapeSchema exact() {
        return exact(null);
    }

    /** Fails on them with this reason. */
    public ShapeSchema exact(@Nullable String message) {
        return new ShapeSchema(rules, blueprint, true, message);
    }

    /** Lets fields that the blueprint does not have pass into the result, unchecked. */
    public ShapeSchema allowUnknown() {
        return new ShapeSchema(rules, blueprint, false, null);
    }

    /** Adds a field after the others, or replaces the one of that name. */
    public ShapeSchema field(String name, Schema<?> schema) {
        return fields(Map.of(name, schema));
    }

    /** Adds or replaces several fields. */
    public ShapeSchema fields(Map<String, ? extends Schema<?>> more) {
        return new ShapeSchema(rules, blueprint.plus(more), exact, unknownReason);
    }

    /**
     * Returns the result as a record, whose components take the fields of the same names.
     *
     * @throws IllegalArgumentException if the record has a component that the blueprint lacks
     */
    public <R extends Record> GeneralSchema<R> bind(Class<R> type) {
        return converted(RecordBinder.forShape(type, blueprint.schemas.keySet()));
    }

    @Override
    Object read(Object value, Context context) {
        Map<String, Object> input = Data.fields(value, context);
        if (input == null) {
            return Marker.INVALID;
        }
        Map<String, Object> results = new LinkedHashMap<>();
        boolean valid = true;
        for (Map.Entry<String, Schema<?>> field : blueprint.schemas.entrySet()) {
            String name = field.getKey();
            Schema<?> schema = field.getValue();
            Object given = input.getOrDefault(name, Marker.ABSENT);
            Context fieldContext = context.field(input, name);
            Object result = given == Marker.ABSENT && schema.rules.requiredReason != null
                    ? failMissing(schema.rules.requiredReason, schema.rules.message, fieldContext)
                    : schema.evaluate(given, fieldContext);
            valid &= result != Marker.INVALID;
            if (result != Marker.ABSENT) {
                results.put(name, result);
            }
        }
        readUnknownFields(input, results, context);
        for (Relation relation : blueprint.relations) {
            valid &= relation.check(input, context);
        }
        return valid ? Collections.unmodifiableMap(results) : Marker.INVALID;
    }

    private static Object failMissing(String reason, @Nullable String message, Context context) {
        return context.fail(Failure.Kind.MISSING_FIELD, null, message != null ? message : reason);
    }

    /** An unknown field fails, but does not spoil the result: the caller may take it as a warning. */
    private void readUnknownFields(Map<String, Object> input, Map<String, Object> results, Context context) {
        for (Map.Entry<String, Object> field : input.entrySet()) {
            String name = field.getKey();
            if (blueprint.schemas.containsKey(name)) {
                continue;
            }
            if (exact) {
                context.field(input, name).fail(Failure.Kind.UNKNOWN_FIELD, field.getValue(), unknownReason(name));
            } else {
                results.put(name, field.getValue());
            }
        }
    }

    private String unknownReason(String name) {
        return unknownReason != null
                ? unknownReason
                : "Is not a known field." + Suggestions.didYouMean(name, blueprint.usableNames());
    }
}
