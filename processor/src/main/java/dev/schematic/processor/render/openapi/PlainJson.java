package dev.schematic.processor.render.openapi;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between a {@link JsonObject} and plain maps. */
final class PlainJson {
    private PlainJson() {}

    /** As maps, lists, strings, numbers, booleans and null, which can be compared. */
    static @Nullable Object of(@Nullable Object value) {
        if (value instanceof JsonObject object) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            object.keys().forEach(key -> entries.put(key, of(object.get(key))));
            return entries;
        } else if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>();
            list.forEach(item -> items.add(of(item)));
            return items;
        } else if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.Numeric number) {
            return number.value();
        } else if (value instanceof Value.Bool flag) {
            return flag.value();
        }
        return value instanceof Value.Null ? null : value;
    }

    /** What is under a key or an index; or null. */
    static @Nullable Object child(@Nullable Object parent, Object step) {
        if (parent instanceof List<?> list && step instanceof Integer index && index < list.size()) {
            return list.get(index);
        }
        return parent instanceof JsonObject object ? object.get(step.toString()) : null;
    }

    /** The objects in the list under the key, which need not be there. */
    static List<JsonObject> objectsIn(JsonObject parent, String key) {
        return parent.get(key) instanceof List<?> list ? Lists.map(list, JsonObject.class::cast) : List.of();
    }

    /** The other way round, for maps, lists and strings. */
    static JsonObject objectOf(Map<?, ?> entries) {
        JsonObject object = new JsonObject();
        entries.forEach((key, value) ->
                object.put(key.toString(), value instanceof Map<?, ?> inner ? objectOf(inner) : value));
        return object;
    }
}
