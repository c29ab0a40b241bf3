package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.module.Context;

/** Writes one JSON Schema document, of draft 2020-12, with a definition for each declaration. */
public final class JsonSchemaRenderer {
    private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

    private final Context context;

    public JsonSchemaRenderer(Context context) {
        this.context = context.forValidators();
    }

    public GeneratedFile file() {
        return new GeneratedFile(context.options().text(Option.FILE_NAME) + ".schema.json", text());
    }

    public String text() {
        SchemaDefinitions definitions = new SchemaDefinitions(context, SchemaDialect.JSON_SCHEMA);
        JsonObject byName = new JsonObject();
        definitions.all().forEach((id, schema) -> byName.put(definitions.nameOf(id), schema));
        JsonObject document = new JsonObject()
                .put("$comment", GeneratedFile.NOTICE)
                .put("$schema", DIALECT)
                .put("$defs", byName);
        return document.text(context.writer()) + "\n";
    }
}
