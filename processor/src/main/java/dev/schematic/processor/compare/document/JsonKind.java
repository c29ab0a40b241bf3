package dev.schematic.processor.compare.document;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of JSON value. */
public enum JsonKind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL;

    public String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String noun() {
        return this == NULL ? text() : (isContainer() ? "an " : "a ") + text();
    }

    public boolean isContainer() {
        return this == OBJECT || this == ARRAY;
    }

    static JsonKind of(@Nullable Object value) {
        if (value instanceof String) {
            return STRING;
        } else if (value instanceof Number) {
            return NUMBER;
        } else if (value instanceof Boolean) {
            return BOOLEAN;
        } else if (value instanceof List) {
            return ARRAY;
        }
        return value == null ? NULL : OBJECT;
    }
}
