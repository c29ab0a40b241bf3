package dev.schematic.processor.render.openapi;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.render.code.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Spring can have several handlers for one method and path, told apart by a parameter or a media type. OpenAPI has room
 * for one operation, so that allows what any of them does. Each is kept as it is under {@code x-overloads}.
 */
final class Overloads {
    private Overloads() {}

    static JsonObject merge(List<JsonObject> rivals) {
        Set<Object> tags = new LinkedHashSet<>();
        Map<String, List<JsonObject>> parameters = new LinkedHashMap<>();
        for (JsonObject rival : rivals) {
            tags.addAll((List<?>) requireNonNull(rival.get("tags")));
            for (JsonObject parameter : PlainJson.objectsIn(rival, "parameters")) {
                parameters
                        .computeIfAbsent(identityOf(parameter), identity -> new ArrayList<>())
                        .add(parameter);
            }
        }
        int all = rivals.size();

        List<Object> security = valuesOf("security", rivals);

        Object id = valuesOf("operationId", rivals).get(0);
        JsonObject merged = JsonObject.of("operationId", id)
                .put("tags", List.copyOf(tags))
                .putUnlessEmpty("summary", joinTexts("summary", " ", rivals))
                .putUnlessEmpty("description", joinTexts("description", "\n\n", rivals))
                .putIf(valuesOf("deprecated", rivals).size() == all, "deprecated", true)
                .putUnlessEmpty("parameters", Lists.map(parameters.values(), alike -> either(alike, all)))
                .putUnlessEmpty("requestBody", either(objectsAt("requestBody", rivals), all));
        if (security.size() == all
                && security.stream().map(PlainJson::of).distinct().count() == 1) {
            merged.put("security", security.get(0));
        }
        return merged.put("responses", byKey(objectsAt("responses", rivals))).put("x-overloads", rivals);
    }

    /** No two parameters of an operation may have the same. */
    static String identityOf(JsonObject parameter) {
        return parameter.get("in") + " " + parameter.get("name");
    }

    /**
     * Merges parameters, bodies, responses or media types.
     *
     * @param rivals how many would have to require it
     */
    private static JsonObject either(List<JsonObject> alike, int rivals) {
        JsonObject merged = new JsonObject();
        alike.forEach(merged::putAll);
        merged.putUnlessEmpty("description", joinTexts("description", "\n\n", alike));
        List<Object> required = valuesOf("required", alike);
        merged.putIf(!required.isEmpty(), "required", Collections.frequency(required, true) == rivals);
        for (String key : List.of("content", "headers")) {
            merged.putUnlessEmpty(key, byKey(objectsAt(key, alike)));
        }
        Map<@Nullable Object, JsonObject> schemas = new LinkedHashMap<>();
        objectsAt("schema", alike).forEach(schema -> schemas.putIfAbsent(PlainJson.of(schema), schema));
        return merged.putIf(schemas.size() > 1, "schema", JsonObject.of("anyOf", List.copyOf(schemas.values())));
    }

    private static JsonObject byKey(List<JsonObject> maps) {
        Set<String> keys = new TreeSet<>();
        maps.forEach(map -> keys.addAll(map.keys()));
        JsonObject merged = new JsonObject();
        keys.forEach(key -> merged.put(key, either(objectsAt(key, maps), maps.size())));
        return merged;
    }

    private static String joinTexts(String key, String between, List<JsonObject> sources) {
        return String.join(between, new LinkedHashSet<>(Lists.map(valuesOf(key, sources), Object::toString)));
    }

    private static List<JsonObject> objectsAt(String key, List<JsonObject> sources) {
        return Lists.map(valuesOf(key, sources), JsonObject.class::cast);
    }

    private static List<Object> valuesOf(String key, List<JsonObject> sources) {
        return sources.stream()
                .map(source -> source.get(key))
                .filter(Objects::nonNull)
                .toList();
    }
}
