package dev.schematic.processor.read.java.settings;

import org.jspecify.annotations.Nullable;

/** One setting, and who states it. */
public record Setting<T>(T value, Source source) {
    public enum Source {
        DEFAULT,
        /** Its class path, its files or its code. */
        APPLICATION,
        OPTION
    }

    /** What the application states, which is null where it says nothing. */
    public static <T> Setting<T> of(@Nullable T stated, T byDefault) {
        return stated != null ? new Setting<>(stated, Source.APPLICATION) : new Setting<>(byDefault, Source.DEFAULT);
    }

    public static <T> Setting<T> ofOption(T value) {
        return new Setting<>(value, Source.OPTION);
    }
}
