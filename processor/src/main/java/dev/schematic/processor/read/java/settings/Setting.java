package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.model.Origin;

/**
 * One setting, and where it came from.
 *
 * @param origin the line that states it; the run as a whole for a default, the class path or an option
 */
public record Setting<T>(T value, Source source, Origin origin) {
    /** The weakest first. */
    public enum Source {
        DEFAULT,
        CLASS_PATH,
        FILE,
        CODE,
        OPTION
    }

    public static <T> Setting<T> of(T value, Source source) {
        return new Setting<>(value, source, Origin.Run.INSTANCE);
    }
}
