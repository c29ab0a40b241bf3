package dev.schematic.processor.render.openapi;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.render.code.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
        JsonObject merged =
                new JsonObject().put("operationId", requireNonNull(rivals.get(0).get("operationId")));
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
        merged.put("tags", List.copyOf(tags));
        addTexts("summary", " ", rivals, merged);
        addTexts("description", "\n\n", rivals, merged);
        if (valuesOf("deprecated", rivals).size() == rivals.size()) {
            merged.put("deprecated", true);
        }
        for (List<JsonObject> alike : parameters.values()) {
            merged.append("parameters", either(alike, rivals.size()));
        }
        List<JsonObject> bodies = objectsAt("requestBody", rivals);
        if (!bodies.isEmpty()) {
            merged.put("requestBody", either(bodies, rivals.size()));
        }
        List<Object> security = valuesOf("security", rivals);
        if (security.size() == rivals.size()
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
        addTexts("description", "\n\n", alike, merged);
        if (merged.get("required") != null) {
            merged.put("required", Collections.frequency(valuesOf("required", alike), true) == rivals);
        }
        for (String key : List.of("content", "headers")) {
            if (merged.get(key) != null) {
                merged.put(key, byKey(objectsAt(key, alike)));
            }
        }
        Map<@Nullable Object, JsonObject> schemas = new LinkedHashMap<>();
        objectsAt("schema", alike).forEach(schema -> schemas.putIfAbsent(PlainJson.of(schema), schema));
        return schemas.size() < 2
                ? merged
                : merged.put("schema", new JsonObject().put("anyOf", List.copyOf(schemas.values())));
    }

    private static JsonObject byKey(List<JsonObject> maps) {
        Set<String> keys = new TreeSet<>();
        maps.forEach(map -> keys.addAll(map.keys()));
        JsonObject merged = new JsonObject();
        keys.forEach(key -> merged.put(key, either(objectsAt(key, maps), maps.size())));
        return merged;
    }

    private static void addTexts(String key, String between, List<JsonObject> sources, JsonObject merged) {
        List<String> texts =
                valuesOf(key, sources).stream().map(Object::toString).distinct().toList();
        if (!texts.isEmpty()) {
            merged.put(key, String.join(between, texts));
        }
    }

    private static List<JsonObject> objectsAt(String key, List<JsonObject> sources) {
        return valuesOf(key, sources).stream().map(JsonObject.class::cast).toList();
    }

    private static List<Object> valuesOf(String key, List<JsonObject> sources) {
        List<Object> values = new ArrayList<>();
        for (JsonObject source : sources) {
            Object value = source.get(key);
            if (value != null) {
                values.add(value);
            }
        }
        return values;
    }
}
