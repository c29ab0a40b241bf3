package dev.schematic.processor.model;

import java.math.BigDecimal;

/** What a {@link Constraint} asks of a JSON value. Null passes all but {@link Plain#NOT_NULL}. */
public sealed interface Rule {
    enum Plain implements Rule {
        NOT_NULL,
        /** The property is there, even if its type lets it be absent. */
        PRESENT,
        NULL,
        TRUE,
        FALSE,
        /** Only the server can check it. */
        UNCHECKED
    }

    /** A range of sizes. Where it has no end, {@code max} is {@link Integer#MAX_VALUE}. */
    record Size(Measure measure, int min, int max) implements Rule {
        public boolean hasMax() {
            return max < Integer.MAX_VALUE;
        }
    }

    /** What a size counts. */
    enum Measure {
        /** The UTF-16 units of a string. */
        CHARACTERS,
        /** The bytes that a Base64 string stands for. */
        BYTES,
        ITEMS,
        /** The items of an array that is read into a set, where repeats count once. */
        DISTINCT_ITEMS,
        ENTRIES
    }

    /**
     * A limit on a number, or on a string that must hold one.
     *
     * @param single whether the server rounds the number to a {@code float} first
     */
    record Bound(BigDecimal limit, boolean lower, boolean inclusive, boolean single) implements Rule {}

    /**
     * The most digits before and after the point of a number, or of a string that must hold one.
     *
     * @param single whether the server rounds the number to a {@code float} first
     */
    record Digits(int integer, int fraction, boolean single) implements Rule {}

    /**
     * A regular expression that is found in the string.
     *
     * @param regex as JSON Schema has it, and a JavaScript literal with only the flag {@code u}
     * @param name a variable's name for one that many properties share; otherwise empty
     */
    record Match(String regex, String name) implements Rule {}

    /** A date, with or without a time, or a year, that is on one side of the present. */
    record Moment(boolean past, boolean orPresent) implements Rule {}
}
