package dev.schematic.processor.read.java.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Writes a handler that builds objects and passes them on, in the ways that applications do. */
final class RandomPrograms {
    /** Where null comes from in a program. */
    enum Nulls {
        NOWHERE,
        /** Each is met by a test, a default or a throw. */
        ALWAYS_REMOVED,
        ANYWHERE
    }

    static final String SHARED = """
            import java.util.function.*;
            import java.util.stream.*;
            interface Relay { String pass(String text); }
            @org.springframework.stereotype.Service class PlainRelay implements Relay { public String pass(String text) { return text; } }
            class Box<T> { T held; Box(T held) { this.held = held; } T get() { return held; } }
            class Texts {
                static int length(String text) { return text == null ? 0 : text.length(); }
                static boolean isEmpty(String text) { return length(text) == 0; }
                static boolean isNotEmpty(String text) { return !isEmpty(text); }
                static String orDefault(String text) { return isNotEmpty(text) ? text : "default"; }
                static String required(String text) { check(text != null); return text; }
                static void check(boolean holds) { org.springframework.util.Assert.isTrue(holds, "missing"); }
                static <T> T same(T value) { return value; }
                static <T> T after(int turns, T value) { return turns <= 0 ? value : after(turns - 1, value); }
                static String fail() { throw new IllegalArgumentException(); }
            }
            """;

    /** A # stands for the program's number, since what is found of a class holds for all who send it. */
    private static final String CLASSES = """
            public static class Bean# {
                private String a, b;
                public Bean#() {}
                Bean#(String a, String b) { this.a = a; this.b = b; }
                public String getA() { return a; }
                public String getB() { return b; }
                public void setA(String a) { this.a = a; }
                public void setB(String b) { this.b = b; }
                Bean# withA(String a) { this.a = a; return this; }
            }
            static class Builder# {
                String a, b;
                Builder# a(String a) { this.a = a; return this; }
                Builder# b(String b) { this.b = b; return this; }
                Bean# build() { return new Bean#(a, b); }
            }
            public record Card#(String title, Bean# one, List<Bean#> all) {}
            """;

    private final Random random;
    private final Nulls nulls;
    private final List<String> methods = new ArrayList<>();
    private int names;

    private RandomPrograms(Random random, Nulls nulls) {
        this.random = random;
        this.nulls = nulls;
    }

    /** Members of a controller: classes, helpers, and the handler {@code h<number>(int bits)}. */
    static String write(int number, Random random, Nulls nulls) {
        RandomPrograms program = new RandomPrograms(random, nulls);
        String handler = "@GetMapping(\"/#\") public Card# h#(int bits) { return new Card#(%s, %s, %s); }\n"
                .formatted(program.text(2), program.bean(3), program.list(2));
        return (CLASSES + String.join("\n", program.methods) + "\n" + handler).replace("#", String.valueOf(number));
    }

    @SafeVarargs
    private String pick(Supplier<String>... ways) {
        return ways[random.nextInt(ways.length)].get();
    }

    private String coin() {
        return "(bits & %d) != 0".formatted(1 << random.nextInt(10));
    }

    private String variable() {
        return "v" + names++;
    }

    private String method(String type, String body) {
        String name = "m#_" + names++;
        methods.add("%s %s(int bits) { %s }".formatted(type, name, body));
        return name + "(bits)";
    }

    /** One of the two setters, or in a program without nulls, none is left out. */
    private String unlessForgotten(String statement) {
        return nulls == Nulls.ANYWHERE && random.nextInt(6) == 0
                ? pick(() -> "", () -> "if (%s) %s".formatted(coin(), statement))
                : statement;
    }

    /** What keeps a loop over {@code all} from filling each item. */
    private String disturbance() {
        List<String> ways = List.of(
                "continue;",
                "break;",
                "all.set(0, new Bean#());",
                "all.get(0).setA(null);",
                "for (Bean# other : all) other.setB(null);");
        return nulls == Nulls.ANYWHERE && random.nextBoolean()
                ? "if (%s) %s".formatted(coin(), ways.get(random.nextInt(ways.size())))
                : "";
    }

    private String mayBeNull(int depth) {
        return nulls == Nulls.NOWHERE ? text(depth) : "(%s ? (String) null : %s)".formatted(coin(), text(depth));
    }

    private String text(int depth) {
        if (depth <= 0) {
            return nulls == Nulls.ANYWHERE && random.nextInt(8) == 0
                    ? "(String) null"
                    : "\"t" + random.nextInt(3) + "\"";
        }
        int less = depth - 1;
        String v = variable();
        return pick(
                () -> text(0),
                () -> "(%s ? %s : %s)".formatted(coin(), text(less), text(less)),
                () -> "Texts.same(%s)".formatted(text(less)),
                () -> "Texts.after(bits & 3, %s)".formatted(text(less)),
                () -> "relay.pass(%s)".formatted(text(less)),
                () -> "new Box<>(%s).get()".formatted(text(less)),
                () -> "((Supplier<String>) () -> %s).get()".formatted(text(less)),
                () -> "Texts.orDefault(%s)".formatted(mayBeNull(less)),
                () -> "Texts.required(%s)".formatted(mayBeNull(less)),
                () -> "Objects.requireNonNullElse(%s, \"other\")".formatted(mayBeNull(less)),
                () -> "Optional.ofNullable(%s).map(String::trim).orElse(%s)".formatted(mayBeNull(less), text(less)),
                () -> "Stream.of(%s, %s).filter(Objects::nonNull).findFirst().orElseGet(() -> %s)"
                        .formatted(mayBeNull(less), mayBeNull(less), text(less)),
                () -> "%s.get%s()".formatted(bean(less), random.nextBoolean() ? "A" : "B"),
                () -> method(
                        "String",
                        "String %s = %s; if (%1$s == null) %1$s = %s; return %1$s;"
                                .formatted(v, mayBeNull(less), text(less))),
                () -> method(
                        "String",
                        "Map<String, String> map = new HashMap<>(); %s return map.get(\"k\");"
                                .formatted(unlessForgotten("map.put(\"k\", %s);".formatted(text(less))))),
                () -> method(
                        "String",
                        "Map<String, String> map = new HashMap<>(); map.put(\"k\" + (bits & 1), %s); String key = \"k\" + (bits & 2); if (!map.containsKey(key)) return \"none\"; %s return map.get(key);"
                                .formatted(
                                        text(less),
                                        nulls == Nulls.ANYWHERE && random.nextBoolean()
                                                ? "if (%s) map.%s;"
                                                        .formatted(
                                                                coin(),
                                                                pick(
                                                                        () -> "clear()",
                                                                        () -> "remove(\"k0\")",
                                                                        () -> "keySet().clear()"))
                                                : "")),
                () -> method(
                        "String",
                        "try { return %s ? Texts.fail() : %s; } catch (IllegalArgumentException e) { return %s; }"
                                .formatted(coin(), text(less), text(less))),
                () -> method(
                        "String",
                        "String x = %s, y = %s; for (int i = 0; i < (bits & 3); i++) { String z = x; x = y; y = z; } return x;"
                                .formatted(text(less), text(less))));
    }

    private String bean(int depth) {
        if (depth <= 0) {
            return "new Bean#(%s, %s)".formatted(text(0), text(0));
        }
        int less = depth - 1;
        String v = variable();
        return pick(
                () -> "new Bean#(%s, %s)".formatted(text(less), text(less)),
                () -> "(%s ? %s : %s)".formatted(coin(), bean(less), bean(less)),
                () -> "%s.withA(%s)".formatted(bean(less), text(less)),
                () -> "Texts.after(bits & 3, %s)".formatted(bean(less)),
                () -> "Optional.of(%s).map(%s -> new Bean#(%2$s.getB(), %s)).orElseThrow()"
                        .formatted(bean(less), v, text(less)),
                () -> "%s.stream().findFirst().orElse(%s)".formatted(list(less), bean(less)),
                () -> method(
                        "Bean#",
                        "Builder# made = new Builder#(); %s %s return made.build();"
                                .formatted(
                                        unlessForgotten("made.a(%s);".formatted(text(less))),
                                        unlessForgotten("made.b(%s);".formatted(text(less))))),
                () -> method(
                        "Bean#",
                        "Bean# made = new Bean#(), alias = Texts.same(made); %s %s return made;"
                                .formatted(
                                        unlessForgotten("made.setA(%s);".formatted(text(less))),
                                        unlessForgotten("alias.setB(%s);".formatted(text(less))))),
                () -> method(
                        "Bean#",
                        "Bean# made = new Bean#(); org.springframework.beans.BeanUtils.copyProperties(%s, made); return made;"
                                .formatted(bean(less))),
                () -> method(
                        "Bean#",
                        "Bean# made = new Bean#(%s, %s); if (made.getA() == null) made.setA(%s); return made;"
                                .formatted(mayBeNull(less), text(less), text(less))),
                () -> method(
                        "Bean#",
                        "Bean# one = %s, two = %s; (%s ? one : two).setA(%s); return one;"
                                .formatted(bean(less), bean(less), coin(), text(less))),
                () -> method(
                        "Bean#",
                        "Bean# made = %s; Box<Bean#> box = new Box<>(made); Runnable change = () -> box.get().setB(%s); if (%s) change.run(); return made;"
                                .formatted(bean(less), text(less), coin())),
                () -> method(
                        "Bean#",
                        "List<Bean#> all = %s; if (all.isEmpty()) return %s; Bean# first = all.get(bits %% all.size()); first.getA(); all.get(0).setA(%s); return first;"
                                .formatted(list(less), bean(less), text(less))));
    }

    private String list(int depth) {
        if (depth <= 0) {
            return "List.of(%s)".formatted(bean(0));
        }
        int less = depth - 1;
        String v = variable();
        return pick(
                () -> "List.of(%s, %s)".formatted(bean(less), bean(less)),
                () -> "IntStream.range(0, bits & 3).mapToObj(%s -> %s).toList()".formatted(v, bean(less)),
                () -> "%s.stream().map(%s -> %2$s.withA(%s)).collect(Collectors.toList())"
                        .formatted(list(less), v, text(less)),
                () ->
                        "%s.stream().collect(Collectors.groupingBy(%s -> bits & 1)).values().stream().flatMap(List::stream).toList()"
                                .formatted(list(less), v),
                () -> method(
                        "List<Bean#>",
                        "List<Bean#> all = new ArrayList<>(); for (int i = 0; i < (bits & 3); i++) all.add(%s); return all;"
                                .formatted(bean(less))),
                () -> method(
                        "List<Bean#>",
                        "List<Bean#> all = %s; for (Bean# each : all) if (%s) each.setB(%s); return all;"
                                .formatted(list(less), coin(), text(less))),
                () -> method(
                        "List<Bean#>",
                        "List<Bean#> all = new ArrayList<>(); for (int i = 0; i < (bits & 3); i++) all.add(new Bean#()); all.forEach(each -> { each.setA(%s); %s }); return all;"
                                .formatted(text(less), unlessForgotten("each.setB(%s);".formatted(text(less))))),
                () -> method(
                        "List<Bean#>",
                        "List<Bean#> all = new ArrayList<>(); for (int i = 0; i < (bits & 3); i++) all.add(new Bean#()); for (Bean# each : all) { each.setA(%s); %s %s } return all;"
                                .formatted(
                                        text(less),
                                        disturbance(),
                                        unlessForgotten("each.setB(%s);".formatted(text(less))))),
                () -> method(
                        "List<Bean#>",
                        "Map<Integer, List<Bean#>> map = new HashMap<>(); map.computeIfAbsent(bits & 1, key -> new ArrayList<>()).add(%s); return map.getOrDefault(0, List.of());"
                                .formatted(bean(less))));
    }
}
