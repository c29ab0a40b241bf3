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

    public static JsonObject of(String key, Object value) {
        return new JsonObject().put(key, value);
    }

    public JsonObject put(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    public JsonObject putIf(boolean condition, String key, Object value) {
        return condition ? put(key, value) : this;
    }

    /** Leaves out null, and a text, a list or an object with nothing in it. */
    public JsonObject putUnlessEmpty(String key, @Nullable Object value) {
        boolean empty =
                "".equals(value) || List.of().equals(value) || (value instanceof JsonObject object && object.isEmpty());
        return value == null || empty ? this : put(key, value);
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
        StringBuilder out = new StringBuilder();
        write(this, "\n", writer.indent(), out);
        return out.toString();
    }

    /** Documents are deep and large, so they go into one buffer, and not block by block as code does. */
    private static void write(Object value, String lineStart, String indent, StringBuilder out) {
        if (value instanceof JsonObject object) {
            String inner = lineStart + indent;
            String separator = "";
            out.append('{');
            for (Map.Entry<String, Object> entry : object.entries.entrySet()) {
                CodeWriter.appendQuoted(
                        entry.getKey(), '"', out.append(separator).append(inner));
                write(entry.getValue(), inner, indent, out.append(": "));
                separator = ",";
            }
            out.append(object.isEmpty() ? "" : lineStart).append('}');
        } else if (value instanceof List<?> list) {
            boolean isBlock = !list.isEmpty() && list.get(0) instanceof JsonObject;
            String inner = isBlock ? lineStart + indent : lineStart;
            out.append('[');
            for (int i = 0; i < list.size(); i++) {
                out.append(i == 0 ? "" : ",").append(isBlock ? inner : i == 0 ? "" : " ");
                write(list.get(i), inner, indent, out);
            }
            out.append(isBlock ? lineStart : "").append(']');
        } else if (value instanceof Value.Text text) {
            CodeWriter.appendQuoted(text.value(), '"', out);
        } else if (value instanceof String text) {
            CodeWriter.appendQuoted(text, '"', out);
        } else if (value instanceof Value scalar) {
            out.append(CodeWriter.literal(scalar));
        } else {
            out.append(value instanceof Double number ? JsNumbers.format(number) : value);
        }
    }
}
