package dev.schematic.processor.options;

import java.util.Locale;

/** A language that we write. */
public enum Format {
    TYPESCRIPT,
    PROP_TYPES,
    FLOW,
    ZOD,
    JSON_SCHEMA,
    OPENAPI,
    CLIENT,
    QUERY,
    FAKE,
    MSW;

    private final String text = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** As the option {@code formats} spells it. */
    public String text() {
        return text;
    }

    /** Whether only the annotation processor writes it, which alone reads Spring controllers and constraints. */
    public boolean needsJava() {
        return this == CLIENT || this == QUERY || this == OPENAPI || this == FAKE || this == MSW;
    }
}
