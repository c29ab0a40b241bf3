package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.DeclarationId;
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
    private record Uses(Set<String> types, List<JsonObject> schemas) {}

    private InheritedProperties() {}

    static void mark(Map<DeclarationId, JsonObject> schemas, SchemaDefinitions definitions) {
        Map<Origin.InClass, Uses> byMember = new HashMap<>();
        schemas.forEach((id, schema) -> {
            JsonObject properties = schema.get("properties") instanceof JsonObject own ? own : new JsonObject();
            String type = definitions.nameOfSource(id);
            for (String name : properties.keys()) {
                // A type id is each subtype's own.
                if (properties.get(name) instanceof JsonObject property
                        && property.get("const") == null
                        && definitions.originOf(property) instanceof Origin.InClass member) {
                    Uses uses = byMember.computeIfAbsent(member, first -> new Uses(new HashSet<>(), new ArrayList<>()));
                    uses.types.add(type);
                    uses.schemas.add(property);
                }
            }
        });
        byMember.forEach((member, uses) -> uses.schemas.forEach(
                schema -> schema.putIf(uses.types.size() > 1, "x-declared-in", member.simpleClassName())));
    }
}
