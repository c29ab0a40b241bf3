package dev.schematic.processor.read.java.spring;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What following the handlers shows of nulls and contents, and how it is explained. */
class FlowTest {
    private static final String SHOP = """
            record Book(String title, String subtitle) {}
            @org.springframework.stereotype.Service class Shelf {
                String subtitleOf(int id) {
                    return id == 1 ? "A Novel" : null;
                }
                Book find(int id) { return id > 9 ? null : new Book("Emma", subtitleOf(id)); }
            }
            @Schematic @RestController class ShopController {
                @org.springframework.beans.factory.annotation.Autowired Shelf shelf;
                @GetMapping Book one(int id) { return shelf.find(id); }
            }
            """;

    private JavaBuild build;

    @BeforeEach
    void start(@TempDir Path folder) {
        build = new JavaBuild(folder).option("formats", "client").option("suffix", "false");
    }

    private List<String> compile(String source) {
        return build.source("p/Shop.java", ControllerModels.IMPORTS + source)
                .compile()
                .messages();
    }

    /** The types and the client, on one line. */
    private String generated(String source) {
        assertThat(compile(source)).isEmpty();
        return (build.generated("schematics.ts") + build.generated("schematics.client.ts"))
                .replace("types.", "")
                .replaceAll("\\s+", " ");
    }

    private static String controller(String members) {
        return "record Book(String title) {} @Schematic @RestController class Shop { " + members + " }";
    }

    @Test
    void aPropertysNullIsExplainedByItsLinesAndTheOutputStays() {
        String plain = generated(SHOP);

        build.option("explain", "Book.subtitle");
        assertThat(compile(SHOP).toString())
                .containsMatch(
                        "(?s)Book.subtitle may be null:\\s+Shop.java:4: the code has null here.*Shop.java:10: it comes out of Shelf.find.*@NonNull");
        build.option("explain", "Book.title");
        assertThat(compile(SHOP).toString()).contains("Book.title gets no null from the code");
        assertThat(plain).contains(build.generated("schematics.ts").replaceAll("\\s+", " "));
    }

    @Test
    void anEndpointIsExplainedAndAWrongNameGetsTheNearest() {
        build.option("explain", "shop.one");
        assertThat(compile(SHOP).toString())
                .containsMatch("The result of ShopController.one may be null:\\s+Shop.java:6:");
        build.option("explain", "Book.subtitel");
        assertThat(compile(SHOP).toString()).contains("Did you mean \"Book.subtitle\"?");
    }

    @Test
    void anEndpointsExplanationNamesEachMemberThatIsNull() {
        build.option("explain", "shop.all");

        assertThat(compile(controller("""
                record Result<T>(int code, T data) {}
                @GetMapping Result<List<Book>> all(boolean any) { return new Result<>(0, any ? Arrays.asList(new Book("a"), null) : null); }
                """)).toString())
                .containsMatch("(?s)In Shop.all, result.data may be null:.*In Shop.all, result.data\\[] may be null:");
    }

    @Test
    void callsThatDoubleAtEachLevelAreFollowedOnce() {
        String levels = IntStream.range(0, 60)
                .mapToObj(i -> "Book m%d(Book book, int n) { return n > %1$d ? m%d(book, n) : m%2$d(book, n); }"
                        .formatted(i, i + 1))
                .collect(Collectors.joining("\n"));

        assertThat(
                        generated(
                                controller(
                                        levels
                                                + "Book m60(Book book, int n) { return book; } @GetMapping Book one(int n) { return m0(new Book(\"Emma\"), n); }")))
                .containsMatch("interface Book \\{ title: string; }.*Promise<Book>");
    }

    @Test
    void pastTheDeepestCallTheTypeIsWidened() {
        String chain = IntStream.range(0, 400)
                .mapToObj(i -> "Book m%d() { return m%d(); }".formatted(i, i + 1))
                .collect(Collectors.joining("\n"));

        assertThat(generated(
                        controller(chain + "Book m400() { return null; } @GetMapping Book one() { return m0(); }")))
                .contains("Promise<Book | null>");
    }

    @Test
    void aTreeThatARecursionBuildsKeepsItsExactType() {
        assertThat(generated(controller("""
                        record Node(String name, String note, List<Node> children) {}
                        Node grow(int depth) {
                            List<Node> children = new ArrayList<>();
                            for (int i = 0; i < depth; i++) children.add(grow(depth - 1));
                            return new Node("n" + depth, depth > 3 ? null : "low", children);
                        }
                        void collect(Node node, List<String> names) { names.add(node.name()); node.children().forEach(child -> collect(child, names)); }
                        @GetMapping("/tree") Node tree(int depth) { return grow(depth); }
                        @GetMapping("/names") List<String> names(int depth) { List<String> all = new ArrayList<>(); collect(grow(depth), all); return all; }
                        """)))
                .containsMatch(
                        "\\{ name: string; note: string \\| null; children: Array<ShopNode>; }.*Promise<Array<string>>");
    }

    @Test
    void whatOneHandlerKeepsInMemoryAnotherSends() {
        assertThat(generated(controller("""
                        record Note(String text, String tag, String author) {}
                        private final Map<Long, Note> notes = new java.util.concurrent.ConcurrentHashMap<>(Map.of(1L, new Note("a", "b", "c")));
                        @GetMapping List<Note> all() { return List.copyOf(notes.values()); }
                        @PutMapping void put(@RequestParam long id, @RequestParam String text, @RequestParam(required = false) String tag) {
                            notes.put(id, new Note(text, tag, "me"));
                        }
                        """)))
                .containsMatch("\\{ text: string; tag: string \\| null; author: string; }.*Promise<Array<ShopNote>>");
    }

    @Test
    void codeThatCannotBeReadMayHaveChangedWhatItWasGiven() {
        assertThat(generated(controller("""
                        static class Form { public String name = "a"; public final String kind = "k"; }
                        static native void fill(Form form);
                        @GetMapping Form one() { Form form = new Form(); fill(form); return form; }
                        """))).contains("{ name: string | null; kind: string; }");
    }

    @Test
    void contentsComeFromTheCodeWhereTheDeclaredTypeSaysTooLittle() {
        String generated = generated(controller("""
                static class Table { public long total; public List<?> rows; }
                @GetMapping("/either") Object either(boolean one) { return one ? new Book("a") : List.of(1); }
                @GetMapping("/entity") ResponseEntity<?> entity() { return ResponseEntity.ok(Set.of(new Book("a"))); }
                @GetMapping("/keys") Map<String, Object> keys(boolean more) {
                    Map<String, Object> map = new HashMap<>();
                    map.put("count", 1);
                    if (more) map.put("book", new Book("a"));
                    return map;
                }
                @GetMapping("/grouped") Object grouped() {
                    return java.util.stream.Stream.of(new Book("a")).collect(java.util.stream.Collectors.groupingBy(
                            book -> book.title().trim(), java.util.stream.Collectors.mapping(Book::title, java.util.stream.Collectors.toList())));
                }
                @GetMapping("/table") Table table() { Table table = new Table(); table.rows = List.of(new Book("a")); return table; }
                @SuppressWarnings("unchecked") @GetMapping("/unchecked") List<String> unchecked() { return (List<String>) (List<?>) List.of(1); }
                """));

        assertThat(generated)
                .containsMatch("either\\([^)]*\\): Promise<(Book \\| Array<number>|Array<number> \\| Book)>");
        assertThat(generated).containsMatch("entity\\([^)]*\\): Promise<Array<Book>>");
        assertThat(generated).containsMatch("keys\\([^)]*\\): Promise<\\{ count: number; book\\?: Book; }>");
        assertThat(generated).containsMatch("grouped\\([^)]*\\): Promise<\\{ \\[key: string]: Array<string> }>");
        assertThat(generated).containsMatch("table\\([^)]*\\): Promise<\\{ total: number; rows: Array<Book>; }>");
        assertThat(generated).containsMatch("unchecked\\([^)]*\\): Promise<Array<number>>");
    }

    @Test
    void whatStaysUnknownGetsOneWarningOnItsHandler() {
        List<String> messages =
                compile(controller("\n@GetMapping Object any() { return System.getProperties().get(\"a\"); }"));

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0)).startsWith("Shop.java:2: warning: [schematic:unknown-result] Shop.any");
    }

    @Test
    void aMemberIsRequiredOnlyOfTheHandlerThatFailsWithoutIt() {
        String generated = generated(controller("""
                public static class Row { public Long id; public String name; }
                @PostMapping void add(@RequestBody Row row) { row.id = 1L; }
                @PutMapping long change(@RequestBody Row row) { return row.name == null ? row.id : row.id + 1; }
                """));

        assertThat(generated).contains("interface ShopRowInput { id?: number | null; name?: string | null; }");
        assertThat(generated).containsMatch("change\\(args: \\{ body: ShopRowRequiredInput }");
        assertThat(generated).containsMatch("ShopRowRequiredInput[^{]*\\{ id: number;");
    }

    @Test
    void onlyAStaticFactoryTellsOfAFailureByItsName() {
        String generated = generated(controller("""
                public static class Report { public String result; }
                record Job(String state) { Job fail() { return new Job("failed"); } static Job error() { return new Job("error"); } }
                Job refuse() { return Job.error(); }
                @PostMapping Job end(@RequestBody Report report) { return report.result == null ? new Job("new").fail() : new Job(report.result); }
                @PutMapping Job check(@RequestBody Report report) { if (report.result == null) return refuse(); return new Job(report.result); }
                @DeleteMapping Job drop(@RequestBody Report report) { if (report.result == null) return new Job("new").fail(); return new Job(report.result); }
                """));

        assertThat(generated).contains("end(args: { body: ShopReportInput }");
        assertThat(generated).contains("drop(args: { body: ShopReportInput }");
        assertThat(generated).contains("interface ShopReport { result: string; }");
        assertThat(generated).contains("check(args: { body: ShopReport }");
    }

    @Test
    void staticFieldsAndEnumConstantsHoldWhatTheirClassGivesThem() {
        assertThat(generated(controller("""
                        enum Size { S("s", null), L("l", "big"); final String code, note; Size(String code, String note) { this.code = code; this.note = note; } }
                        record Label(String code, String note, String unit) {}
                        private static final StringBuilder UNIT = new StringBuilder().append("c").append("m");
                        @GetMapping Label one(@RequestParam Size size) { return new Label(size.code, size.note, UNIT.toString()); }
                        """))).contains("{ code: string; note: string | null; unit: string; }");
    }

    @Test
    void aFormsConstraintSaysNothingOfARowButThatOfAnyOtherClassIsAStatement() {
        build.option("formats", "client,openapi");
        String generated = generated("""
                class Form { @jakarta.validation.constraints.NotNull public String name; }
                class Row { @jakarta.validation.constraints.NotNull public String name; }
                interface Rows { List<Form> forms(); List<Row> rows(); }
                @Schematic @RestController class Shop {
                    @org.springframework.beans.factory.annotation.Autowired Rows mapper;
                    @GetMapping("/forms") List<Form> forms() { return mapper.forms(); }
                    @GetMapping("/rows") List<Row> rows() { return mapper.rows(); }
                    @PostMapping void add(@jakarta.validation.Valid @RequestBody Form form) {}
                }
                """);

        assertThat(generated).containsMatch("interface Form \\{[^}]*name: string \\| null;");
        assertThat(generated).containsMatch("interface FormInput \\{[^}]*name: string;");
        assertThat(generated).containsMatch("interface Row \\{[^}]*name: string;");
        assertThat(build.generated("schematics.openapi.json").replaceAll("\\s+", ""))
                .contains("\"Form\":{\"type\":\"object\",\"properties\":{\"name\":{\"type\":[\"string\",\"null\"]}");
    }

    @Test
    void aTestForNullThatEndsInAThrowLeavesAComponentRequired() {
        assertThat(generated(controller("""
                        record Draft(String title, String note) {}
                        record Wrapper(Draft draft) {}
                        @PostMapping int add(@RequestBody Wrapper body) {
                            if (body.draft().title() == null) throw new IllegalArgumentException();
                            return body.draft().note() == null ? 0 : 1;
                        }
                        """)))
                .contains("interface ShopDraftInput { title: string; note?: string | null; }");
    }

    @Test
    void anUnannotatedParameterIsRequiredWhereTheCodeFailsWithoutIt() {
        assertThat(generated(controller("""
                        @PutMapping int count(Long[] ids, String note, @RequestParam(required = false) String tag) {
                            return ids.length + (note == null ? 0 : note.length()) + tag.length();
                        }
                        """)))
                .containsMatch("\\{ ids: ReadonlyArray<number>; note\\?: [^;]*; tag\\?: ");
    }

    @Test
    void anExceptionHandlersMapIsNotRepeatedInAResult() {
        assertThat(generated(controller("""
                        @GetMapping Book one() { return new Book("Emma"); }
                        @ExceptionHandler Map<String, Object> plain(IllegalStateException e) { return Map.of("msg", "no"); }
                        @ExceptionHandler Map<String, Object> told(RuntimeException e) {
                            Map<String, Object> body = new HashMap<>();
                            body.put("msg", e.getMessage());
                            return body;
                        }
                        """))).containsMatch("<Book \\| \\{ msg: string \\| null;? }>");
    }

    @Test
    void aScannedHandlerThatTakesJsonAndRendersAViewIsNotLeftOutInSilence() {
        build.source("p/package-info.java", "@dev.schematic.SchematicSource(packages = \"p\")\npackage p;");

        List<String> messages = compile("""
                        record Book(String title) {}
                        @org.springframework.stereotype.Controller class Pages {
                            @GetMapping("/home") String home() { return "home"; }
                            @PostMapping("/books") String add(@RequestBody Book book) { return "redirect:/home"; }
                        }
                        """);

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0)).containsMatch("add.* renders a view");
    }
}
