package dev.schematic.validation;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Steps that run the caller's code, and turn what it throws into failures. */
@SuppressWarnings("unchecked") // A step only sees values that its schema has read as a T.
final class Callbacks {
    private Callbacks() {}

    static <T> Step check(BiConsumer<T, ? super Context> check) {
        Objects.requireNonNull(check, "check");
        return guarded((value, context) -> {
            check.accept((T) value, context);
            return value;
        });
    }

    static <T> Step transformation(Function<T, ?> transformation) {
        Objects.requireNonNull(transformation, "transformation");
        return guarded((value, context) -> transformation.apply((T) value));
    }

    static Step choice(Function<Object, ? extends Schema<?>> chooser) {
        Step choose = transformation(chooser);
        return (value, context) -> {
            Object chosen = Objects.requireNonNull(choose.apply(value, context), "choose(...) returned no schema");
            return chosen instanceof Schema<?> schema ? schema.evaluate(value, context) : Marker.INVALID;
        };
    }

    private static Step guarded(Step step) {
        return (value, context) -> {
            try {
                return step.apply(value, context);
            } catch (RuntimeException e) {
                return context.fail(value, e);
            }
        };
    }
}
