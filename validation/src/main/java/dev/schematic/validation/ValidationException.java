package dev.schematic.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says that the input is invalid, and holds every failure. */
public final class ValidationException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_FAILURES_IN_MESSAGE = 50;

    /** Not serialized, because the values in them may not be serializable. */
    private final transient @Nullable List<Failure> failures;

    ValidationException(@Nullable String name, List<Failure> failures) {
        super(message(name, failures), firstCause(failures));
        this.failures = failures;
    }

    public List<Failure> failures() {
        return failures == null ? List.of() : failures;
    }

    private static String message(@Nullable String name, List<Failure> failures) {
        if (name == null && failures.size() == 1) {
            return failures.get(0).toString();
        }
        StringBuilder message = new StringBuilder(name == null ? "The value" : name).append(" is invalid:");
        int shown = Math.min(failures.size(), MAX_FAILURES_IN_MESSAGE);
        for (Failure failure : failures.subList(0, shown)) {
            message.append("\n  - ").append(failure);
        }
        if (shown < failures.size()) {
            message.append("\n  and ").append(failures.size() - shown).append(" more");
        }
        return message.toString();
    }

    private static @Nullable Throwable firstCause(List<Failure> failures) {
        for (Failure failure : failures) {
            if (failure.cause().isPresent()) {
                return failure.cause().get();
            }
        }
        return null;
    }
}
