package dev.schematic.processor.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The schemas of a random API, which refer to each other, and random edits of them. {@code T0} is what is sent. */
final class RandomApi {
    private static final String PREFIX = "#/components/schemas/";
    private static final int OBJECTS = 4;
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final List<String> WORDS = List.of("a", "b", "cc", "DDD");

    private final Random random;
    private final ObjectNode schemas = Compared.JSON.createObjectNode();

    RandomApi(Random random) {
        this.random = random;
        for (int i = 0; i < OBJECTS; i++) {
            ObjectNode object = object(2);
            object.withObjectProperty("properties").putObject("kind").put("const", "t" + i);
            object.withArrayProperty("required").add("kind");
            schemas.set("T" + i, object);
        }
        schemas.set("Choice", words());
        schemas.set("Union", tagged());
    }

    ObjectNode schemas() {
        return schemas;
    }

    /** A copy of the schemas with one or two edits. */
    ObjectNode edited() {
        ObjectNode copy = schemas.deepCopy();
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<ObjectNode> all = new ArrayList<>();
            copy.forEach(schema -> collect(schema, all));
            edit(all.get(random.nextInt(all.size())), copy);
        }
        return copy;
    }

    /** A copy that allows the same values, under other names and in other words. */
    ObjectNode respelt() throws IOException {
        ObjectNode copy = schemas.deepCopy();
        List<ObjectNode> all = new ArrayList<>();
        copy.forEach(schema -> collect(schema, all));
        for (ObjectNode schema : all) {
            if (schema.get("anyOf") instanceof ArrayNode members) {
                members.add(members.remove(0));
            } else if (schema.has("type") && random.nextInt(3) == 0) {
                ObjectNode inner = schema.deepCopy();
                schema.removeAll().putArray("allOf").add(inner);
            }
            schema.put("description", "Other words.");
        }
        return (ObjectNode) Compared.JSON.readTree(copy.toString().replaceAll("\\bT([1-9])", "Renamed$1"));
    }

    private static void collect(JsonNode node, List<ObjectNode> into) {
        if (node instanceof ObjectNode schema) {
            into.add(schema);
            for (String list : List.of("properties", "anyOf", "prefixItems")) {
                schema.path(list).forEach(inner -> collect(inner, into));
            }
            collect(schema.get("items"), into);
            collect(schema.get("additionalProperties"), into);
        }
    }

    private void edit(ObjectNode schema, ObjectNode all) {
        boolean named = all.valueStream().anyMatch(schema::equals);
        String type = schema.path("type").asText();
        if (schema.path("const").asText().matches("t\\d") || random.nextInt(12) == 0) {
            schema.put("description", "Edited.");
        } else if (!named && random.nextInt(4) == 0) {
            ObjectNode other = random.nextBoolean() ? schema(1) : anyOf(schema.deepCopy(), schema(0));
            schema.removeAll().setAll(other);
        } else if (schema.has("oneOf")) {
            schema.setAll(tagged());
        } else if (schema.get("anyOf") instanceof ArrayNode members && members.size() > 1) {
            members.remove(random.nextInt(members.size()));
        } else if (schema.has("enum")) {
            schema.setAll(words());
        } else if (schema.has("properties")) {
            editObject(schema);
        } else if (!type.isEmpty()) {
            schema.remove(List.of("minimum", "maximum", "exclusiveMinimum", "minLength", "maxLength", "pattern"));
            limit(type.equals("integer") && random.nextInt(4) == 0 ? schema.put("type", "number") : schema);
        }
    }

    private void editObject(ObjectNode schema) {
        String name = pick(NAMES);
        ObjectNode properties = schema.withObjectProperty("properties");
        ArrayNode required = schema.withArrayProperty("required");
        required.removeIf(listed -> listed.asText().equals(name));
        switch (random.nextInt(6)) {
            case 0 -> properties.remove(name);
            case 1 -> {
                if (schema.remove("additionalProperties") == null) {
                    schema.set("additionalProperties", random.nextBoolean() ? schema.booleanNode(false) : schema(0));
                }
            }
            default -> properties.putIfAbsent(name, schema(1));
        }
        if (properties.has(name) && random.nextBoolean()) {
            required.add(name);
        }
    }

    private ObjectNode schema(int depth) {
        return switch (random.nextInt(depth > 0 ? 16 : 9)) {
            case 0, 1 -> limit(typed("string"));
            case 2, 3 -> limit(typed("integer"));
            case 4 -> limit(typed("number"));
            case 5 -> typed(random.nextBoolean() ? "boolean" : "null");
            case 6 -> random.nextBoolean() ? words() : reference("Choice");
            case 7 -> anyOf(reference(random.nextBoolean() ? "Union" : "T" + random.nextInt(OBJECTS)), typed("null"));
            case 8 -> random.nextInt(3) == 0 ? schemas.objectNode() : limit(typed("string"));
            case 9 -> limit(typed("array").set("items", schema(depth - 1)));
            case 10 -> typed("array").set("items", reference("T" + random.nextInt(OBJECTS)));
            case 11 -> map(depth);
            case 12 -> object(depth - 1);
            case 13 -> {
                ObjectNode tuple = typed("array").put("minItems", 2).put("items", false);
                tuple.putArray("prefixItems").add(schema(0)).add(schema(0));
                yield tuple;
            }
            default -> anyOf(schema(depth - 1), schema(depth - 1));
        };
    }

    private ObjectNode object(int depth) {
        ObjectNode object = typed("object");
        ObjectNode properties = object.putObject("properties");
        for (String name : NAMES) {
            if (random.nextInt(3) > 0) {
                properties.set(name, schema(depth));
                if (random.nextBoolean()) {
                    object.withArrayProperty("required").add(name);
                }
            }
        }
        return object;
    }

    private ObjectNode map(int depth) {
        ObjectNode map = limit(typed("object").set("additionalProperties", schema(depth - 1)));
        return random.nextBoolean() ? map : map.set("propertyNames", reference("Choice"));
    }

    private ObjectNode limit(ObjectNode schema) {
        List<String> keywords = switch (schema.path("type").asText()) {
            case "string" -> List.of("minLength", "maxLength");
            case "integer", "number" -> List.of(random.nextBoolean() ? "minimum" : "exclusiveMinimum", "maximum");
            case "array" -> List.of("minItems", "maxItems");
            case "object" -> List.of("minProperties", "maxProperties");
            default -> List.of();
        };
        for (int i = 0; i < keywords.size(); i++) {
            if (random.nextInt(3) == 0) {
                schema.put(keywords.get(i), 2 * i + random.nextInt(2));
            }
        }
        boolean patterned = keywords.contains("minLength") && random.nextInt(4) == 0;
        return patterned ? schema.put("pattern", pick(List.of("^[a-z]*$", "^[^a]*$"))) : schema;
    }

    private ObjectNode words() {
        ObjectNode schema = schemas.objectNode();
        ArrayNode values = schema.putArray("enum").add(WORDS.get(0));
        WORDS.stream().skip(1).filter(word -> random.nextBoolean()).forEach(values::add);
        return schema;
    }

    private ObjectNode tagged() {
        ObjectNode union = schemas.objectNode();
        ArrayNode members = union.putArray("oneOf").add(reference("T1"));
        IntStream.range(2, OBJECTS).filter(i -> random.nextBoolean()).forEach(i -> members.add(reference("T" + i)));
        return union;
    }

    private ObjectNode anyOf(ObjectNode first, ObjectNode second) {
        ObjectNode union = schemas.objectNode();
        union.putArray("anyOf").add(first).add(second);
        return union;
    }

    private ObjectNode typed(String type) {
        return schemas.objectNode().put("type", type);
    }

    private ObjectNode reference(String name) {
        return schemas.objectNode().put("$ref", PREFIX + name);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
