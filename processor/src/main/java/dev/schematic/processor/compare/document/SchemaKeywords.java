package dev.schematic.processor.compare.document;

import dev.schematic.processor.diagnostic.Hints;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the keywords of one schema that say what a value is, as opposed to those that combine schemas.
 *
 * @param inner gives the schema of a property or an item
 */
record SchemaKeywords(DocumentContext context, Function<DocumentNode, WireSchema> inner) {
    private static final Set<String> UNDERSTOOD = words("""
            type enum const format pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength
            items prefixItems minItems maxItems uniqueItems properties required additionalProperties propertyNames
            minProperties maxProperties""");
    private static final Set<String> COMPARED_AS_WRITTEN = words("""
            if then else contains minContains maxContains patternProperties dependentRequired dependentSchemas
            dependencies additionalItems unevaluatedProperties unevaluatedItems $dynamicRef $recursiveRef""");
    private static final Set<String> NOT_ABOUT_THE_VALUE = words("""
            $ref allOf anyOf oneOf not discriminator nullable readOnly writeOnly title description summary deprecated
            default example examples externalDocs xml contentMediaType contentEncoding $comment $schema $defs definitions""");
    private static final Set<String> FORMATS_THAT_ALLOW_ALL = words("password float double decimal");
    private static final Map<String, Integer> BITS = Map.of("int8", 8, "int16", 16, "int32", 32, "int64", 64);
    private static final List<String> TYPES =
            List.of("object", "array", "string", "number", "boolean", "null", "integer");

    /** Null where the schema has no such keyword. */
    @Nullable
    List<SchemaCase> casesOf(DocumentNode schema) {
        boolean any = false;
        List<OpaqueKeyword> asWritten = new ArrayList<>(0);
        for (Object key : schema.map().keySet()) {
            String keyword = key.toString();
            if (UNDERSTOOD.contains(keyword)) {
                any = true;
            } else if (!NOT_ABOUT_THE_VALUE.contains(keyword) && !keyword.startsWith("x-")) {
                context.passOver(schema, keyword);
                if (COMPARED_AS_WRITTEN.contains(keyword)) {
                    asWritten.add(OpaqueKeyword.of(schema.at(keyword)));
                }
            }
        }
        if (!any && asWritten.isEmpty()) {
            return null;
        }
        List<SchemaCase> cases = casesOfType(schema);
        for (SchemaCase each : cases) {
            switch (each.kind) {
                case OBJECT -> readObject(schema, each);
                case ARRAY -> readArray(schema, each);
                case STRING -> readString(schema, each);
                case NUMBER -> readNumber(schema, each);
                case BOOLEAN, NULL -> {}
            }
            asWritten.forEach(each::demand);
        }
        if (schema.has("enum")) {
            keepOnly(schema.at("enum").items(), schema.at("enum"), cases);
        }
        if (schema.has("const")) {
            keepOnly(List.of(schema.at("const")), schema.at("const"), cases);
        }
        return cases;
    }

    private static List<SchemaCase> casesOfType(DocumentNode schema) {
        DocumentNode type = schema.at("type");
        if (!type.exists()) {
            // Tools that leave it out beside properties mean an object.
            return schema.has("properties")
                    ? new ArrayList<>(List.of(new SchemaCase(JsonKind.OBJECT, schema)))
                    : SchemaCase.ofEveryKind(schema);
        }
        List<SchemaCase> cases = new ArrayList<>(2);
        for (DocumentNode name : type.value() instanceof List ? type.items() : List.of(type)) {
            // YAML reads the word as a value unless it is in quotes.
            String word = name.text("null");
            if (!TYPES.contains(word)) {
                throw name.malformed("is \"" + word + "\", which is not a type. " + Hints.choose(word, TYPES));
            }
            boolean integer = word.equals("integer");
            SchemaCase added =
                    new SchemaCase(integer ? JsonKind.NUMBER : JsonKind.valueOf(word.toUpperCase(Locale.ROOT)), schema);
            added.integer = integer;
            cases.add(added);
        }
        return cases;
    }

    private static void keepOnly(List<DocumentNode> listed, DocumentNode keyword, List<SchemaCase> cases) {
        Map<JsonKind, Set<Object>> byKind = new EnumMap<>(JsonKind.class);
        for (DocumentNode item : listed) {
            JsonKind kind = JsonKind.of(item.value());
            // Adding zero makes -0 and 0 one value.
            Object value = kind == JsonKind.NUMBER ? Double.valueOf(item.number() + 0.0) : item.value();
            byKind.computeIfAbsent(kind, absent -> new LinkedHashSet<>()).add(value == null ? kind : value);
        }
        for (Iterator<SchemaCase> remaining = cases.iterator(); remaining.hasNext(); ) {
            SchemaCase each = remaining.next();
            Set<Object> values = byKind.getOrDefault(each.kind, new HashSet<>());
            if (each.values != null) {
                values.retainAll(each.values);
            }
            if (values.isEmpty()) {
                remaining.remove();
            } else if (each.kind.isContainer()) {
                each.demand(OpaqueKeyword.of(keyword));
            } else if (each.kind != JsonKind.NULL) {
                each.values = values;
            }
        }
    }

    private void readObject(DocumentNode schema, SchemaCase object) {
        readSize(schema, "minProperties", "maxProperties", object);
        object.keys = optional(schema.at("propertyNames").labelled(" (keys)"));
        object.rest = optional(schema.at("additionalProperties").labelled(".*"));
        if (schema.has("x-refuses-unknown")) {
            Set<String> ignored = new HashSet<>();
            schema.at("x-refuses-unknown").at("except").items().forEach(name -> ignored.add(name.text()));
            object.ignored = ignored;
        }
        if (!schema.has("properties") && !schema.has("required")) {
            return;
        }
        Map<String, WireSchema> properties = new LinkedHashMap<>();
        for (DocumentNode property : schema.at("properties").entries()) {
            boolean inherited = property.value() instanceof Map && property.has("x-declared-in");
            DocumentNode named = inherited
                    ? property.titled(property.at("x-declared-in").text() + "." + property.key())
                    : property.labelled("." + property.key());
            properties.put(property.key(), inner.apply(named));
        }
        object.required = new LinkedHashSet<>();
        for (DocumentNode name : schema.at("required").items()) {
            object.required.add(name.text());
            properties.putIfAbsent(name.text(), object.rest());
        }
        object.properties = properties;
    }

    private void readArray(DocumentNode schema, SchemaCase array) {
        readSize(schema, "minItems", "maxItems", array);
        array.prefix = new ArrayList<>(0);
        for (DocumentNode item : schema.at("prefixItems").items()) {
            array.prefix.add(inner.apply(item.labelled("[" + item.key() + "]")));
        }
        if (Objects.equals(schema.at("items").value(), false)) {
            array.range = array.range.and(Interval.upTo(array.prefix.size(), false));
        } else {
            array.rest = optional(schema.at("items").labelled("[]"));
        }
        if (schema.isOn("uniqueItems")) {
            array.demand(OpaqueKeyword.of(schema.at("uniqueItems")));
        }
    }

    private void readString(DocumentNode schema, SchemaCase string) {
        readSize(schema, "minLength", "maxLength", string);
        if (schema.has("pattern")) {
            string.demand(new OpaqueKeyword("pattern", schema.at("pattern").text()));
        }
        String format = schema.at("format").text("");
        if (!format.isEmpty() && !FORMATS_THAT_ALLOW_ALL.contains(format)) {
            string.demand(new OpaqueKeyword("format", format));
        }
        if (schema.has("contentEncoding") && format.isEmpty()) {
            string.demand(OpaqueKeyword.of(schema.at("contentEncoding")));
        }
        if (context.vocabulary() == DocumentDetail.VERSION_2 && schema.has("x-text-format")) {
            string.demand(new OpaqueKeyword(
                    OpaqueKeyword.TEXT_FORMAT, schema.at("x-text-format").text()));
        }
    }

    private static void readNumber(DocumentNode schema, SchemaCase number) {
        String format = schema.at("format").text("");
        number.floatBits = format.equals("float") ? Float.SIZE : format.equals("double") ? Double.SIZE : 0;
        Integer bits = BITS.get(format);
        if (bits != null) {
            number.range = Interval.closed(-Math.pow(2, bits - 1), Math.pow(2, bits - 1) - 1);
        }
        readBound(schema.at("minimum"), schema.at("exclusiveMinimum"), Interval::from, number);
        readBound(schema.at("maximum"), schema.at("exclusiveMaximum"), Interval::upTo, number);
        if (schema.has("multipleOf")) {
            number.demand(new OpaqueKeyword(
                    "multipleOf", OpaqueKeyword.spell(schema.at("multipleOf").number())));
        }
    }

    /** In OpenAPI 3.0 the exclusive keyword is a flag for the other one. */
    private static void readBound(
            DocumentNode inclusive,
            DocumentNode exclusive,
            BiFunction<Double, Boolean, Interval> side,
            SchemaCase number) {
        boolean flag = exclusive.value() instanceof Boolean;
        if (inclusive.exists()) {
            number.range = number.range.and(side.apply(inclusive.number(), flag && exclusive.flag(false)));
        }
        if (exclusive.exists() && !flag) {
            number.range = number.range.and(side.apply(exclusive.number(), true));
        }
    }

    private static void readSize(DocumentNode schema, String min, String max, SchemaCase sized) {
        if (schema.has(min)) {
            sized.range = sized.range.and(Interval.from(schema.at(min).number(), false));
        }
        // This is how Swagger writes a @Size that has no maximum.
        if (schema.has(max) && schema.at(max).number() < Integer.MAX_VALUE) {
            sized.range = sized.range.and(Interval.upTo(schema.at(max).number(), false));
        }
    }

    private @Nullable WireSchema optional(DocumentNode schema) {
        return schema.exists() ? inner.apply(schema) : null;
    }

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" "));
    }
}
