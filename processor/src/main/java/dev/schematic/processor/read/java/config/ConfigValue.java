package dev.schematic.processor.read.java.config;

import dev.schematic.processor.model.Origin;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The value of one key.
 *
 * @param key as the file spells it
 * @param text null where a placeholder in it has no value before the application runs
 */
public record ConfigValue(String key, @Nullable String text, Origin origin) {
    /** As Spring converts it; null for anything that is not a boolean. */
    public @Nullable Boolean flag() {
        return flagOf(text);
    }

    public static @Nullable Boolean flagOf(@Nullable String text) {
        return switch (text == null ? "" : text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> null;
        };
    }

    /** Leaves the text out, which may be a secret. */
    @Override
    public String toString() {
        return origin.describe();
    }
}
