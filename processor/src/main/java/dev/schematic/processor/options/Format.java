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
    QUERY("query");

    private final String text;

    Format(String text) {
        this.text = text;
    }

    /** As the option {@code formats} spells it. */
    public String text() {
        return text;
    }

    /** Whether it is made from Spring controllers, which only the annotation processor reads. */
    public boolean needsControllers() {
        return this == CLIENT || this == QUERY || this == OPENAPI;
    }
}
