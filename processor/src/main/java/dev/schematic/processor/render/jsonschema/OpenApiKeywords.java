package dev.schematic.processor.render.jsonschema;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.model.WireDetails;
import dev.schematic.processor.render.code.JsonObject;
import dev.schematic.processor.render.types.Enums;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What OpenAPI's tools read, where a plain JSON Schema says it otherwise or not at all. */
final class OpenApiKeywords {
    private static final String TIME = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?";

    private OpenApiKeywords() {}

    /** {@code deprecated} is only a flag, so the reason goes in the text. */
    static String descriptionOf(Doc doc) {
        String reason = doc.deprecation();
        return reason == null || reason.isEmpty() ? doc.text() : (doc.text() + "\n\nDeprecated: " + reason).strip();
    }

    /** What says a scalar's form in few words; or null. A time without an offset is no {@code date-time}. */
    static @Nullable JsonObject formOf(Scalar scalar) {
        return switch (scalar) {
            case BASE64 -> format("byte");
            case UUID -> format("uuid");
            case INSTANT, LEGACY_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME -> format("date-time");
            case LOCAL_DATE -> format("date");
            case LOCAL_DATE_TIME -> pattern("[+-]?\\d{4,}-\\d\\d-\\d\\dT" + TIME, "2025-01-31T09:30:00");
            case LOCAL_TIME -> pattern(TIME, "09:30:00");
            case INT32 -> format("int32");
            case INT64 -> format("int64");
            default -> null;
        };
    }

    /**
     * The same for a constraint. The exact patterns of these fill a screen, or differ between versions of the validator,
     * so that an upgrade would look like a breaking change.
     */
    static JsonObject keywordsOf(Rule.Match match) {
        return switch (match.name()) {
            case "emailAddress" -> format("email");
            case "url" -> format("uri");
            case "notBlank" -> JsonObject.of("pattern", "\\S");
            default -> JsonObject.of("pattern", match.regex());
        };
    }

    private static JsonObject format(String name) {
        return JsonObject.of("format", name);
    }

    /** Without an example, viewers make up one from the pattern. */
    private static JsonObject pattern(String whole, String example) {
        return JsonObject.of("pattern", "^" + whole + "$").put("examples", List.of(example));
    }

    /** Puts {@code type} before a list of values, without which generators take them for objects. */
    static JsonObject typed(List<Value> values, JsonObject schema) {
        Set<String> types = new HashSet<>(Lists.map(values, OpenApiKeywords::typeOf));
        return types.size() == 1
                ? JsonObject.of("type", types.iterator().next()).putAll(schema)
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
        List<String> descriptions = Lists.map(values, value -> byValue.getOrDefault((Value) value, ""));
        schema.putIf(!byValue.isEmpty(), "x-enum-descriptions", descriptions);
    }

    /** Null unless every member is a component that has strings for its ids, as OpenAPI demands. */
    static @Nullable JsonObject discriminator(Type.Union union, String property, SchemaDefinitions definitions) {
        JsonObject mapping = new JsonObject();
        for (Type member : union.members()) {
            if (!(member instanceof Type.Named named
                    && definitions.declaration(named.id()).type() instanceof Type.Shape shape)) {
                return null;
            }
            Type ids = requireNonNull(shape.property(property)).type();
            for (Type id : ids.alternatives()) {
                for (Value value : requireNonNull(Enums.valuesOf(id))) {
                    if (!(value instanceof Value.Text text)) {
                        return null;
                    }
                    mapping.put(text.value(), definitions.referenceTo(named.id()));
                }
            }
        }
        return JsonObject.of("propertyName", property).put("mapping", mapping);
    }

    private static String typeOf(Value value) {
        if (value instanceof Value.Numeric number) {
            return number.value() == Math.rint(number.value()) ? "integer" : "number";
        } else if (value instanceof Value.Bool) {
            return "boolean";
        }
        return value instanceof Value.Text ? "string" : "null";
    }

    /** Adds what only the comparison of two documents reads. */
    static JsonObject addDetails(WireDetails details, JsonObject schema) {
        if (!details.textFormat().isEmpty()) {
            addTextFormat(details.textFormat(), schema);
        }
        schema.putUnlessEmpty("x-aliases", details.aliases());
        List<String> ignored = details.ignored();
        return ignored == null ? schema : schema.put("x-refuses-unknown", JsonObject.of("except", ignored));
    }

    private static void addTextFormat(String format, @Nullable Object part) {
        if (part instanceof List<?> members) {
            members.forEach(member -> addTextFormat(format, member));
        } else if (part instanceof JsonObject schema) {
            Object type = schema.get("type");
            if ((type instanceof List<?> orNull ? orNull : Collections.singleton(type)).contains("string")) {
                schema.put("x-text-format", format);
            }
            List.of("anyOf", "items", "additionalProperties").forEach(key -> addTextFormat(format, schema.get(key)));
        }
    }
}
