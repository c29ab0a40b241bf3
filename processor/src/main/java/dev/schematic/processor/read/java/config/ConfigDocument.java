package dev.schematic.processor.read.java.config;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One document of a file: its values by canonical key, with their placeholders still in them. */
record ConfigDocument(Map<String, ConfigValue> values) {
    ConfigDocument() {
        this(new LinkedHashMap<>());
    }

    void put(String key, String text, Origin origin) {
        values.put(ConfigKeys.canonical(key), new ConfigValue(key, text, origin));
    }

    /** The expressions of profiles, under any of which it holds; none if it always does. */
    List<String> conditions() {
        // The second is the spelling before Boot 2.4.
        return Stream.of("spring.config.activate.onprofile", "spring.profiles")
                .flatMap(key -> ApplicationConfig.EMPTY.itemsOf(this, key).stream())
                .map(value -> requireNonNullElse(value.text(), ""))
                .toList();
    }

    /** The key's own value, or else those of its indices. */
    List<ConfigValue> itemsOf(String key) {
        ConfigValue whole = values.get(key);
        if (whole != null) {
            return List.of(whole);
        }
        List<ConfigValue> items = new ArrayList<>();
        for (ConfigValue item = values.get(key + ".0"); item != null; item = values.get(key + "." + items.size())) {
            items.add(item);
        }
        return items;
    }
}
