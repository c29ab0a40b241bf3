package dev.schematic.validation;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks how many characters a string has, items a list, or entries a map. */
final class Size implements Step {
    private static final int ANY_BUT_ZERO = -1;

    private final boolean ofContainer;
    private final int expected;
    private final String unit;
    private final @Nullable String message;

    private Size(boolean ofContainer, int expected, String unit, @Nullable String message) {
        this.ofContainer = ofContainer;
        this.expected = expected;
        this.unit = unit;
        this.message = message;
    }

    static Step notEmpty(@Nullable String message) {
        return new Size(false, ANY_BUT_ZERO, "", message);
    }

    static Step characters(int size, @Nullable String message) {
        return new Size(false, requireSize(size), "character", message);
    }

    static Step members(int size, String unit, @Nullable String message) {
        return new Size(true, requireSize(size), unit, message);
    }

    private static int requireSize(int size) {
        if (size < 0) {
            throw new IllegalArgumentException("A size cannot be negative, but is " + size + ".");
        }
        return size;
    }

    @Override
    public Object apply(Object value, Context context) {
        int size = sizeOf(value);
        if (expected == ANY_BUT_ZERO ? size > 0 : size == expected) {
            return value;
        }
        return context.fail(Failure.Kind.INVALID_VALUE, value, message != null ? message : reason(size));
    }

    @Override
    public boolean runsAfterFailure() {
        return ofContainer;
    }

    private String reason(int size) {
        return expected == ANY_BUT_ZERO
                ? "Must not be empty."
                : "Must have " + Wording.count(expected, unit) + ", but has " + size + ".";
    }

    private static int sizeOf(Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        return value instanceof Map<?, ?> map ? map.size() : ((List<?>) value).size();
    }
}
