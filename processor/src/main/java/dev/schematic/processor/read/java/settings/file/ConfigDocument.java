package dev.schematic.processor.read.java.settings.file;

import dev.schematic.processor.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One document of a file: its values by canonical key, with their placeholders still in them. */
record ConfigDocument(Map<String, ConfigValue> values) {
    ConfigDocument() {
        this(new LinkedHashMap<>());
    }

    void put(String key, String text, Origin origin) {
        values.put(ConfigKeys.canonical(key), new ConfigValue(key, text, origin));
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
