package dev.schematic.processor.render.java;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A random schematic of every kind of type that JSON can carry, and random values of it. */
final class RandomSchematic {
    private static final List<String> NAMES = List.of(
            "id",
            "first-name",
            "firstName",
            "first_name",
            "class",
            "class_",
            "2fa",
            "größe",
            "名前",
            "a b",
            "$",
            "_",
            "URL",
            "url",
            "eTag",
            "isOn",
            "on",
            "getX",
            "x",
            "hashCode",
            "wait",
            "value",
            "java",
            "Objects",
            "List",
            "requireNonNull",
            "JsonInclude",
            "\"\\u000a*/",
            "😀",
            "line\nbreak",
            "$L",
            "null",
            "record");
    private static final List<String> TYPE_NAMES = List.of(
            "String",
            "Object",
            "List",
            "Map",
            "Key",
            "Record",
            "Number",
            "Nullable",
            "JsonProperty",
            "Objects",
            "Constants",
            "Double");

    /** A definition, and a source of values that fit it. */
    private record Sample(Map<String, Object> definition, Supplier<Object> values) {}

    private final Random random;
    private final String name;
    private final Map<String, Object> shapes = new LinkedHashMap<>();
    private final Sample root;

    RandomSchematic(int seed) {
        random = new Random(seed);
        name = seed < TYPE_NAMES.size() ? TYPE_NAMES.get(seed) : "Type" + seed + "x";
        root = shape(0, 8);
    }

    String name() {
        return name;
    }

    Map<String, Object> schematic() {
        return Map.of(
                "name", name, "shapes", shapes, "attributes", root.definition().get("attributes"));
    }

    Object value() {
        return root.values().get();
    }

    private Sample shape(int depth, int size) {
        Map<String, Sample> members = new LinkedHashMap<>();
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            String attribute = pick(NAMES);
            if (!members.containsKey(attribute)) {
                Sample member = maybeNull(any(depth + 1));
                member.definition().put("optional", random.nextInt(3) == 0);
                members.put(attribute, member);
                attributes.put(attribute, member.definition());
            }
        }
        return sample("shape", Map.of("attributes", attributes), () -> {
            Map<String, Object> object = new LinkedHashMap<>();
            members.forEach((attribute, member) -> {
                Object value = member.values().get();
                if (member.definition().get("optional").equals(false) || (value != null && random.nextBoolean())) {
                    object.put(attribute, value);
                }
            });
            return object;
        });
    }

    private Sample any(int depth) {
        return switch (random.nextInt(depth > 2 ? 7 : 12)) {
            case 0 -> sample("string", Map.of(), () -> pick(NAMES));
            case 1 -> sample("number", Map.of(), () -> pick(List.of(0, -3, 2.5, 1e21)));
            case 2 -> sample("boolean", Map.of(), random::nextBoolean);
            case 3 -> sample("key", Map.of(), () -> pick(List.of(7, "7", 3_000_000_000L)));
            case 4 -> enumOf("string", List.of(pick(NAMES), pick(NAMES), "", "in-progress", "inProgress"));
            case 5 -> pick(List.of(enumOf("number", List.of(-1, 0, 2)), enumOf("number", List.of(1, 1.5))));
            case 6 -> pick(List.of(enumOf("boolean", List.of(true)), enumOf("key", List.of(1, "1"))));
            case 7 -> array(maybeNull(any(depth + 1)));
            case 8 -> map(maybeNull(any(depth + 1)));
            case 9 -> shape(depth, 3);
            case 10 -> named(shape(depth, 3));
            default -> union(List.of(any(depth + 1), any(depth + 1), any(depth + 1)));
        };
    }

    private Sample enumOf(String valueType, List<?> values) {
        return sample("enum", Map.of("valueType", valueType, "values", values), () -> pick(values));
    }

    private Sample array(Sample item) {
        return sample(
                "array",
                Map.of("valueType", item.definition()),
                () -> Stream.generate(item.values()).limit(random.nextInt(3)).toList());
    }

    private Sample map(Sample value) {
        Object keyType = pick(List.of(
                "string", "number", "key", enumOf("string", List.of("12", "b")).definition()));
        return sample(
                "object",
                Map.of("keyType", keyType, "valueType", value.definition()),
                () -> Collections.singletonMap("12", value.values().get()));
    }

    private Sample named(Sample shape) {
        String part = "Part" + shapes.size();
        shapes.put(part, shape.definition().get("attributes"));
        return sample("shape", Map.of("reference", part), shape.values());
    }

    private Sample union(List<Sample> members) {
        return sample(
                "union",
                Map.of("valueTypes", members.stream().map(Sample::definition).toList()),
                () -> pick(members).values().get());
    }

    private Sample maybeNull(Sample sample) {
        if (random.nextInt(3) > 0) {
            return sample;
        }
        sample.definition().put("nullable", true);
        return new Sample(
                sample.definition(),
                () -> random.nextBoolean() ? null : sample.values().get());
    }

    private static Sample sample(String type, Map<String, Object> settings, Supplier<Object> values) {
        Map<String, Object> definition = new TreeMap<>(settings);
        definition.put("type", type);
        return new Sample(definition, values);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
