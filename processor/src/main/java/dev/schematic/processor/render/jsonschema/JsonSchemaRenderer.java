package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.module.Context;

/** Writes one JSON Schema document, of draft 2020-12, with a definition for each declaration. */
public record JsonSchemaRenderer(Context context) {
    private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

    public GeneratedFile file() {
        return new GeneratedFile(context.fileName() + ".schema.json", text());
    }

    public String text() {
        SchemaDefinitions definitions = new SchemaDefinitions(context.forValidators(), SchemaDialect.JSON_SCHEMA);
        JsonObject byName = new JsonObject();
        definitions.all().forEach((id, schema) -> byName.put(definitions.nameOf(id), schema));
        JsonObject head = JsonObject.of("$comment", GeneratedFile.NOTICE).put("$schema", DIALECT);
        return head.put("$defs", byName).text(context.writer()) + "\n";
    }
}
