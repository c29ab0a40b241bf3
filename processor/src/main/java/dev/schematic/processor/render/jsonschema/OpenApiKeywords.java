package dev.schematic.processor.render.jsonschema;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.JsonObject;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What OpenAPI's tools read, where a plain JSON Schema says it otherwise or not at all. */
final class OpenApiKeywords {
    private OpenApiKeywords() {}

    /** A component's name has only ASCII letters and digits, and any of {@code . _ -}. */
    static String componentName(String name) {
        StringBuilder allowed = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFD).toCharArray()) {
            if (c < 0x80) {
                allowed.append(c == '$' ? '_' : c);
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                allowed.append(c == '\u00df' ? "ss" : "u" + Integer.toHexString(c));
            }
        }
        return allowed.toString();
    }

    /** {@code deprecated} is only a flag, so the reason goes in the text. */
    static String descriptionOf(Doc doc) {
        String reason = doc.deprecation();
        return reason == null || reason.isEmpty() ? doc.text() : (doc.text() + "\n\nDeprecated: " + reason).strip();
    }

    /** The format that says all there is to say of a scalar. A time without an offset is no {@code date-time}. */
    static @Nullable String formatOf(Scalar scalar) {
        return switch (scalar) {
            case BASE64 -> "byte";
            case UUID -> "uuid";
            case INSTANT, LEGACY_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME -> "date-time";
            case LOCAL_DATE -> "date";
            case INT32 -> "int32";
            case INT64 -> "int64";
            default -> null;
        };
    }

    /** Puts {@code type} before a list of values, without which generators take them for objects. */
    static JsonObject typed(List<Value> values, JsonObject schema) {
        Set<String> types = new LinkedHashSet<>();
        for (Value value : values) {
            types.add(typeOf(value));
        }
        return types.size() == 1
                ? new JsonObject().put("type", types.iterator().next()).putAll(schema)
                : schema;
    }

    /** Whether null can be listed beside the schema's type, because its other keywords let null pass. */
    static boolean canListNull(JsonObject schema) {
        return schema.get("type") instanceof String type
                && !type.equals("null")
                && Collections.disjoint(schema.keys(), Set.of("const", "enum"));
    }

    static void describeMembers(Declaration.OfEnum declared, JsonObject schema) {
        if (!(schema.get("enum") instanceof List<?> values)) {
            return;
        }
        Map<Value, String> byValue = new HashMap<>();
        for (Declaration.Member member : declared.members()) {
            if (!member.doc().isEmpty()) {
                byValue.putIfAbsent(member.value(), descriptionOf(member.doc()));
            }
        }
        if (!byValue.isEmpty()) {
            schema.put(
                    "x-enum-descriptions",
                    values.stream()
                            .map(value -> byValue.getOrDefault((Value) value, ""))
                            .toList());
        }
    }

    /** Null unless every member is a component that has strings for its ids, as OpenAPI demands. */
    static @Nullable JsonObject discriminator(Type.Union union, String property, SchemaDefinitions definitions) {
        JsonObject mapping = new JsonObject();
        for (Type member : union.members()) {
            if (!(member instanceof Type.Named named
                    && definitions.declaration(named.id()) instanceof Declaration.OfType declared
                    && declared.type() instanceof Type.Shape shape)) {
                return null;
            }
            for (Type id :
                    TypeTree.flatten(requireNonNull(shape.property(property)).type())) {
                for (Value value : valuesOf(id)) {
                    if (!(value instanceof Value.Text text)) {
                        return null;
                    }
                    mapping.put(text.value(), definitions.referenceTo(named.id()));
                }
            }
        }
        return new JsonObject().put("propertyName", property).put("mapping", mapping);
    }

    private static List<Value> valuesOf(Type type) {
        if (type instanceof Type.Literal literal) {
            return List.of(literal.value());
        }
        return type instanceof Type.InlineEnum inline ? inline.values() : List.of();
    }

    private static String typeOf(Value value) {
        if (value instanceof Value.Numeric number) {
            return number.value() == Math.rint(number.value()) ? "integer" : "number";
        } else if (value instanceof Value.Bool) {
            return "boolean";
        }
        return value instanceof Value.Text ? "string" : "null";
    }
}
