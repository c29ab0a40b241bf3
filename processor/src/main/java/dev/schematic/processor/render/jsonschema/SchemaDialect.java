package dev.schematic.processor.render.jsonschema;

/** Who reads a schema, which decides how it is spelt. */
public enum SchemaDialect {
    /** For validators: every rule is exact, however long that makes it. */
    JSON_SCHEMA("JSON Schema", "#/$defs/"),
    /** The same without descriptions and constraints, and with nothing to keep the members of a union apart. */
    SHAPES("JSON Schema", "#/$defs/"),
    /** For people and code generators too, who know formats, discriminators and plain limits, and little else. */
    OPENAPI("OpenAPI", "#/components/schemas/");

    final String title;
    final String referencePrefix;

    SchemaDialect(String title, String referencePrefix) {
        this.title = title;
        this.referencePrefix = referencePrefix;
    }
}
