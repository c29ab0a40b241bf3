package dev.schematic.processor.options;

/** A language that we write. */
public enum Format {
    TYPESCRIPT("typescript"),
    PROP_TYPES("prop-types"),
    FLOW("flow"),
    ZOD("zod"),
    JSON_SCHEMA("json-schema"),
    OPENAPI("openapi"),
    CLIENT("client");

    private final String text;

    Format(String text) {
        this.text = text;
    }

    /** As the option {@code formats} spells it. */
    public String text() {
        return text;
    }
}
