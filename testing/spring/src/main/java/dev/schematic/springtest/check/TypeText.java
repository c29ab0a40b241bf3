package dev.schematic.springtest.check;

import static java.util.stream.Collectors.joining;

import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types and values, as a message shows them. */
public final class TypeText {
    private static final int MOST_VALUES = 12;
    private static final int LONGEST_TEXT = 60;

    private TypeText() {}

    /** Much as TypeScript spells it. */
    public static String of(Schema type) {
        if (!type.name().isEmpty()) {
            return type.name();
        } else if (!type.json().list("anyOf").isEmpty()) {
            return type.json().list("anyOf").stream()
                    .map(member -> of(new Schema(type.contract(), member)))
                    .collect(joining(" | "));
        } else if (!type.values().isEmpty()) {
            return valuesOf(List.of(type));
        }
        Schema item = type.item();
        Schema rest = type.rest();
        Schema keys = type.keys();
        return switch (type.type()) {
            case "" -> type.json().get("not") != null ? "never" : "unknown";
            case "integer" -> "number";
            case "array" ->
                item != null
                        ? "Array<" + of(item) + ">"
                        : type.slots().stream().map(TypeText::of).collect(joining(", ", "[", "]"));
            case "object" ->
                rest != null && !type.hasProperties()
                        ? "Record<" + keysOf(keys) + ", " + of(rest) + ">"
                        : "{ " + String.join(", ", type.properties().keySet()) + " }";
            default -> type.type();
        };
    }

    /** Such as {@code "a" | "b"}. */
    public static String valuesOf(List<Schema> types) {
        List<String> values = types.stream()
                .flatMap(type -> type.members().stream())
                .flatMap(member -> member.values().stream())
                .map(TypeText::literal)
                .distinct()
                .toList();
        return values.stream().limit(MOST_VALUES).collect(joining(" | "))
                + (values.size() > MOST_VALUES ? " | ..." : "");
    }

    public static String literal(JsonValue scalar) {
        return scalar.isString() ? quote(scalar.asString()) : scalar.asString();
    }

    /** Such as {@code a string}, which gives nothing of the value away. */
    public static String kindOf(JsonValue value) {
        return switch (value.kind()) {
            case NULL -> "null";
            case ARRAY, OBJECT -> "an " + value.kind().getName();
            default -> "a " + value.kind().getName();
        };
    }

    /** On one line, and not too long. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_TEXT).forEach(c -> {
            if (Character.isISOControl(c)) {
                quoted.append(String.format("\\u%04x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > LONGEST_TEXT ? "...\"" : "\"");
    }

    private static String keysOf(@Nullable Schema keys) {
        if (keys == null) {
            return "string";
        }
        return keys.json().get("pattern") != null ? "number" : of(keys);
    }
}
