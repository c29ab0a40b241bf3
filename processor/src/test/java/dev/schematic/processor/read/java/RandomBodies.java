package dev.schematic.processor.read.java;

import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a package of random request classes, and a controller that takes each of them in every way. */
final class RandomBodies {
    private static final List<String> NAMES = List.of("title", "eTag", "count", "homeTown", "open", "note", "URL");

    /** The ways in which a class gets its values. */
    enum Style {
        SETTERS,
        FIELDS,
        GETTERS_ONLY,
        RECORD,
        CONSTRUCTOR,
        FACTORY,
        ALL_ARGUMENTS,
        BUILDER,
        DELEGATE
    }

    /**
     * One member, which is stored in a field of its name.
     *
     * @param renamed its name in JSON, if an annotation gives it one
     * @param unmarked whether it is a reference of which nothing says if it may be left out
     */
    record Member(
            String name, String type, String initial, String json, String rules, String renamed, boolean unmarked) {
        String capitalized() {
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }

        String field(String modifiers) {
            return "%s %s %s %s %s%s;"
                    .formatted(json, rules, modifiers, type, name, initial.isEmpty() ? "" : " = " + initial);
        }

        String getter() {
            return "public %s get%s() { return %s; }".formatted(type, capitalized(), name);
        }

        String setter() {
            return "public void set%s(%s value) { this.%s = value; }".formatted(capitalized(), type, name);
        }

        String assignment() {
            return "this.%s = %s;".formatted(name, name);
        }

        String parameter() {
            return type + " " + name;
        }
    }

    private final Random random;
    private final boolean inverse;
    private final boolean takesNull;
    private final StringBuilder source = new StringBuilder(
            "import jakarta.validation.Valid; import jakarta.validation.constraints.*; import org.springframework.web.bind.annotation.*; import org.springframework.validation.annotation.Validated;\ninterface Create {}\n");
    private final Map<String, List<Member>> classes = new LinkedHashMap<>();

    /** @param mapper null for Spring Boot's */
    RandomBodies(long seed, RandomMapper mapper) {
        inverse = mapper != null && mapper.switchesOn(JacksonFeature.INVERSE_READ_WRITE_ACCESS);
        takesNull = mapper == null || !mapper.switchesOn(JacksonFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
        random = new Random(seed * 7919);
        StringBuilder handlers = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            String name = "B" + i;
            Style style = pick(List.of(Style.values()));
            List<Member> members = members(style);
            source.append(
                            chance(4) && style != Style.BUILDER && style != Style.DELEGATE
                                    ? RandomClasses.both(
                                            "annotation.JsonNaming(%s.PropertyNamingStrategies.SnakeCaseStrategy.class)")
                                    : "")
                    .append(declare(name, style, members))
                    .append('\n');
            classes.put(name, members);
            handlers.append("""
                    @PostMapping("/a/#") void valid#(@Valid @RequestBody # body) {}
                    @PostMapping("/b/#") void create#(@Validated(Create.class) @RequestBody # body) {}
                    @PostMapping("/c/#") void plain#(@RequestBody # body) {}
                    @PatchMapping("/d/#") void patch#(@RequestBody # body) {}
                    """.replace("#", name));
        }
        source.append("@Schematic @RestController class Api {\n")
                .append(handlers)
                .append("}\n")
                .append(mapper == null ? "" : mapper.source());
    }

    String source() {
        return source.toString();
    }

    Map<String, List<Member>> classes() {
        return classes;
    }

    private String declare(String name, Style style, List<Member> members) {
        String computed = chance(3) ? "public String getSummary() { return \"computed\"; }" : "";
        String parameters = join(members, ", ", Member::parameter);
        String checks = List.of(Style.RECORD, Style.CONSTRUCTOR, Style.FACTORY).contains(style)
                ? join(members, " ", this::nullCheck)
                : "";
        String assignments = checks + join(members, " ", Member::assignment);
        String getters =
                join(members, " ", member -> chance(6) && !member.json().contains("READ_ONLY") ? "" : member.getter());
        String hidden = join(members, " ", member -> member.field("private"));
        String fixed =
                join(members, " ", member -> "%s private final %s;".formatted(member.rules(), member.parameter()))
                        + join(members, " ", Member::getter);
        String named = join(
                members,
                ", ",
                member -> (member.json().isEmpty() ? "@JsonProperty(\"" + member.name() + "\")" : member.json()) + " "
                        + member.parameter());
        String names = join(members, ", ", Member::name);
        String body = switch (style) {
            case RECORD -> "";
            case SETTERS -> hidden + getters + join(members, " ", Member::setter);
            case FIELDS -> join(members, " ", member -> member.field("public"));
            case GETTERS_ONLY -> hidden + getters;
            case ALL_ARGUMENTS ->
                hidden
                        + join(members, " ", member -> member.getter() + member.setter())
                        + "public %s() {} public %s(%s) { %s }".formatted(name, name, parameters, assignments);
            case CONSTRUCTOR -> fixed + "@JsonCreator %s(%s) { %s }".formatted(name, named, assignments);
            case FACTORY ->
                fixed
                        + "private %s(%s) { %s } @JsonCreator static %s of(%s) { return new %s(%s); }"
                                .formatted(name, parameters, assignments, name, named, name, names);
            case BUILDER ->
                fixed
                        + "private %s(%s) { %s } static class Maker { %s %s %s build() { return new %s(%s); } }"
                                .formatted(
                                        name,
                                        parameters,
                                        assignments,
                                        join(
                                                members,
                                                " ",
                                                member -> "private " + member.parameter()
                                                        + (member.initial().isEmpty()
                                                                ? ";"
                                                                : " = " + member.initial() + ";")),
                                        join(
                                                members,
                                                " ",
                                                member -> "%s Maker with%s(%s) { %s return this; }"
                                                        .formatted(
                                                                member.json(),
                                                                member.capitalized(),
                                                                member.parameter(),
                                                                member.assignment())),
                                        name,
                                        name,
                                        names);
            case DELEGATE ->
                join(members, " ", member -> "private final " + member.parameter() + ";")
                        + "record Form(%s) {} @JsonCreator(mode = JsonCreator.Mode.DELEGATING) %s(Form form) { %s } public int getSize() { return 1; }"
                                .formatted(
                                        join(members, ", ", member -> member.json() + " " + member.parameter()),
                                        name,
                                        join(
                                                members,
                                                " ",
                                                member -> "this.%s = form.%s();"
                                                        .formatted(member.name(), member.name())));
        };
        if (style == Style.RECORD) {
            return "record %s(%s) { %s }"
                    .formatted(
                            name,
                            join(
                                    members,
                                    ", ",
                                    member -> member.json() + " " + member.rules() + " " + member.parameter()),
                            computed + name + " { " + checks + " }");
        }
        String builder = style == Style.BUILDER
                ? RandomClasses.both("annotation.JsonDeserialize(builder = " + name + ".Maker.class)")
                : "";
        return "%s class %s { %s %s }".formatted(builder, name, body, computed);
    }

    /** What a constructor does with null. */
    private String nullCheck(Member member) {
        if (!member.type().equals("String") || member.rules().contains("@Null(") || !chance(2)) {
            return "";
        }
        return pick(List.of(
                        "Objects.requireNonNull(#);",
                        "if (# == null || #.isBlank()) throw new IllegalArgumentException();",
                        "if (# == null) # = \"none\";",
                        "# = # != null ? # : \"none\";",
                        "# = Objects.requireNonNullElse(#, \"none\");",
                        "# = Optional.ofNullable(#).map(String::trim).orElse(\"none\");",
                        "if (# != null) # = #.trim();"))
                .replace("#", member.name());
    }

    private List<Member> members(Style style) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Member> members = new ArrayList<>();
        for (String name : names.subList(0, 2 + random.nextInt(3))) {
            String type = pick(List.of(
                    "String",
                    "String",
                    "Integer",
                    "int",
                    "boolean",
                    "List<String>",
                    "Optional<String>",
                    "@Nullable String"));
            // Jackson 2 would read such a list twice: into its field, and through its getter under another name.
            type = type.startsWith("List") && name.matches("URL|eTag") ? "String" : type;
            boolean nested = !classes.isEmpty() && chance(6);
            type = nested ? pick(List.copyOf(classes.keySet())) : type;
            boolean starts =
                    List.of(Style.SETTERS, Style.FIELDS, Style.GETTERS_ONLY, Style.BUILDER, Style.ALL_ARGUMENTS)
                                    .contains(style)
                            && !nested
                            && chance(3);
            String rules = style == Style.DELEGATE || chance(2) ? "" : rulesFor(type);
            String renamed = chance(4) ? "the-" + name : "";
            String json = annotationOf(renamed, style, rules.isEmpty());

            // Without a way to set it, a member that must have a value makes every request fail.
            rules = style == Style.GETTERS_ONLY || name.equals("URL") || name.equals("eTag") ? "" : rules;
            starts &= !rules.startsWith("@Null(");
            members.add(new Member(
                    name,
                    type,
                    starts ? initialFor(type) : "",
                    json,
                    rules + (nested && chance(2) ? " @Valid" : ""),
                    renamed,
                    !rules.contains("@N")
                            && (!starts || style == Style.ALL_ARGUMENTS)
                            && type.matches("String|Integer|List.*|B\\d")));
        }
        return members;
    }

    private String annotationOf(String renamed, Style style, boolean free) {
        List<String> members = new ArrayList<>();
        if (!renamed.isEmpty()) {
            members.add("value = \"" + renamed + "\"");
        }
        boolean settable = style == Style.SETTERS || style == Style.FIELDS;
        if (chance(6)) {
            members.add("access = JsonProperty.Access."
                    + ((settable && free && chance(2)) != inverse ? "READ_ONLY" : "WRITE_ONLY"));
        }
        if (chance(5)) {
            members.add("required = true");
        }
        return members.isEmpty() ? "" : "@JsonProperty(" + String.join(", ", members) + ")";
    }

    private String rulesFor(String type) {
        String group = pick(List.of("", "", "groups = Create.class"));
        return switch (type) {
            case "String", "@Nullable String" ->
                pick(List.of("@NotNull(%s)", "@NotBlank(%s)", takesNull ? "@Null(%s)" : "@NotEmpty(%s)"))
                        .formatted(group);
            case "List<String>" -> "@NotEmpty(%s)".formatted(group);
            case "int" -> "@Positive(%s)".formatted(group);
            case "boolean" -> "@AssertTrue(%s)".formatted(group);
            case "Optional<String>" -> "";
            default -> "@NotNull(%s)".formatted(group);
        };
    }

    private String initialFor(String type) {
        return switch (type) {
            case "String", "@Nullable String" -> pick(List.of("\"\"", "\"first\""));
            case "List<String>" -> pick(List.of("new ArrayList<>()", "List.of(\"first\")"));
            case "Optional<String>" -> "Optional.empty()";
            case "boolean" -> "false";
            default -> pick(List.of("0", "20"));
        };
    }

    private static String join(List<Member> members, String separator, Function<Member, String> text) {
        return members.stream().map(text).collect(Collectors.joining(separator));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
