package dev.schematic.processor.read.file.schematic;

import java.util.List;

/** The settings of a polymorphic attribute. Each may stand on the attribute or on one of its members. */
record Polymorph(String attribute, Entry definition) {
    List<Entry> members() {
        return definition.get("valueTypes").items();
    }

    String keySuffix() {
        return setting("keySuffix").textOr("_id");
    }

    String typeSuffix() {
        return setting("typeSuffix").textOr("_type");
    }

    private Entry setting(String key) {
        Entry setting = definition.get(key);
        for (Entry member : members()) {
            setting = setting.or(member.get(key));
        }
        return setting;
    }
}
