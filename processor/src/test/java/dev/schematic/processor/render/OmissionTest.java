package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.GeneratedFile;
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
        List<String> choices = List.of(
                "split=off",
                "split=off",
                "readonly=true",
                "split=type",
                "split=off",
                "split=off",
                "readonly=true",
                "split=type");
        for (int seed = 0; seed < choices.size(); seed++) {
            boolean forms = seed >= 4;
            JavaBuild build = build(seed, graph(new Random(seed), seed > 0, forms), choices.get(seed));
            JsonNode oracle = Validators.JSON
                    .readTree(build.generated("schematics.schema.json"))
                    .get("$defs");
            Case types = tsc.add("seed " + seed, build.generatedFiles());
            Case schemas = node.add("seed " + seed, build.generatedFiles()).importing("./schematics.zod.js");
            for (Map.Entry<String, JsonNode> definition : oracle.properties()) {
                String name = definition.getKey();
                List<String> keys = new ArrayList<>();
                definition
                        .getValue()
                        .path("properties")
                        .fieldNames()
                        .forEachRemaining(key -> keys.add("'" + key + "'"));
                schemas.passes("assert.deepEqual(Object.keys(out.z%s.shape).sort(), %s.sort());".formatted(name, keys));
                schemas.passes(agreesWith(name, definition.getValue()));
                if (keys.isEmpty()) {
                    continue;
                }
                types.passes("""
                        type Parsed = ReturnType<typeof import('./schematics.zod.js').z%1$s.parse>;
                        void ((parsed: Parsed, typed: out.%1$sInterface): [typeof typed, Parsed] => [parsed, typed]);
                        void ((key: `${keyof out.%1$sInterface}`, listed: %2$s): [typeof listed, typeof key] => [key, listed]);
                        """.formatted(name, String.join(" | ", keys)));
            }
            if (!choices.get(seed).equals("split=type")) {
                assertThat(build.generated("schematics.ts")).contains(" extends Omit<");
                if (seed > 0) {
                    assertThat(build.generated("schematics.zod.ts"))
                            .contains(forms ? "Input.extend({" : " }).extend({");
                }
                assertReachesNoMore(build.generated("schematics.zod.ts"), oracle);
            }
        }
        tsc.verify();
        node.verify();
    }

    @Test
    void aTypeNamedOmitHasTheVariantsSpeltOut() {
        JavaBuild build =
                build(0, graph(new Random(1), true, false) + "@Schematic record Omit(int a) {}", "suffix=false");
        Judge tsc = Judge.tsc();
        tsc.add("Omit", build.generatedFiles()).accepts("Omit", "{ a: 1 }");
        tsc.verify();
    }

    @Test
    void aVariantKeepsItsDeprecationAndTheOrderOfItsProperties() {
        JavaBuild build = build(0, """
                /** An order. */ @Deprecated @Schematic class Order {
                    public long id; @jakarta.validation.constraints.NotNull public String name; public int a, b, c;
                    @JsonIgnoreProperties("order") public Line line;
                }
                class Line { public int count; @JsonIgnoreProperties("line") public Order order; }
                @Schematic @RestController class Api {
                    @PostMapping void add(@jakarta.validation.Valid @RequestBody Order body) {}
                    @PutMapping void put(@RequestBody Order body) {}
                    @PatchMapping void line(@RequestBody Line body) {}
                }
                """, "split=off");
        assertThat(build.generated("schematics.ts"))
                .contains("/** @deprecated */\nexport interface OrderWithoutLineInterface extends Omit<");
        assertThat(build.generated("schematics.zod.ts")).contains("return zOrderInput.extend({");
        Judge node = Judge.nodeOnTypeScript();
        node.add("order", build.generatedFiles())
                .importing("./schematics.zod.js")
                .passes("""
                        for (const schema of [out.zOrder, out.zOrderInput, out.zOrderUnvalidatedInput]) {
                          assert.deepEqual(Object.keys(schema.shape), ['id', 'name', 'a', 'b', 'c', 'line']);
                        }
                        """);
        node.verify();
    }

    @Test
    void aTypeNamedLikeTheNamespaceIsNotHidden() {
        String source = graph(new Random(1), true, false) + "@Schematic record types(int a) {}";
        Judge tsc = Judge.tsc();
        tsc.add("types", build(0, source, "suffix=false").generatedFiles())
                .importing("./schematics.zod.js")
                .passes("void (out.ztypes.parse({}).a + out.zE0.parse({}).rank);");
        tsc.verify();
    }

    @Test
    void inlineEnumsAreNumberedAsIfEachVariantWereSpeltOut() {
        Type first = new Type.InlineEnum("kind", List.of(Models.value("first")), List.of());
        Type second = new Type.InlineEnum("kind", List.of(Models.value("second")), List.of());
        Type text = Scalar.STRING;
        List<Type> shapes = List.of(
                Models.shape("main", text),
                Models.shape("kind", first, "a", text, "b", text),
                Models.shape("kind", second),
                Models.shape("kind", first, "a", text, "b", text, "c", text),
                Models.shape("other", text));
        List<Declaration> declarations = new ArrayList<>();
        for (Type shape : shapes) {
            DeclarationId id = new DeclarationId("Item", "X".repeat(declarations.size()));
            declarations.add(new Declaration.OfType(id, List.of(), shape, Doc.NONE, Models.ORIGIN));
        }
        List<GeneratedFile> files = Models.render("typescript enums", List.of(Models.unit("Item", declarations)));
        assertThat(Models.text(files, "schematics.ts"))
                .containsMatch("(?s)enum ItemKindEnum \\{\\s+first.*interface ItemXInterface extends Omit<");
    }

    /** Code that asks whether each property may be absent or null, and which schema it refers to. */
    private static String agreesWith(String name, JsonNode definition) {
        Set<String> required = new HashSet<>();
        definition.path("required").forEach(key -> required.add(key.asText()));
        StringBuilder code = new StringBuilder(
                "const core = (s) => (s.unwrap ? core(s.unwrap()) : s); const { shape } = out.z" + name + ";");
        for (Map.Entry<String, JsonNode> property :
                definition.path("properties").properties()) {
            String schema = "shape['" + property.getKey() + "']";
            boolean nullable = property.getValue().toString().contains("\"null\"");
            code.append("assert.deepEqual([undefined, null].map((v) => %s.safeParse(v).success), [%s, %s]);"
                    .formatted(schema, !required.contains(property.getKey()), nullable));
            for (String target : referencesIn(property.getValue())) {
                code.append("assert.ok(core(%s) === out.z%s);".formatted(schema, target));
            }
        }
        return code.toString();
    }

    private static List<String> referencesIn(JsonNode schema) {
        return schema.findValuesAsText("$ref").stream()
                .map(reference -> reference.substring("#/$defs/".length()))
                .toList();
    }

    /** Beyond what a variant needs, only bases may come with it, and small objects that lead nowhere. */
    private static void assertReachesNoMore(String code, JsonNode oracle) {
        Map<String, List<String>> mentions = new HashMap<>();
        Map<String, List<String>> bases = new HashMap<>();
        for (String statement : code.split("export const responseSchemas", -1)[0].split("export const ", -1)) {
            List<String> names = Pattern.compile("(?<=\\bz)E\\d\\w*")
                    .matcher(statement)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if (!names.isEmpty()) {
                mentions.put(names.get(0), names);
            }
            if (names.size() > 1 && !statement.contains("z.object(") && !statement.contains("answered(")) {
                assertThat(names.get(1)).startsWith(names.get(0).substring(0, 2));
                bases.put(names.get(0), List.of(names.get(1)));
            }
        }
        for (String name : mentions.keySet()) {
            Set<String> needed = reach(name, from -> referencesIn(oracle.get(from)));
            Set<String> allowed = new HashSet<>();
            for (String variant : needed) {
                allowed.addAll(reach(variant, from -> bases.getOrDefault(from, List.of())));
            }
            for (String brought : reach(name, mentions::get)) {
                JsonNode schema = oracle.get(brought);
                boolean smallLeaf = schema.path("properties").size() < 3
                        && referencesIn(schema).isEmpty();
                assertWithMessage("%s brings %s", name, brought)
                        .that(smallLeaf || allowed.contains(brought))
                        .isTrue();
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

    /**
     * A star, and perhaps some further relations that close cycles. Each side hides the way back.
     *
     * @param forms whether there are views and validated bodies too, and relations that hide all of the other side's
     */
    private static String graph(Random random, boolean cycles, boolean forms) {
        List<StringBuilder> classes = new ArrayList<>();
        List<String> views = new ArrayList<>();
        StringBuilder api = new StringBuilder();
        for (int i = 0; i < CLASSES; i++) {
            boolean viewed = forms && (i == 0 || random.nextBoolean());
            views.add(viewed ? "@JsonView(Detail.class) " : "");
            classes.add(new StringBuilder(
                    """
                    @Schematic class E%1$d {
                        %2$s public long id;
                        %2$s %4$s @Size(max = 9) public String name;
                        %3$s @Min(1) public int rank;
                        %3$s public @Nullable String note;
                        %3$s @JsonProperty("7") public int seventh;
                    """.formatted(i, viewed ? "@JsonView(Brief.class)" : "", views.get(i), forms ? "@NotNull" : "")));
            if (forms) {
                api.append("""
                        @PostMapping("/%1$d") @JsonView(Detail.class) E%1$d add%1$d(@Valid @RequestBody E%1$d body) { return body; }
                        @PutMapping("/%1$d") @JsonView(Brief.class) E%1$d put%1$d(@RequestBody E%1$d body) { return body; }
                        """.formatted(i));
            }
        }
        String all = "{\"e0\", \"e1\", \"e2\", \"e3\", \"e4\", \"e5\", \"e6\"}";
        for (int a = 0; a < CLASSES; a++) {
            for (int b = a + 1; b < CLASSES; b++) {
                if (a == 0 || (cycles && random.nextInt(4) == 0)) {
                    boolean hidesAll = forms && random.nextBoolean();
                    String relation = "%s@JsonIgnoreProperties(%s) public %s e%d; ";
                    classes.get(a)
                            .append(relation.formatted(
                                    views.get(a), hidesAll ? all : "\"e" + a + "\"", "List<E" + b + ">", b));
                    classes.get(b)
                            .append(relation.formatted(views.get(b), hidesAll ? all : "\"e" + b + "\"", "E" + a, a));
                }
            }
        }
        // An unvalidated body has variants of classes that it never has whole.
        return "import jakarta.validation.Valid; import jakarta.validation.constraints.*; "
                + String.join("}\n", classes) + """
                }
                interface Brief {}
                interface Detail extends Brief {}
                @Schematic @RestController class Api { @PostMapping void add(@RequestBody E1 body) {} %s }
                """.formatted(api);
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
