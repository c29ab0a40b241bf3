package dev.schematic.processor.read.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a package of random class hierarchies that mix type ids, what subclasses change, and inclusion. */
final class RandomFamilies {
    private static final List<String> INCLUDES =
            List.of("NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT", "ALWAYS");

    private final Random random;
    private final StringBuilder source =
            new StringBuilder("enum Sort { ROUND, FLAT }\nrecord Box<T>(T item, List<T> more) {}\n");
    private final List<String> holders = new ArrayList<>();

    RandomFamilies(long seed) {
        random = new Random(seed * 7919);
        source.append("sealed interface Maybe<T> {} record None<T>(int code) implements Maybe<T> {}\n")
                .append(inclusion())
                .append(" record Some<T>(T value, @Nullable String remark) implements Maybe<T> {}\n");
        for (int i = 0; i < 4; i++) {
            addFamily("F" + i);
        }
    }

    /** {@code Samples.all()} gives holders of every class of each family, with and without their values. */
    String source() {
        return source
                + "@SchematicSource(classes = {%s}) class Samples { static List<Object> all() { return List.of(%s); } }\n"
                        .formatted(
                                holders.stream()
                                        .map(holder -> holder + ".class")
                                        .collect(Collectors.joining(", ")),
                                holders.stream()
                                        .map(holder -> holder + ".make(true), " + holder + ".make(false)")
                                        .collect(Collectors.joining(", ")));
    }

    private void addFamily(String name) {
        String include = pick(List.of(
                "",
                "",
                "PROPERTY",
                "PROPERTY",
                "PROPERTY",
                "EXISTING_PROPERTY",
                "EXISTING_PROPERTY",
                "WRAPPER_OBJECT",
                "WRAPPER_ARRAY"));
        boolean tagged = !include.isEmpty();
        String info = !tagged
                ? ""
                : "@JsonTypeInfo(use = JsonTypeInfo.Id.%s, include = JsonTypeInfo.As.%s, property = \"sort\") @JsonSubTypes({@JsonSubTypes.Type(value = %sA.class, name = \"a\"), @JsonSubTypes.Type(%sB.class)})"
                        .formatted(pick(List.of("NAME", "NAME", "SIMPLE_NAME", "CLASS")), include, name, name);
        boolean onInterface = chance(3);
        boolean withEnum = onInterface && chance(2);
        source.append("%s interface %sKind { int getRank(); }\n".formatted(onInterface ? info : "", name));
        if (withEnum) {
            source.append("enum %sFixed implements %sKind { ONE; public int getRank() { return 1; } }\n"
                    .formatted(name, name));
        }
        source.append("""
                %s %s %s class %s implements %sKind {
                  boolean full; String given;
                  %s
                  public int getRank() { return full ? 1 : 0; }
                  public String getTitle() { return full ? "t" : ""; }
                  public @Nullable List<String> getTags() { return full ? List.of("t") : null; }
                  %s with(boolean full, String given) { this.full = full; this.given = given; return this; }
                }
                """.formatted(
                        onInterface ? "" : info,
                        inclusion(),
                        chance(6) ? "@JsonIgnoreProperties(value = \"sort\", allowSetters = true)" : "",
                        name,
                        name,
                        ownId(include),
                        name));
        for (String child : List.of("A", "B", "C")) {
            // Without ids, a subclass that only adds properties is left to structural typing.
            source.append("%s class %s extends %s { %s %s }\n"
                    .formatted(
                            chance(4) ? inclusion() : "",
                            name + child,
                            child.equals("C") ? name + "A" : name,
                            tagged ? "public int extra" + child + " = 1;" : "",
                            change()));
        }
        String values =
                "new #().with(full, \"other\"), new #A().with(full, \"a\"), new #B().with(full, \"b\"), new #C().with(full, \"a\")"
                        .replace("#", name);
        String declared = onInterface && tagged ? name + "Kind" : name;
        source.append("""
                record #Holder(List<%s> all, Box<%s> box, %s @Nullable # one, Box<Maybe<@Nullable #>> maybe%s) {
                  static #Holder make(boolean full) {
                    # value = new #B().with(full, "b");
                    return new #Holder(List.of(%s), new Box<>(value, List.of(%s)), full ? value : null, new Box<>(new Some<>(full ? value : null, null), List.of(new None<>(1)))%s);
                  }
                }
                """.formatted(
                        declared,
                        declared,
                        inclusion(),
                        withEnum ? ", #Kind fixed" : "",
                        values,
                        values,
                        withEnum ? ", #Fixed.ONE" : "")
                .replace("#", name));
        holders.add(name + "Holder");
    }

    /** A property of the id's name. Under {@code EXISTING_PROPERTY}, a class that is named holds its name. */
    private String ownId(String include) {
        String access = pick(List.of(
                "",
                "",
                "@JsonIgnore",
                "@JsonProperty(access = JsonProperty.Access.READ_ONLY)",
                "@JsonProperty(access = JsonProperty.Access.WRITE_ONLY)",
                inclusion()));
        return pick(List.of(
                "",
                access + " public String getSort() { return given; }",
                access + " public @Nullable String getSort() { return full ? given : null; }",
                access + " public @Nullable Sort getSort() { return full ? Sort.ROUND : null; }",
                access + " public String getSort() { return \"fixed\"; }",
                include.equals("EXISTING_PROPERTY") ? "" : access + " public int getSort() { return full ? 1 : 0; }"));
    }

    private String change() {
        return pick(List.of(
                "",
                "",
                "@JsonIgnore @Override public String getTitle() { return \"t\"; }",
                "@JsonProperty(\"heading\") @Override public String getTitle() { return \"t\"; }",
                "@Override public @Nullable String getTitle() { return full ? \"t\" : null; }",
                "@JsonFormat(shape = JsonFormat.Shape.STRING) @Override public int getRank() { return 1; }",
                inclusion() + " @Override public @Nullable List<String> getTags() { return full ? List.of() : null; }",
                "@JsonValue public int number() { return 1; }"));
    }

    private String inclusion() {
        return chance(2) ? "" : "@JsonInclude(JsonInclude.Include." + pick(INCLUDES) + ")";
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
