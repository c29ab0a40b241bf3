package dev.schematic.processor.read.file.schematic;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that a definition can name. */
enum Kind {
    STRING("str"),
    NUMBER("num int integer float"),
    BOOLEAN("bool binary"),
    KEY("pk fk"),
    UNKNOWN(""),
    ARRAY("arr list"),
    OBJECT("obj map"),
    ENUM(""),
    SHAPE("struct"),
    UNION(""),
    REFERENCE("ref"),
    POLYMORPH("poly morph"),
    INSTANCE("inst");

    private static final Map<String, Kind> BY_NAME = new LinkedHashMap<>();

    static {
        for (Kind kind : values()) {
            BY_NAME.put(kind.text(), kind);
        }
        for (Kind kind : values()) {
            for (String alias : kind.aliases.split(" ", -1)) {
                BY_NAME.put(alias, kind);
            }
        }
        BY_NAME.remove("");
    }

    private final String aliases;

    Kind(String aliases) {
        this.aliases = aliases;
    }

    /** The kind of a definition, which is a type's name or a map with one under {@code type}; null if it has none. */
    static @Nullable Kind of(@Nullable Object definition) {
        Object name = definition instanceof Map<?, ?> map ? map.get("type") : definition;
        return name instanceof String text ? BY_NAME.get(text.toLowerCase(Locale.ROOT)) : null;
    }

    /** Every name and alias, the names first. */
    static Set<String> spellings() {
        return BY_NAME.keySet();
    }

    String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the name alone is a whole definition. */
    boolean isPrimitive() {
        return compareTo(UNKNOWN) <= 0;
    }
}
