package dev.schematic.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What all kinds of schema have in common. A schema changes a {@link #copy()} and hands it to a new schema, whose final
 * field publishes it safely; after that nothing writes to it.
 */
final class Rules {
    static final String NOT_NULL = "Must not be null.";

    List<Step> steps = List.of();
    List<Relation> relations = List.of();
    boolean undefinable;
    boolean only;

    @Nullable
    Object defaultValue;

    @Nullable
    Function<? super Context, ?> defaultFactory;

    // Each of these three rules is in force when it has a reason to fail with.
    @Nullable
    String nullReason = NOT_NULL;

    @Nullable
    String requiredReason;

    @Nullable
    String neverReason;

    @Nullable
    String onlyReason;

    @Nullable
    String deprecation;

    @Nullable
    String message;

    @Nullable
    String name;

    Rules(@Nullable Object defaultValue) {
        this.defaultValue = defaultValue;
    }

    Rules copy() {
        Rules copy = new Rules(defaultValue);
        copy.steps = steps;
        copy.relations = relations;
        copy.undefinable = undefinable;
        copy.only = only;
        copy.defaultFactory = defaultFactory;
        copy.nullReason = nullReason;
        copy.requiredReason = requiredReason;
        copy.neverReason = neverReason;
        copy.onlyReason = onlyReason;
        copy.deprecation = deprecation;
        copy.message = message;
        copy.name = name;
        return copy;
    }

    Rules plus(Step step) {
        Rules copy = copy();
        copy.steps = append(steps, step);
        return copy;
    }

    Rules plus(Relation relation) {
        Rules copy = copy();
        copy.relations = append(relations, relation);
        return copy;
    }

    @Nullable
    Object defaultIn(Context context) {
        if (defaultFactory == null) {
            return defaultValue;
        }
        try {
            return defaultFactory.apply(context);
        } catch (RuntimeException e) {
            return context.fail(null, e);
        }
    }

    private static <E> List<E> append(List<E> list, E element) {
        List<E> longer = new ArrayList<>(list);
        longer.add(element);
        return longer;
    }
}
