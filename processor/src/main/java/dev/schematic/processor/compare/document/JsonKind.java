package dev.schematic.processor.compare.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of JSON value. */
public enum JsonKind {
    OBJECT("an object"),
    ARRAY("an array"),
    STRING("a string"),
    NUMBER("a number"),
    BOOLEAN("a boolean"),
    NULL("null");

    private final String noun;

    JsonKind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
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
