package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a rule from going into what it is already inside. */
public final class RecursionGuard {
    private final Set<Object> inProgress = new HashSet<>();

    /** Null, without asking the rule, where the subject is already in progress. */
    public @Nullable Type enter(Object subject, Supplier<@Nullable Type> rule) {
        if (!inProgress.add(subject)) {
            return null;
        }
        Type type = rule.get();
        inProgress.remove(subject);
        return type;
    }
}
