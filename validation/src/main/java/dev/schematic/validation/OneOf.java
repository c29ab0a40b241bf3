package dev.schematic.validation;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Accepts only the listed strings or numbers. */
final class OneOf implements Step {
    private final List<?> choices;
    private final @Nullable String message;

    OneOf(Collection<?> choices, @Nullable String message) {
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("oneOf needs at least one choice.");
        }
        this.choices = List.copyOf(Data.inStableOrder(choices));
        this.message = message;
    }

    @Override
    public Object apply(Object value, Context context) {
        for (Object choice : choices) {
            if (Data.same(value, choice)) {
                return value;
            }
        }
        return context.fail(Failure.wrongChoice(context.path(), value, choices, message));
    }
}
