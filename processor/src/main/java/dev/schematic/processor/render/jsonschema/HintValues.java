package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.render.code.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Annotations give defaults and examples as text, where OpenAPI wants a value of its type. */
public final class HintValues {
    /** A comma that is not between quotes. */
    private static final Pattern JSON_SEPARATOR = Pattern.compile(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

    private HintValues() {}

    /** Null for empty text, and for text that is not of the schema's type. */
    public static @Nullable Object of(String text, JsonObject schema) {
        if (text.isEmpty()) {
            return null;
        }
        String type = String.valueOf(schema.get("type") instanceof List<?> orNull ? orNull.get(0) : schema.get("type"));
        return switch (type) {
            case "integer", "number" -> number(text, type.equals("integer"));
            case "boolean" ->
                (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) ? Boolean.valueOf(text) : null;
            case "array" -> schema.get("items") instanceof JsonObject items ? list(text, items) : null;
            case "object" -> null;
            case "string" -> text;
            // A reference, which is to an enum unless the example is JSON.
            default -> text.startsWith("{") || text.startsWith("[") ? null : text;
        };
    }

    private static @Nullable Object number(String text, boolean whole) {
        try {
            double number = new BigDecimal(text.strip()).doubleValue();
            return Double.isFinite(number) && (!whole || number == Math.rint(number)) ? number : null;
        } catch (NumberFormatException noNumber) {
            return null;
        }
    }

    private static @Nullable Object list(String text, JsonObject items) {
        List<Object> values = new ArrayList<>();
        boolean json = text.startsWith("[") && text.endsWith("]");
        String[] parts = json ? JSON_SEPARATOR.split(text.substring(1, text.length() - 1), -1) : text.split(",", -1);
        for (String part : parts) {
            String item = part.strip();
            boolean quoted = json && item.length() > 1 && item.startsWith("\"") && item.endsWith("\"");
            Object value = of(quoted ? item.substring(1, item.length() - 1) : item, items);
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        return values;
    }
}
