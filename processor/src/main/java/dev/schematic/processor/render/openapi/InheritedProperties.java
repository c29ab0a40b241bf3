package dev.schematic.processor.render.openapi;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Inheritance is flattened. This names the class behind a property that several types have, so that a change is told once. */
final class InheritedProperties {
    private final SchemaDefinitions definitions;
    private final Map<Origin.InClass, Set<String>> typesByMember = new HashMap<>();
    private final Map<Origin.InClass, List<JsonObject>> schemasByMember = new HashMap<>();

    InheritedProperties(SchemaDefinitions definitions) {
        this.definitions = definitions;
    }

    /** @param type the name of the type that the schema is, or is a variant of */
    void add(String type, JsonObject schema) {
        if (!(schema.get("properties") instanceof JsonObject properties)) {
            return;
        }
        for (String name : properties.keys()) {
            // A type id is each subtype's own.
            if (properties.get(name) instanceof JsonObject property
                    && property.get("const") == null
                    && definitions.originOf(property) instanceof Origin.InClass member) {
                typesByMember.computeIfAbsent(member, absent -> new HashSet<>()).add(type);
                schemasByMember
                        .computeIfAbsent(member, absent -> new ArrayList<>())
                        .add(property);
            }
        }
    }

    void mark() {
        schemasByMember.forEach((member, schemas) -> {
            if (requireNonNull(typesByMember.get(member)).size() > 1) {
                schemas.forEach(schema -> schema.put("x-declared-in", member.simpleClassName()));
            }
        });
    }
}
