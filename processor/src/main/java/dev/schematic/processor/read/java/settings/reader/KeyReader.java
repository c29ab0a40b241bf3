package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.config.ConfigKeys;
import dev.schematic.processor.read.java.config.ConfigValue;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts the values of keys, and reports those that Boot would refuse without repeating them. */
record KeyReader(ApplicationConfig config, Diagnostics diagnostics) {
    static String isOpen(String key) {
        return key + " has a placeholder that is filled in at run time";
    }

    /** Null where it is not stated, or is left to run time, which adds a doubt. */
    @Nullable
    ConfigValue known(String key, MapperDraft doubts) {
        ConfigValue value = config.stated(key);
        if (value != null && value.text() == null) {
            doubts.doubt(key.startsWith("spring.data.") ? Topic.PAGING : Topic.OTHER, key, value.origin(), isOpen(key));
            return null;
        }
        return value;
    }

    /** Null where there is no value, or it is invalid or left to run time. */
    @Nullable
    Boolean flag(@Nullable ConfigValue value, String name) {
        if (value != null && value.text() != null && value.flag() == null) {
            invalid(value, name + " is neither true nor false", "Write one of the two.");
        }
        return value == null ? null : value.flag();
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
