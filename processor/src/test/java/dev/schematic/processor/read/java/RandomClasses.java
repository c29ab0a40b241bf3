package dev.schematic.processor.read.java;

import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a package of random classes that mix Jackson's features, each with a way to make samples of it. */
final class RandomClasses {
    private static final List<String> NAMES = List.of(
            "id",
            "name",
            "eTag",
            "URL",
            "htmlURLText",
            "xPos",
            "isOpen",
            "a",
            "item2Count",
            "_hidden",
            "first_name",
            "Title",
            "userID",
            "kind");
    private static final List<String> STRATEGIES =
            List.of("SnakeCase", "KebabCase", "UpperCamelCase", "LowerCase", "UpperSnakeCase", "LowerDotCase");
    private static final List<String> INCLUDES =
            List.of("NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT", "ALWAYS");

    private final Random random;
    private final RandomMapper mapper;
    private final StringBuilder source = new StringBuilder("interface Brief {} interface Detail extends Brief {}\n");
    private final List<Sample> declared = new ArrayList<>();
    private final List<Sample> objects = new ArrayList<>();
    private final List<String> roots = new ArrayList<>();

    /** A type, a value of it with nothing null, empty or zero, and one that is as bare as the type allows. */
    private record Sample(String type, String full, String bare) {}

    private record Member(String name, Sample sample, List<String> annotations) {
        String capitalized() {
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }
    }

    RandomClasses(long seed) {
        this(seed, null);
    }

    /** @param mapper null where the options alone set the mapper up */
    RandomClasses(long seed, RandomMapper mapper) {
        this.mapper = mapper;
        random = new Random(seed);
        source.append("record Box<T>(T item, List<T> more) {}\n");
        for (int i = 0; i < 7; i++) {
            String name = "T" + i;
            switch (i == 0 ? 0 : random.nextInt(7)) {
                case 0 -> addEnum(name);
                case 1 -> {
                    // A mapper's static typing is not followed into type arguments or nested containers.
                    if (mapper == null || !mapper.switchesOn(JacksonFeature.USE_STATIC_TYPING)) {
                        addHierarchy(name);
                    }
                }
                case 2, 3 -> addObject(name, record(name, "", classAnnotations()));
                default -> addObject(name, bean(name, "", classAnnotations()));
            }
        }
    }

    /** {@code Samples.all()} gives the full and then the bare sample of each of the {@link #roots()}. */
    String source() {
        String samples = roots.stream()
                .map(root -> root + ".make(true), " + root + ".make(false)")
                .collect(Collectors.joining(", "));
        String classes = roots.stream().map(root -> root + ".class").collect(Collectors.joining(", "));
        return source + (mapper == null ? "" : mapper.source()) + "@SchematicSource(classes = {" + classes
                + "}) class Samples { static List<Object> all() { return List.of(" + samples + "); } }\n";
    }

    List<String> roots() {
        return roots;
    }

    private void addObject(String name, String code) {
        source.append(code);
        Sample sample = new Sample(name, name + ".make(true)", name + ".make(false)");
        declared.add(sample);
        objects.add(sample);
        roots.add(name);
    }

    private void addEnum(String name) {
        String naming = chance(4)
                ? both("annotation.EnumNaming(%s.EnumNamingStrategies." + pick(STRATEGIES) + "Strategy.class)")
                : "";
        String extra = pick(List.of(
                "",
                "@JsonValue String code() { return code; }",
                "@JsonValue int rank() { return rank; }",
                "@Override public String toString() { return \"is-\" + code; }",
                "@JsonKey String code() { return code; }"));
        source.append(
                "%s enum %s { IN_USE(\"u\", 1), %s OLD(\"o\"); final String code; final int rank; %s(String code) { this(code, -2); } %s(String c, int r) { code = c; this.rank = r; } %s }\n"
                        .formatted(naming, name, chance(3) ? "@JsonProperty(\"gone\")" : "", name, name, extra));
        declared.add(new Sample(name, name + ".IN_USE", name + ".OLD"));
    }

    private void addHierarchy(String name) {
        boolean sealed = random.nextBoolean();
        String info = sealed && chance(4)
                ? ""
                : typeInfo(List.of("PROPERTY", "PROPERTY", "WRAPPER_OBJECT", "WRAPPER_ARRAY", "EXTERNAL_PROPERTY"));
        String listed = (sealed || !info.isEmpty()) && chance(2) && !info.contains("NONE") ? "" : subTypes(name);
        String permits = sealed ? "permits %sA, %sMid".formatted(name, name) : "";
        source.append("%s %s %s interface %s %s {}\n".formatted(info, listed, sealed ? "sealed" : "", name, permits));
        source.append(
                "%s %s interface %sMid extends %s {}\n".formatted(typeName(), sealed ? "sealed" : "", name, name));
        source.append(record(name + "A", "implements " + name, typeName() + classAnnotations()));
        source.append(bean(name + "B", "implements " + name + "Mid", typeName() + classAnnotations()));
        declared.add(new Sample(name, name + "A.make(true)", name + "B.make(false)"));
        declared.add(new Sample(name + "B", name + "B.make(true)", name + "B.make(false)"));
        roots.addAll(List.of(name + "A", name + "B"));
    }

    private String subTypes(String name) {
        return "@JsonSubTypes({@JsonSubTypes.Type(value = %sA.class%s), @JsonSubTypes.Type(value = %sB.class%s)})"
                .formatted(
                        name,
                        pick(List.of("", ", name = \"a\"")),
                        name,
                        pick(List.of("", ", name = \"b\"", ", names = {\"b1\", \"b2\"}")));
    }

    private String typeInfo(List<String> inclusions) {
        return "@JsonTypeInfo(use = JsonTypeInfo.Id.%s, include = JsonTypeInfo.As.%s%s)"
                .formatted(
                        pick(List.of(
                                "NAME", "NAME", "NAME", "CLASS", "MINIMAL_CLASS", "SIMPLE_NAME", "DEDUCTION", "NONE")),
                        pick(inclusions),
                        chance(2) ? ", property = \"sort\"" : "");
    }

    private String typeName() {
        return chance(3) ? "@JsonTypeName(\"n" + random.nextInt(1000) + "\") " : "";
    }

    private String record(String name, String parents, String annotations) {
        List<Member> members = members();
        String components = members.stream()
                .map(member -> String.join(" ", member.annotations()) + " "
                        + member.sample().type() + " " + member.name())
                .collect(Collectors.joining(", "));
        String values = members.stream().map(this::valueOf).collect(Collectors.joining(", "));
        String extra = pick(List.of(
                "",
                "",
                "public int getExtraURL() { return 1; }",
                "public boolean isReady() { return true; }",
                "@JsonProperty int computed() { return 1; }"));
        return "%s record %s(%s) %s { %s static %s make(boolean full) { return new %s(%s); } }\n"
                .formatted(annotations, name, components, parents, extra, name, name, values);
    }

    private String bean(String name, String interfaces, String annotations) {
        StringBuilder parent = new StringBuilder();
        StringBuilder body = new StringBuilder();
        StringBuilder lent = new StringBuilder();
        List<String> parameters = new ArrayList<>();
        StringBuilder assignments = new StringBuilder();
        List<Member> members = members();
        boolean creator = chance(4);
        for (Member member : members) {
            boolean inherited = chance(4);
            String[] places = {"", "", "", ""};
            for (String annotation : member.annotations()) {
                places[random.nextInt(creator && !annotation.matches("@Json(Ignore|IncludeProperties).*") ? 4 : 3)] +=
                        annotation + " ";
            }
            String type = member.sample().type();
            String getter = (type.equalsIgnoreCase("boolean") ? "is" : "get")
                    + (chance(8) ? member.name() : member.capitalized());
            if (mapper != null && mapper.lends()) {
                lent.append("%s %s %s; %s abstract %s %s(); %s abstract void set%s(%s value);\n"
                        .formatted(
                                places[0],
                                type,
                                member.name(),
                                places[1],
                                type,
                                getter,
                                places[2],
                                member.capitalized(),
                                type));
                Arrays.fill(places, 0, 3, "");
            }
            StringBuilder owner = inherited ? parent : body;
            owner.append("  %s %s %s %s %s;\n"
                    .formatted(
                            places[0],
                            pick(List.of("public", "protected", inherited ? "" : "private")),
                            chance(10) ? "transient" : "",
                            type,
                            member.name()));
            if (!chance(5)) {
                owner.append("  %s %s %s %s() { return %s; }\n"
                        .formatted(places[1], chance(6) ? "protected" : "public", type, getter, member.name()));
                if (inherited && chance(2)) {
                    body.append("  %s @Override public %s %s() { return %s; }\n"
                            .formatted(
                                    pick(List.of(
                                            "", "@JsonIgnore", "@JsonProperty(\"over" + parameters.size() + "\")")),
                                    type,
                                    getter,
                                    member.name()));
                }
            }
            if (chance(2)) {
                owner.append("  %s public void set%s(%s value) {}\n".formatted(places[2], member.capitalized(), type));
            }
            if (chance(8)) {
                body.append("  @JsonProperty(\"the-%s\") %s other%s() { return %s; }\n"
                        .formatted(member.name(), type, member.name(), member.name()));
            }
            parameters.add(places[3] + type + " " + member.name());
            assignments.append("this.%s = %s; ".formatted(member.name(), member.name()));
        }
        body.append("  @JsonProperty int sure;\n");
        assignments.append("sure = 1; ");
        if (chance(8)) {
            body.append("  @JsonAnyGetter Map<String, Integer> others() { return Map.of(\"other\", 1); }\n");
        }
        String constructors = "%s %s(%s) { %s} %s"
                .formatted(
                        creator ? pick(List.of("@JsonCreator", "public")) : "private",
                        name,
                        String.join(", ", parameters),
                        assignments,
                        chance(2) ? name + "() {}" : "");
        String values = members.stream().map(this::valueOf).collect(Collectors.joining(", "));
        if (!lent.isEmpty()) {
            source.append("%s abstract class %sMixIn { %s }\n"
                    .formatted(mapper.lends() ? classAnnotations() : "", name, lent));
            mapper.addMixIn(mapper.lends() ? name + "Parent" : name, name + "MixIn");
        }
        return "%s abstract class %sParent {\n%s}\n%s final class %s extends %sParent %s {\n%s  %s\n  static %s make(boolean full) { return new %s(%s); }\n}\n"
                .formatted(
                        chance(4) ? classAnnotations() : "",
                        name,
                        parent,
                        annotations,
                        name,
                        name,
                        interfaces,
                        body,
                        constructors,
                        name,
                        name,
                        values);
    }

    private String valueOf(Member member) {
        return "full ? %s : %s"
                .formatted(member.sample().full(), member.sample().bare());
    }

    private String classAnnotations() {
        return some(Map.of(
                        "@JsonInclude(JsonInclude.Include." + pick(INCLUDES) + ")",
                        3,
                        both("annotation.JsonNaming(%s.PropertyNamingStrategies." + pick(STRATEGIES)
                                + "Strategy.class)"),
                        4,
                        "@JsonIgnoreProperties(value = \"%s\", allowGetters = %s)".formatted(pick(NAMES), chance(3)),
                        5,
                        "@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.%s, getterVisibility = JsonAutoDetect.Visibility.%s)"
                                .formatted(
                                        pick(List.of("ANY", "NONE", "NON_PRIVATE")),
                                        pick(List.of("DEFAULT", "NONE", "ANY"))),
                        7,
                        "@JsonFormat(shape = JsonFormat.Shape.ARRAY)",
                        12,
                        "@JsonPropertyOrder(value = \"%s\", alphabetic = %s)".formatted(pick(NAMES), chance(2)),
                        5,
                        "@JsonView(Brief.class)",
                        8,
                        "@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)",
                        16))
                .stream()
                .collect(Collectors.joining(" "));
    }

    private List<Member> members() {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Member> members = new ArrayList<>();
        for (String name : names.subList(0, 2 + random.nextInt(4))) {
            Sample sample = sample(0);
            boolean object = objects.stream().anyMatch(each -> sample.type().matches("(@Nullable )?" + each.type()));
            boolean polymorphic = source.indexOf("interface " + sample.type().replace("@Nullable ", "") + " ") >= 0;
            Map<String, Integer> odds = new HashMap<>(Map.of(
                    pick(List.of(
                            "@JsonProperty",
                            "@JsonProperty(\"the-" + name + "\")",
                            "@JsonProperty(\"the-" + name + "\")",
                            "@JsonProperty(index = " + members.size() + ")",
                            "@JsonProperty(access = JsonProperty.Access."
                                    + pick(List.of("READ_ONLY", "WRITE_ONLY", "READ_WRITE")) + ")")),
                    3,
                    "@JsonInclude(JsonInclude.Include." + pick(INCLUDES) + ")",
                    5,
                    "@JsonView(" + pick(List.of("Brief", "Detail")) + ".class)",
                    5,
                    // On a property that holds a bean this has no meaning, and makes Jackson 3.1 drop the bean's nulls.
                    "@JsonFormat(shape = JsonFormat.Shape.STRING)",
                    sample.type().matches(".*(Box|T[1-9]).*") ? 0 : 6,
                    "@JsonIgnore",
                    10,
                    "@Json%sProperties({\"%s\", \"%s\"})"
                            .formatted(pick(List.of("Ignore", "Include")), pick(NAMES), pick(NAMES)),
                    sample.type().contains("Map<") ? 0 : 6));
            odds.put("@JsonUnwrapped(prefix = \"" + name + "_\")", object ? 3 : 0);
            odds.put(
                    typeInfo(List.of("PROPERTY", "WRAPPER_OBJECT", "WRAPPER_ARRAY", "EXTERNAL_PROPERTY")),
                    polymorphic ? 3 : 0);
            members.add(new Member(name, sample, some(odds)));
        }
        return members;
    }

    private Sample sample(int depth) {
        Sample sample = switch (random.nextInt(depth < 2 ? 8 : 5)) {
            case 0, 1 ->
                pick(List.of(
                        new Sample("String", "\"s\"", "\"\""),
                        new Sample("Integer", "(Integer) 1", "(Integer) 0"),
                        new Sample("Boolean", "Boolean.TRUE", "Boolean.FALSE"),
                        new Sample("UUID", "new UUID(1, 2)", "new UUID(0, 0)"),
                        new Sample("BigDecimal", "BigDecimal.TEN", "BigDecimal.ZERO"),
                        new Sample("Date", "new Date(1)", "new Date(0)"),
                        new Sample("LocalDate", "LocalDate.of(2024, 1, 2)", "LocalDate.EPOCH")));
            case 2 ->
                depth > 0
                        ? pick(declared)
                        : pick(List.of(
                                new Sample("long", "1L", "0L"),
                                new Sample("boolean", "true", "false"),
                                new Sample("int[]", "new int[] {1}", "new int[0]")));
            case 3, 4 -> pick(declared);
            default -> container(sample(depth + 1));
        };
        boolean reference = Character.isUpperCase(sample.type().charAt(0));
        return reference && chance(4)
                ? new Sample(
                        "@Nullable " + sample.type(),
                        sample.full(),
                        "(" + sample.type().replace("@Nullable ", "") + ") null")
                : sample;
    }

    private Sample container(Sample item) {
        String type = item.type();
        String plain = type.replace("@Nullable ", "");
        String bareList = chance(2)
                ? "List.<%s>of()".formatted(plain)
                : "Collections.<%s>singletonList(%s)".formatted(plain, item.bare());
        return switch (random.nextInt(5)) {
            case 0, 1 -> new Sample("List<" + type + ">", "List.<%s>of(%s)".formatted(plain, item.full()), bareList);
            case 2 ->
                new Sample(
                        "Optional<" + type + ">",
                        "Optional.<%s>of(%s)".formatted(plain, item.full()),
                        "Optional.<%s>empty()".formatted(plain));
            case 3 ->
                new Sample(
                        "Map<T0, " + type + ">",
                        "Map.<T0, %s>of(T0.OLD, %s, T0.IN_USE, %s)".formatted(plain, item.full(), item.full()),
                        "Map.<T0, %s>of()".formatted(plain));
            default ->
                new Sample(
                        "Box<" + type + ">",
                        "new Box<%s>(%s, List.of(%s))".formatted(plain, item.full(), item.full()),
                        "new Box<%s>(%s, %s)".formatted(plain, item.bare(), bareList));
        };
    }

    /** Each with a chance of one in its number; with 0, never. */
    private List<String> some(Map<String, Integer> odds) {
        return new TreeMap<>(odds)
                .entrySet().stream()
                        .filter(entry -> entry.getValue() > 0 && chance(entry.getValue()))
                        .map(Map.Entry::getKey)
                        .toList();
    }

    /** A databind annotation, once for each version. */
    static String both(String annotation) {
        return Stream.of("com.fasterxml.jackson.databind", "tools.jackson.databind")
                .map(root -> "@" + root + "." + annotation.formatted(root))
                .collect(Collectors.joining(" "));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
