package dev.schematic.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a schema made of a value, kept apart from the run until it is known to count. */
record Attempt(@Nullable Object value, List<Failure> failures, List<Failure> warnings) {
    static Attempt of(Schema<?> schema, Object value, Context context) {
        Run run = context.run;
        int firstFailure = run.failures.size();
        int firstWarning = run.warnings.size();
        Object result = schema.evaluate(value, context);
        return new Attempt(result, cut(run.failures, firstFailure), cut(run.warnings, firstWarning));
    }

    boolean passed() {
        return failures.isEmpty();
    }

    /** Makes it count, and returns its value. */
    @Nullable
    Object commit(Run run) {
        run.failures.addAll(failures);
        run.warnings.addAll(warnings);
        return value;
    }

    private static List<Failure> cut(List<Failure> list, int start) {
        if (start == list.size()) {
            return List.of();
        }
        List<Failure> tail = list.subList(start, list.size());
        List<Failure> copy = List.copyOf(tail);
        tail.clear();
        return copy;
    }
}
