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

    /** What an option says wins over what the application says. Each is null where it says nothing. */
    public static <T> Setting<T> strongest(@Nullable T byOption, @Nullable T byApplication, T byDefault) {
        if (byOption != null) {
            return new Setting<>(byOption, Source.OPTION);
        }
        return byApplication != null
                ? new Setting<>(byApplication, Source.APPLICATION)
                : new Setting<>(byDefault, Source.DEFAULT);
    }
}
