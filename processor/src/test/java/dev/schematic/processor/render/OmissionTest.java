package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Validators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Variants that are written through their base, on seeded graphs. JSON Schema spells each out, and so is the oracle. */
class OmissionTest {
    private static final int CLASSES = 7;

    @TempDir
    Path folder;

    @Test
    void aVariantHasTheSamePropertiesAndReachesNoMore() throws IOException {
        Judge tsc = Judge.tsc();
        Judge node = Judge.nodeOnTypeScript();
        List<String> choices = List.of("split=off", "split=off", "readonly=true", "split=type");
        for (int seed = 0; seed < choices.size(); seed++) {
            JavaBuild build = build(seed, graph(new Random(seed), seed > 0), choices.get(seed));
            JsonNode oracle = Validators.JSON
                    .readTree(build.generated("schematics.schema.json"))
                    .get("$defs");
            Case types = tsc.add("seed " + seed, build.generatedFiles());
            Case schemas = node.add("seed " + seed, build.generatedFiles()).importing("./schematics.zod.js");
            for (Map.Entry<String, JsonNode> definition : oracle.properties()) {
                String name = definition.getKey();
                List<String> keys = new ArrayList<>();
                definition.getValue().get("properties").fieldNames().forEachRemaining(key -> keys.add("'" + key + "'"));
                schemas.passes("assert.deepEqual(Object.keys(out.z%s.shape).sort(), %s.sort());".formatted(name, keys));
                types.passes("""
                        type Parsed = ReturnType<typeof import('./schematics.zod.js').z%1$s.parse>;
                        void ((parsed: Parsed, typed: out.%1$sInterface): [typeof typed, Parsed] => [parsed, typed]);
                        void ((key: `${keyof out.%1$sInterface}`, listed: %2$s): [typeof listed, typeof key] => [key, listed]);
                        """.formatted(name, String.join(" | ", keys)));
            }
            if (!choices.get(seed).equals("split=type")) {
                assertThat(build.generated("schematics.ts")).contains(" extends Omit<");
                if (seed > 0) {
                    assertThat(build.generated("schematics.zod.ts")).contains(" }).extend({");
                }
                assertReachesNoMore(build.generated("schematics.zod.ts"), oracle);
            }
        }
        tsc.verify();
        node.verify();
    }

    @Test
    void aTypeNamedOmitHasTheVariantsSpeltOut() {
        JavaBuild build = build(0, graph(new Random(1), true) + "@Schematic record Omit(int a) {}", "suffix=false");
        Judge tsc = Judge.tsc();
        tsc.add("Omit", build.generatedFiles()).accepts("Omit", "{ a: 1 }");
        tsc.verify();
    }

    /** Beyond what a variant needs, only bases of its own may come with it. */
    private static void assertReachesNoMore(String code, JsonNode oracle) {
        Map<String, List<String>> mentions = new HashMap<>();
        for (String statement : code.split("export const ", -1)) {
            List<String> names = Pattern.compile("(?<=\\bz)E\\d\\w*")
                    .matcher(statement)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if (!names.isEmpty()) {
                mentions.put(names.get(0), names);
            }
        }
        for (String name : mentions.keySet()) {
            Set<String> needed = reach(
                    name,
                    from -> oracle.get(from).findValuesAsText("$ref").stream()
                            .map(reference -> reference.substring("#/$defs/".length()))
                            .toList());
            Set<String> brought = reach(name, mentions::get);
            brought.removeAll(needed);
            for (String base : brought) {
                assertWithMessage("%s brings %s", name, base)
                        .that(needed.stream()
                                .anyMatch(variant -> mentions.get(variant).indexOf(base) == 1))
                        .isTrue();
                assertThat(needed.stream().map(variant -> variant.substring(0, 2)))
                        .contains(base.substring(0, 2));
            }
        }
    }

    private static Set<String> reach(String start, Function<String, List<String>> references) {
        Set<String> reached = new HashSet<>();
        for (Deque<String> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
            String name = pending.poll();
            if (reached.add(name)) {
                pending.addAll(references.apply(name));
            }
        }
        return reached;
    }

    /** A star, and perhaps some further relations that close cycles. Each side hides the way back. */
    private static String graph(Random random, boolean cycles) {
        List<StringBuilder> classes = new ArrayList<>();
        for (int i = 0; i < CLASSES; i++) {
            classes.add(
                    new StringBuilder(
                            "@Schematic class E" + i
                                    + " { public long id; @jakarta.validation.constraints.Size(max = 9) public String name; @jakarta.validation.constraints.Min(1) public int rank; public @Nullable String note; @JsonProperty(\"7\") public int seventh; "));
        }
        for (int a = 0; a < CLASSES; a++) {
            for (int b = a + 1; b < CLASSES; b++) {
                if (a == 0 || (cycles && random.nextInt(4) == 0)) {
                    String relation = "@JsonIgnoreProperties(\"e%d\") public %s e%d; ";
                    classes.get(a).append(relation.formatted(a, "List<E" + b + ">", b));
                    classes.get(b).append(relation.formatted(b, "E" + a, a));
                }
            }
        }
        // An unvalidated body has variants of classes that it never has whole.
        return String.join("}\n", classes) + """
                }
                @Schematic @RestController class Api { @PostMapping void add(@RequestBody E1 body) {} }
                """;
    }

    private JavaBuild build(int number, String source, String option) {
        JavaBuild build = new JavaBuild(folder.resolve("build" + number))
                .option("formats", "zod,json-schema,client")
                .argument("-Aschematic." + option)
                .source("p/Graph.java", "import org.springframework.web.bind.annotation.*; " + source);
        build.compile().assertClean();
        return build;
    }
}
