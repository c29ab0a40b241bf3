package dev.schematic.processor.read.file.schematic;

import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.choose;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.shape;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.file.Node;
import dev.schematic.validation.Failure;
import dev.schematic.validation.ObjectSchema;
import dev.schematic.validation.Result;
import dev.schematic.validation.Schema;
import dev.schematic.validation.ShapeSchema;
import java.util.Map;

/** Checks that a document has the structure of a schematic, and reports each fault at its place in the file. */
final class StructureCheck {
    private final Diagnostics diagnostics;
    private final ShapeSchema schematic;

    StructureCheck(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        ObjectSchema<Object> attributes = new DefinitionSchemas().attributes();
        // A section may be null, which is what YAML makes of a heading with nothing under it.
        schematic = shape().exact()
                .field("$schema", string())
                .field("name", string().notEmpty().required())
                .field("meta", meta().nullable())
                .field("imports", array(importStatement()).nullable())
                .field("constants", object().nullable())
                .field("references", object(string().notEmpty()).nullable())
                .field("shapes", object(attributes).nullable())
                .field("subsets", object(subset()).nullable())
                .field("attributes", attributes.notEmpty().required());
    }

    void check(Node document) {
        Result<?> result = schematic.tryValidate(document.data()).withUnknownFieldsAsWarnings();
        for (Failure failure : result.failures()) {
            Origin origin = document.at(failure.path().segments()).origin();
            if (failure.cause().orElse(null) instanceof TaggedCheckException fault) {
                diagnostics.error(fault.tag(), origin, failure.reason());
            } else {
                boolean tooMuch = failure.kind() == Failure.Kind.LIMIT_EXCEEDED;
                diagnostics.error(tooMuch ? Tag.LIMIT_EXCEEDED : Tag.INVALID_SCHEMATIC, origin, describe(failure));
            }
        }
        for (Failure warning : result.warnings()) {
            Origin origin = document.at(warning.path().segments()).keyOrigin();
            diagnostics.warning(Tag.UNKNOWN_KEY, origin, describe(warning));
        }
    }

    private static String describe(Failure failure) {
        return (failure.path().isRoot() ? "The schematic" : failure.path().toString()) + ": " + failure.reason();
    }

    private static ShapeSchema meta() {
        return shape().field("resourceName", string())
                .field("primaryKey", union(string(), array(string())).nullable());
    }

    private static ShapeSchema importStatement() {
        return shape().exact()
                .field("path", string().notEmpty().required())
                .field("default", string())
                .field("named", array(string()));
    }

    private static Schema<Object> subset() {
        ShapeSchema expanded =
                shape().exact().field("attributes", array(string()).required());
        for (String modifier : DefinitionSchemas.MODIFIERS) {
            expanded = expanded.field(modifier, object(bool()));
        }
        Schema<?> map = expanded;
        Schema<?> list = array(string());
        return choose(value -> value instanceof Map ? map : list);
    }
}
