package dev.schematic.validation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The validated value, or the failures.
 *
 * @param <T> the type of a valid value
 */
public final class Result<T> {
    private final @Nullable String name;
    private final @Nullable Object value;
    private final List<Failure> failures;
    private final List<Failure> warnings;

    Result(@Nullable String name, @Nullable Object value, List<Failure> failures, List<Failure> warnings) {
        this.name = name;
        this.value = value;
        this.failures = List.copyOf(failures);
        this.warnings = List.copyOf(warnings);
    }

    public boolean isValid() {
        return failures.isEmpty();
    }

    /** Whether no value was given and no default took its place. {@link #value()} is then null. */
    public boolean isAbsent() {
        return value == Marker.ABSENT;
    }

    /**
     * Returns the validated value. It is null only where the schema allows null, or where it is absent.
     *
     * @throws ValidationException if there are failures
     */
    @SuppressWarnings({"unchecked", "NullAway"}) // The schema has made it a T, and knows whether it can be null.
    public T value() {
        if (!isValid()) {
            throw new ValidationException(name, failures);
        }
        return isAbsent() ? null : (T) value;
    }

    public List<Failure> failures() {
        return failures;
    }

    /** What does not make the input invalid, such as the use of a deprecated field. */
    public List<Failure> warnings() {
        return warnings;
    }

    /** Moves the unknown fields from the failures to the warnings. The value does not have those fields. */
    public Result<T> withUnknownFieldsAsWarnings() {
        List<Failure> remaining = new ArrayList<>();
        List<Failure> tolerated = new ArrayList<>(warnings);
        for (Failure failure : failures) {
            boolean tolerable = failure.kind() == Failure.Kind.UNKNOWN_FIELD;
            (tolerable ? tolerated : remaining).add(failure);
        }
        // Unknown fields that a custom check threw have left no value, and so stay failures.
        return remaining.isEmpty() && value == Marker.INVALID ? this : new Result<>(name, value, remaining, tolerated);
    }
}
