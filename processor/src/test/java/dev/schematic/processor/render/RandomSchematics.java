package dev.schematic.processor.render;

import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes folders of schematics that use every feature, but nothing that Shapeshifter refuses or gets wrong. */
final class RandomSchematics {
    private static final List<String> PRIMITIVES = List.of(
            "string", "str", "STRING", "number", "num", "int", "Integer", "float", "boolean", "bool", "binary", "key",
            "pk", "fk");
    private static final List<String> TYPE_NAMES =
            List.of("User", "user_name", "XMLHttp", "a b", "first-name.x", "Cafe!", "$_item", "ORDER_LINE", "v2x");
    private static final List<String> ATTRIBUTE_NAMES = List.of(
            "id",
            "first_name",
            "createdAt",
            "URL",
            "$ref",
            "_x",
            "größe",
            "नाम",
            "class",
            "new",
            "a",
            "type",
            "length");
    private static final List<String> FREE_KEYS =
            List.of("x", "ab", "Model::Image", "a-b", "a b", "_a", "$a", "7", "é", "App.User", "A1");
    private static final List<Object> SCALARS = List.of(
            0,
            1,
            -7,
            2.5,
            1e21,
            1.5e-7,
            123456789012L,
            0.000001,
            3e25,
            true,
            false,
            "",
            "text",
            "12",
            "true",
            "null",
            "long ".repeat(30),
            "a \"b\" $& ${c} */",
            "é😀\t");

    /** A file that is already made, and can be referred to. */
    private record Made(String file, boolean resource, List<String> subsets) {}

    private final Random random;
    private final Options options;
    private int serial;

    private final Map<String, Made> references = new LinkedHashMap<>();
    private final Map<String, Object> shapes = new LinkedHashMap<>();
    private final Map<String, Object> constants = new LinkedHashMap<>();
    private boolean resource;

    RandomSchematics(Random random, Options options) {
        this.random = random;
        this.options = options;
    }

    /** Schematics by their file names. They refer to each other, without cycles. */
    Map<String, Object> folder() {
        Map<String, Object> files = new LinkedHashMap<>();
        List<Made> made = new ArrayList<>();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            references.clear();
            Collections.shuffle(made, random);
            made.stream().filter(other -> chance(50)).forEach(other -> references.put(unique("Ref"), other));
            List<String> subsets = new ArrayList<>();
            String file = unique(pick(List.of("a", "Z", "m_", "_"))) + ".json";
            files.put(file, schematic(subsets));
            made.add(new Made(file, resource, subsets));
        }
        return files;
    }

    private Map<String, Object> schematic(List<String> subsetNames) {
        resource = chance(70);
        shapes.clear();
        constants.clear();
        repeat(3, () -> constants.put(unique("CONST_"), chance(70) ? pick(SCALARS) : list()));
        repeat(2, () -> {
            Map<String, Object> attributes = attributes(1);
            shapes.put(unique(pick(TYPE_NAMES)), attributes);
        });
        Map<String, Object> attributes = attributes(0);
        Map<String, Object> subsets = new LinkedHashMap<>();
        repeat(2, () -> subsets.put(unique(pick(TYPE_NAMES)), subset(attributes)));
        subsetNames.addAll(subsets.keySet());
        if (!subsets.isEmpty() && chance(30)) {
            attributes.put(unique("own"), map("type", "ref", "self", true, "subset", pick(subsetNames)));
        }
        Map<String, Object> paths = new LinkedHashMap<>();
        references.forEach((key, made) -> paths.put(key, "./" + made.file()));

        Map<String, Object> schematic =
                map("name", unique(pick(TYPE_NAMES)), "attributes", attributes, "meta", meta(attributes));
        schematic.putAll(map("references", paths, "shapes", new LinkedHashMap<>(shapes), "subsets", subsets));
        schematic.putAll(map("constants", new LinkedHashMap<>(constants), "imports", imports()));
        return schematic;
    }

    private Map<String, Object> meta(Map<String, Object> attributes) {
        Map<String, Object> meta = new LinkedHashMap<>();
        repeat(2, () -> meta.put(pick(FREE_KEYS), chance(70) ? pick(SCALARS) : list()));
        if (resource) {
            meta.put("resourceName", unique("things/"));
        }
        if (chance(10)) {
            meta.put("primaryKey", null);
        }
        if (chance(50)) {
            meta.put(
                    "primaryKey",
                    chance(70)
                            ? pick(List.of("id", "", pick(List.copyOf(attributes.keySet()))))
                            : some(attributes.keySet()));
        }
        return meta;
    }

    private List<Object> imports() {
        List<Object> imports = new ArrayList<>();
        repeat(
                2,
                () -> imports.add(pick(List.of(
                        map("path", "../models/Shared", "default", "Shared"),
                        map("path", "./one.js", "default", unique(pick(List.of("One", "* as all")))),
                        map("path", "some", "named", List.of(unique("a"), "b as " + unique("c"))),
                        map("path", "@scope/both", "default", unique("Both"), "named", List.of(unique("d")))))));
        return imports;
    }

    private Object subset(Map<String, Object> attributes) {
        List<String> names = some(attributes.keySet());
        if (chance(40)) {
            return names;
        }
        Map<String, Object> nullable = new LinkedHashMap<>();
        Map<String, Object> optional = new LinkedHashMap<>();
        for (String name : some(names)) {
            boolean isEnum =
                    attributes.get(name) instanceof Map<?, ?> definition && "enum".equals(definition.get("type"));
            nullable.put(name, chance(50) && (!isEnum || keepsNullInEnums()));
        }
        some(names).forEach(name -> optional.put(name, chance(50)));
        return map("attributes", names, "nullable", nullable, "optional", optional);
    }

    private Map<String, Object> attributes(int depth) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        for (int count = 1 + random.nextInt(depth == 0 ? 7 : 3); count > 0; count--) {
            Object definition = definition(depth);
            // Enums are named after their attributes, so only the outermost names can do without a number.
            String name = depth == 0 && chance(50) ? pick(ATTRIBUTE_NAMES) : unique(pick(ATTRIBUTE_NAMES));
            if (String.valueOf(definition).contains("enum")) {
                // In the name of an enum, Shapeshifter drops the letters beyond ASCII.
                name = name.matches("\\p{ASCII}*") ? name : unique("plain");
            }
            attributes.put(definition instanceof String && chance(10) ? unique("") : name, definition);
        }
        return attributes;
    }

    private Object definition(int depth) {
        if (chance(20)) {
            return pick(PRIMITIVES);
        }
        if (depth == 0 && chance(20)) {
            return withModifiers(reference());
        }
        Map<String, Object> definition = switch (random.nextInt(depth < 3 ? 11 : 5)) {
            case 0 -> map("type", pick(PRIMITIVES));
            case 1 ->
                map(
                        "type",
                        pick(List.of("instance", "inst")),
                        "contract",
                        pick(List.of("Date", "Shared", "Intl.Locale")));
            case 2 -> enumeration();
            case 3 -> reference();
            case 4 -> shapes.isEmpty() ? reference() : shapeReference();
            case 5, 6 -> map("type", pick(List.of("array", "arr", "list")), "valueType", definition(depth + 1));
            case 7 -> object(depth);
            case 8 -> map("type", pick(List.of("shape", "struct")), "attributes", attributes(depth + 1));
            case 9 -> map("type", "union", "valueTypes", several(() -> definition(depth + 1)));
            default -> polymorph();
        };
        return withModifiers(definition);
    }

    private Map<String, Object> withModifiers(Map<String, Object> definition) {
        for (String modifier : List.of("nullable", "optional")) {
            if (chance(30)) {
                definition.putIfAbsent(modifier, chance(60));
            }
        }
        return definition;
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> object =
                map("type", pick(List.of("object", "obj", "map")), "valueType", definition(depth + 1));
        if (chance(60)) {
            object.put("keyType", pick(List.of("string", "str", "int", "number", "key", "fk")));
        }
        return object;
    }

    private Map<String, Object> enumeration() {
        // Shapeshifter makes a TypeScript enum even of booleans.
        boolean writesEnums = options.has(Format.TYPESCRIPT) && options.isOn(Option.ENUMS);
        Map<String, Object> definition = switch (random.nextInt(writesEnums ? 2 : 3)) {
            case 0 -> map("valueType", spelling("string", "str", "String"), "values", words());
            case 1 ->
                map(
                        "valueType",
                        spelling("number", "int", "float", "num"),
                        "values",
                        several(() -> pick(List.of(0, 1, -2, 2.5, 1e21))));
            default -> map("valueType", spelling("boolean", "bool", "binary"), "values", several(random::nextBoolean));
        };
        List<String> usable = constants.keySet().stream()
                .filter(name -> !(constants.get(name) instanceof List))
                .toList();
        if (!usable.isEmpty() && !options.has(Format.FLOW) && !options.has(Format.TYPESCRIPT) && chance(50)) {
            definition = map(
                    "valueType",
                    "number",
                    "constant",
                    true,
                    "values",
                    several(() -> chance(70) ? pick(usable) : pick(List.of(0, -2, 2.5))));
        }
        definition.put("type", "enum");
        if (!keepsNullInEnums()) {
            definition.put("nullable", false);
        }
        return definition;
    }

    private Object spelling(String... names) {
        return chance(80) ? pick(List.of(names)) : map("type", pick(List.of(names)));
    }

    private List<String> words() {
        List<String> words =
                new ArrayList<>(some(List.of("on", "OFF", "é_", "$", "true", "null", "class", "in_progress", "A")));
        words.add(unique("last"));
        return words;
    }

    private boolean keepsNullInEnums() {
        return !options.has(Format.FLOW) && (!options.has(Format.TYPESCRIPT) || options.isOn(Option.ENUMS));
    }

    private Map<String, Object> reference() {
        Map<String, Object> reference = target(false);
        Made made = references.get(reference.get("reference"));
        if ((made != null && !made.resource()) || chance(15)) {
            reference.put("export", false);
        }
        if (chance(40)) {
            reference.put("relation", pick(List.of("", "hasOne", "hasMany", "belongsTo", "belongsToMany")));
        }
        return reference;
    }

    private Map<String, Object> target(boolean onlyResources) {
        List<String> keys = references.keySet().stream()
                .filter(key -> !onlyResources || references.get(key).resource())
                .toList();
        if (keys.isEmpty() || chance(15)) {
            return map("type", "ref", "self", true);
        }
        String key = pick(keys);
        List<String> subsets = references.get(key).subsets();
        return map(
                "type", "reference", "reference", key, "subset", subsets.isEmpty() || chance(60) ? "" : pick(subsets));
    }

    private Map<String, Object> shapeReference() {
        return map("type", "shape", "reference", pick(List.copyOf(shapes.keySet())));
    }

    private Map<String, Object> polymorph() {
        boolean related = resource && options.isOn(Option.SCHEMAS);
        List<Object> members = new ArrayList<>();
        List<String> names = new ArrayList<>(FREE_KEYS);
        Collections.shuffle(names, random);
        for (String name : names.subList(0, 1 + random.nextInt(3))) {
            Map<String, Object> member =
                    !related && !shapes.isEmpty() && chance(40) ? shapeReference() : target(related);
            member.put("name", name);
            members.add(withModifiers(member));
        }
        Map<String, Object> polymorph = map("type", pick(List.of("polymorph", "poly", "morph")), "valueTypes", members);
        if (chance(30)) {
            polymorph.put("keySuffix", pick(List.of("_id", "_fk", "Key")));
        }
        if (chance(30)) {
            polymorph.put("typeSuffix", pick(List.of("_type", "_model")));
        }
        return polymorph;
    }

    private List<Object> list() {
        List<Object> list = new ArrayList<>();
        repeat(3, () -> list.add(chance(10) ? null : chance(15) ? list() : pick(SCALARS)));
        return list;
    }

    private List<Object> several(Supplier<Object> item) {
        return Stream.generate(item).limit(1 + random.nextInt(3)).toList();
    }

    private List<String> some(Collection<String> names) {
        List<String> some = new ArrayList<>(names);
        Collections.shuffle(some, random);
        return some.subList(0, random.nextInt(some.size() + 1));
    }

    private void repeat(int most, Runnable action) {
        for (int count = random.nextInt(most + 1); count > 0; count--) {
            action.run();
        }
    }

    /** The numbers all have the same length, so that no name is another with a union member's position after it. */
    private String unique(String stem) {
        return stem + (10_000 + serial++);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
