package dev.schematic.processor.read.java.application;

import org.jspecify.annotations.Nullable;

/** Whether a bean is there, as far as a build can tell. */
enum Presence {
    ABSENT,
    UNKNOWN,
    PRESENT;

    static Presence of(@Nullable Boolean holds) {
        return holds == null ? UNKNOWN : holds ? PRESENT : ABSENT;
    }

    Presence and(Presence other) {
        return compareTo(other) < 0 ? this : other;
    }

    Presence or(Presence other) {
        return compareTo(other) > 0 ? this : other;
    }

    Presence negate() {
        return this == UNKNOWN ? UNKNOWN : of(this == ABSENT);
    }
}
