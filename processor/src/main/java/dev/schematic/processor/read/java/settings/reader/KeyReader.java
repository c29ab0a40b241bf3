package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.settings.file.ApplicationConfig;
import dev.schematic.processor.read.java.settings.file.ConfigKeys;
import dev.schematic.processor.read.java.settings.file.ConfigValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts the values of keys, and reports those that Boot would refuse without repeating them. */
record KeyReader(ApplicationConfig config, Diagnostics diagnostics) {
    static String isOpen(String key) {
        return key + " has a placeholder that is filled in at run time";
    }

    /** Null where it is not stated, is invalid, or is left to run time, which adds a doubt. */
    @Nullable
    Boolean flag(String key, MapperDraft doubts) {
        ConfigValue value = stated(key, doubts);
        return value == null ? null : flag(value, key);
    }

    @Nullable
    ConfigValue stated(String key, MapperDraft doubts) {
        ConfigValue value = config.stated(key);
        if (value != null && value.text() == null) {
            doubts.doubt(
                    key.startsWith("spring.data.") ? MapperDraft.Topic.PAGING : MapperDraft.Topic.OTHER,
                    key,
                    value.origin(),
                    isOpen(key));
            return null;
        }
        return value;
    }

    @Nullable
    Boolean flag(ConfigValue value, String name) {
        if (value.text() != null && value.flag() == null) {
            invalid(value, name + " is neither true nor false", "Write one of the two.");
        }
        return value.flag();
    }

    @Nullable
    String choice(ConfigValue value, String name, List<String> constants) {
        String chosen = value.text() == null ? null : ConfigKeys.constantFor(value.text(), constants);
        if (value.text() != null && chosen == null) {
            invalid(value, name + " has none of its values", "Use one of: " + String.join(", ", constants) + ".");
        }
        return chosen;
    }

    void invalid(ConfigValue value, String cause, String fix) {
        diagnostics.error(
                Tag.INVALID_CONFIGURATION, value.origin(), cause + ", so Spring Boot would not start. " + fix);
    }
}
