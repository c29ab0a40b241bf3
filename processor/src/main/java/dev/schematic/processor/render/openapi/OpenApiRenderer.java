package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.ApiDescription;
import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.jsonschema.SchemaDefinitions;
import dev.schematic.processor.render.jsonschema.SchemaDialect;
import dev.schematic.processor.render.module.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes one OpenAPI 3.1 document, with the endpoints of the client and the schemas that they lead to. */
public final class OpenApiRenderer {
    /** Of what our extensions mean. Users commit the document as their baseline, so a change has to keep reading these. */
    private static final int FORMAT_VERSION = 2;

    private final Context context;
    private final SchemaDefinitions definitions;
    private final JsonObject document = new JsonObject();
    private final Map<String, Declaration> components = new HashMap<>();

    public OpenApiRenderer(Context common) {
        context = common.forDocuments();
        definitions = new SchemaDefinitions(context, SchemaDialect.OPENAPI);
        ApiDescription api = context.model().units().stream()
                .map(Unit::controller)
                .filter(Objects::nonNull)
                .map(Controller::api)
                .findFirst()
                .orElse(new ApiDescription(Map.of(), List.of(), Map.of(), List.of()));
        Security security = new Security(api, context.diagnostics());
        PathItems paths = new PathItems(context.model(), definitions, security);
        JsonObject mark = JsonObject.of("notice", GeneratedFile.NOTICE).put("version", FORMAT_VERSION);
        document.put("openapi", "3.1.0").put("x-schematic", mark).put("info", infoOf(api));
        api.servers().forEach(server -> document.append("servers", PlainJson.objectOf(server)));
        JsonObject shared = JsonObject.of("schemas", schemas());
        security.addTo(document, shared);
        document.put("tags", paths.tags()).put("paths", paths.items()).put("components", shared);
    }

    /** An option that is given wins over the annotation. */
    private JsonObject infoOf(ApiDescription api) {
        JsonObject info = JsonObject.of("title", "").put("version", "").putAll(PlainJson.objectOf(api.info()));
        Map.of("title", Option.OPENAPI_TITLE, "version", Option.OPENAPI_VERSION).forEach((key, option) -> {
            boolean wins = context.options().isGiven(option) || !api.info().containsKey(key);
            info.putIf(wins, key, context.options().text(option));
        });
        return info;
    }

    public GeneratedFile file() {
        return new GeneratedFile(context.fileName() + ".openapi.json", document.text(context.writer()) + "\n");
    }

    /** The document as a parser would give it. */
    public @Nullable Object data() {
        return PlainJson.of(document);
    }

    /** Where the innermost thing on the way along these keys and indexes was written; or null. */
    public @Nullable Origin originOf(List<Object> path) {
        Origin origin = null;
        Object value = document;
        for (Object step : path) {
            value = PlainJson.child(value, step);
            Origin own = value instanceof JsonObject object ? definitions.originOf(object) : null;
            origin = own != null ? own : origin;
        }
        return origin;
    }

    /** The name of the member that has this plain value, if the path leads to an enum; otherwise null. */
    public @Nullable String memberOf(List<Object> path, Object value) {
        if (path.size() == 3 && components.get(path.get(2).toString()) instanceof Declaration.OfEnum declared) {
            for (Declaration.Member member : declared.members()) {
                if (value.equals(PlainJson.of(member.value()))) {
                    return member.name();
                }
            }
        }
        return null;
    }

    /** A type that the user selected is there even if no endpoint has it, but for a generic one, which would say little. */
    private JsonObject schemas() {
        for (Unit unit : context.model().units()) {
            Declaration main = unit.main();
            if (main != null && main.parameters().isEmpty() && unit.name().claim() != UnitName.Claim.REACHED) {
                definitions.reach(main.id());
                unit.subsets().forEach(subset -> definitions.reach(new DeclarationId(unit.id(), subset.name())));
            }
        }
        Map<DeclarationId, JsonObject> reached = definitions.reached();
        InheritedProperties.mark(reached, definitions);
        Map<String, JsonObject> sorted = new TreeMap<>();
        reached.forEach((id, schema) -> {
            String source = definitions.nameOfSource(id);
            String name = definitions.nameOf(id);
            sorted.put(name, schema.putIf(!source.equals(name), "x-variant-of", source));
            components.put(name, definitions.declaration(id));
        });
        return PlainJson.objectOf(sorted);
    }
}
