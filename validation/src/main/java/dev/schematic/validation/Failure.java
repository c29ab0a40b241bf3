package dev.schematic.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with the input, or worth a warning. */
public final class Failure {
    /** What is wrong, for programs. The kinds are stable; the wording of reasons is not. */
    public enum Kind {
        /** An exact shape does not have this field. The path ends in its key. */
        UNKNOWN_FIELD,
        /** A required field is absent. The path ends in the key that the input lacks. */
        MISSING_FIELD,
        /** The value is of another type, or is null where that is not allowed. */
        WRONG_TYPE,
        /** The value is not one of those that {@code oneOf} or {@code only} allows. */
        WRONG_CHOICE,
        /** The value has the right type, but fails a criterion such as {@code notEmpty}. */
        INVALID_VALUE,
        /** The last key of the path is at fault, not what it holds. The key is the failure's value. */
        INVALID_KEY,
        /** The fields of the map at the path break an {@code and}, {@code or} or {@code xor}. */
        FIELD_COMBINATION,
        /** A value is given for a {@code never} schema. */
        FORBIDDEN,
        /** The caller's own code, such as a custom check or a record's constructor, threw an exception. */
        CUSTOM,
        /** The input is cyclic, too deep or too costly to validate. It is then the only failure. */
        LIMIT_EXCEEDED,
        /** A value is given for a deprecated schema. This is only ever a warning. */
        DEPRECATED
    }

    private final ValuePath path;
    private final Kind kind;
    private final @Nullable Object value;
    private final String reason;
    private final @Nullable Throwable cause;

    /** The names of the types, or the choices, that would have passed. A union merges those of its alternatives. */
    final List<?> expected;

    Failure(ValuePath path, Kind kind, @Nullable Object value, String reason) {
        this(path, kind, value, reason, List.of(), null);
    }

    private Failure(
            ValuePath path,
            Kind kind,
            @Nullable Object value,
            String reason,
            List<?> expected,
            @Nullable Throwable cause) {
        this.path = path;
        this.kind = kind;
        this.value = value;
        this.reason = reason;
        this.expected = expected;
        this.cause = cause;
    }

    static Failure wrongType(ValuePath path, @Nullable Object value, List<?> typeNames) {
        String reason = Wording.must("be " + Wording.join(typeNames, "or"), value);
        return new Failure(path, Kind.WRONG_TYPE, value, reason, typeNames, null);
    }

    static Failure wrongChoice(ValuePath path, @Nullable Object value, List<?> choices, @Nullable String message) {
        String reason = message != null ? message : choiceReason(value, choices);
        return new Failure(path, Kind.WRONG_CHOICE, value, reason, choices, null);
    }

    static String choiceReason(@Nullable Object value, List<?> choices) {
        if (choices.size() == 1 && Data.isContainer(choices.get(0))) {
            return "Must be the same as the default.";
        }
        String reason = Wording.must("be " + Wording.join(Wording.describeEach(choices), "or"), value);
        if (!(value instanceof String word) || choices.size() == 1) {
            return reason;
        }
        List<String> words = new ArrayList<>();
        for (Object choice : choices) {
            if (choice instanceof String candidate) {
                words.add(candidate);
            }
        }
        return reason + Suggestions.didYouMean(word, words);
    }

    static Failure thrown(ValuePath path, @Nullable Object value, Throwable cause) {
        String reason = Objects.requireNonNullElse(
                cause.getMessage(), "Was refused with " + cause.getClass().getName() + ".");
        return new Failure(path, Kind.CUSTOM, value, reason, List.of(), cause);
    }

    public ValuePath path() {
        return path;
    }

    public Kind kind() {
        return kind;
    }

    /** The value at fault. It is null for a missing field. */
    public @Nullable Object value() {
        return value;
    }

    /** What is wrong, as sentences that do not repeat the path. */
    public String reason() {
        return reason;
    }

    /** The exception behind a {@link Kind#CUSTOM} failure. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }

    Failure withReason(String newReason) {
        return new Failure(path, kind, value, newReason, expected, cause);
    }

    Failure under(ValuePath prefix) {
        ValuePath longer = prefix;
        for (Object segment : path.segments()) {
            longer = longer.child(segment);
        }
        return new Failure(longer, kind, value, reason, expected, cause);
    }

    /** The path and the reason. */
    @Override
    public String toString() {
        return path.isRoot() ? reason : path + ": " + reason;
    }
}
