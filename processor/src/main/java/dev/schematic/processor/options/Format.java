package dev.schematic.processor.options;

/** A language that we write. */
public enum Format {
    TYPESCRIPT("typescript"),
    PROP_TYPES("prop-types"),
    FLOW("flow"),
    ZOD("zod"),
    JSON_SCHEMA("json-schema"),
    OPENAPI("openapi"),
    CLIENT("client"),
    QUERY("query"),
    FAKE("fake"),
    MSW("msw");

    private final String text;

    Format(String text) {
        this.text = text;
    }

    /** As the option {@code formats} spells it. */
    public String text() {
        return text;
    }

    /** Whether only the annotation processor writes it, which alone reads Spring controllers and constraints. */
    public boolean needsJava() {
        return this == CLIENT || this == QUERY || this == OPENAPI || this == FAKE || this == MSW;
    }
}
