package dev.schematic.processor.render.code;

import dev.schematic.processor.model.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JSON object as it is being built. It holds strings, numbers, booleans, scalar {@link Value}s, lists and objects. */
public final class JsonObject {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    public JsonObject put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    public JsonObject putAll(JsonObject other) {
        entries.putAll(other.entries);
        return this;
    }

    /** Adds to the list under the key, which is started if need be. */
    public void append(String key, Object item) {
        List<Object> items = new ArrayList<>(entries.get(key) instanceof List<?> earlier ? earlier : List.of());
        items.add(item);
        entries.put(key, items);
    }

    public @Nullable Object get(String key) {
        return entries.get(key);
    }

    public Set<String> keys() {
        return entries.keySet();
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    public String text(CodeWriter writer) {
        List<String> members = new ArrayList<>();
        for (Map.Entry<String, Object> entry : entries.entrySet()) {
            members.add(string(entry.getKey()) + ": " + text(entry.getValue(), writer));
        }
        return enclose("{", members, "}", writer);
    }

    private static String text(Object value, CodeWriter writer) {
        if (value instanceof JsonObject object) {
            return object.text(writer);
        } else if (value instanceof List<?> list) {
            List<String> items = new ArrayList<>();
            for (Object item : list) {
                items.add(text(item, writer));
            }
            return list.isEmpty() || list.get(0) instanceof JsonObject
                    ? enclose("[", items, "]", writer)
                    : "[" + String.join(", ", items) + "]";
        } else if (value instanceof Value scalar) {
            return scalar instanceof Value.Text text ? string(text.value()) : CodeWriter.literal(scalar);
        } else if (value instanceof Double number) {
            return JsNumbers.format(number);
        }
        return value instanceof String text ? string(text) : value.toString();
    }

    private static String enclose(String open, List<String> members, String close, CodeWriter writer) {
        return members.isEmpty() ? open + close : writer.block(open, List.of(String.join(",\n", members)), "", close);
    }

    private static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '"' -> literal.append("\\\"");
                case '\\' -> literal.append("\\\\");
                case '\n' -> literal.append("\\n");
                case '\t' -> literal.append("\\t");
                default -> CodeWriter.appendPrintable(text, i, literal);
            }
        }
        return literal.append('"').toString();
    }
}
