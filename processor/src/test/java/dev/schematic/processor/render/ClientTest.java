package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample's tests call a real server. These are about names, types and options, and tsc judges them. */
class ClientTest {
    private static final String CLIENT = "schematics.client.ts";
    private static final String SPRING =
            "import org.springframework.web.bind.annotation.*; import org.springframework.data.domain.*; ";
    private static final String API = "const api = out.createClient({ baseUrl: '' }); ";

    /** Its types are named like those that the client's own code uses. */
    private static final String SHOP = SPRING + """
            @SchematicSource(packages = "shop", mappings = @dev.schematic.Mapping(from = Year.class, type = "Headers", importFrom = "./own.js"))
            class Config {}
            enum Promise { KEPT, BROKEN }
            record Request(@JsonProperty(access = JsonProperty.Access.READ_ONLY) long id, List<Promise> promises) {}
            record Response<T>(T value) {}
            @org.springframework.stereotype.Service class Stock { public int getCount() { return 0; } }
            abstract class Base<T> { @GetMapping("/all") Page<T> all(Pageable pageable) { throw new Error(); } }
            /** Ends a comment: *&#47; */
            @RestController @RequestMapping("/it's `${a:b}`") @SuppressWarnings("schematic")
            class APIKeyController extends Base<Request> {
                @Constant static final int LIMIT = 3;
                @PostMapping Response<Request> delete(@RequestBody Request request, @RequestParam Promise promise) { throw new Error(); }
                @GetMapping(params = "a='\\n") Map<Promise, Year> __proto__(@RequestParam("*/ '") String odd) { throw new Error(); }
            }
            """;

    @TempDir
    Path folder;

    private int builds;

    @Test
    void passesTscUnderEveryOption() {
        Judge tsc = Judge.tscAllowingEnums();
        for (String options : List.of(
                "",
                "suffix=false",
                "split=type readonly=true",
                "split=package enums=true suffix=false indent=tab",
                "fileName=api definitions=false")) {
            JavaBuild build = build("shop/Shop.java", SHOP);
            Stream.of(options.split(" "))
                    .filter(option -> !option.isEmpty())
                    .forEach(option -> build.argument("-Aschematic." + option));
            build.compile().assertClean();
            String kept = options.contains("enums") ? "(await api.apiKey.all()).content[0].promises[0]" : "'KEPT'";
            tsc.add(options, build.generatedFiles())
                    .importing(options.contains("fileName") ? "./api.client.js" : "./schematics.client.js")
                    .with("own.ts", "export type Headers = { year: number };")
                    .passes(call("const id: number = (await api.apiKey.delete({ body: { promises: [] }, promise: "
                            + kept + " })).value.id; return id"))
                    .passes(call("return (await api.apiKey.__proto__({ \"*/ '\": '' })).KEPT?.year"))
                    .fails(call("api.apiKey.delete({ body: { id: 1, promises: [] }, promise: " + kept + " })"))
                    .fails(call("api.apiKey.delete({ body: { promises: [] }, promise: 'OTHER' })"))
                    .fails(call("api.apiKey.delete()"))
                    .fails(call("api.base"));
        }
        tsc.verify();
    }

    @Test
    void passesTheStrictestChecksWithAndWithoutControllers() throws IOException {
        Judge tsc = Judge.tsc();
        JavaBuild manual = build("shelves/ShelfController.java", SPRING + Manual.example("client.md", "java"));
        manual.compile().assertClean();
        String example = Manual.example("client.md", "ts");
        tsc.add("the manual", manual.generatedFiles()).with("example.ts", example);
        JavaBuild none = build("a/A.java", "@Schematic record A(int a) {}");
        none.compile().assertClean();
        tsc.add("no controller", none.generatedFiles())
                .importing("./schematics.client.js")
                .passes(call("return api"));
        tsc.verify();
    }

    @Test
    void theManualsCallSendsTheRequestThatItShows() throws IOException {
        String page = "parameters.md";
        JavaBuild build = build("books/BookController.java", SPRING + Manual.example(page, "java"));
        build.compile().assertClean();
        String example = Manual.example(page, "ts");

        Judge tsc = Judge.tsc();
        tsc.add(page, build.generatedFiles()).with("example.ts", example);
        tsc.verify();

        Judge node = Judge.nodeOnTypeScript();
        node.add(page, build.generatedFiles())
                .with("example.ts", """
                        export const sent: string[] = [];
                        const fetch = async (url: string, { method }: RequestInit) => {
                          sent.push(`${method} ${url}`);
                          return Response.json([]);
                        };
                        """ + example.replace("{ baseUrl", "{ fetch, baseUrl"))
                .importing("./example.js")
                .passes("assert.deepEqual(out.sent, ['"
                        + Manual.example(page, "text").strip() + "']);");
        node.verify();
    }

    @Test
    void aControllerIsNeverDataButTheTypesThatItUsesAre() {
        JavaBuild build = new JavaBuild(folder).option("formats", "typescript").source("a/A.java", SPRING + """
                @Schematic @RestController class A { @GetMapping public Used getUsed() { return null; } }
                record Used(int count) {}
                """);
        build.compile().assertClean();
        assertThat(build.generated("schematics.ts")).contains("interface UsedInterface");
        assertThat(build.generated("schematics.ts")).doesNotContain("AInterface");
        assertThat(build.generatedFiles().stream().map(GeneratedFile::path)).doesNotContain(CLIENT);
    }

    @Test
    void aPackageScanPassesOverBeansAndBaseControllers() {
        JavaBuild build = build("shop/Shop.java", SHOP);
        build.compile().assertClean();
        assertThat(build.generated("schematics.ts")).doesNotContainMatch("Stock|Base|APIKey");
        assertThat(build.generated("schematics.ts")).contains("LIMIT = 3");
    }

    @Test
    void whatLooksLikeTheUsualButIsNotIsSentAsStated() {
        JavaBuild build = build("a/A.java", SPRING + """
                @Schematic @RestController class A {
                    @PutMapping("/{id}") int usual(@PathVariable int id, @RequestParam int page, @RequestBody int[] all) { return 0; }
                    @GetMapping("/b") void query(@RequestParam int body, @RequestHeader int page) {}
                    @GetMapping("/c/{body}") void path(@PathVariable int body) {}
                    @PostMapping(path = "/d", consumes = "application/x+json", produces = "application/y+json")
                    int media(@RequestBody int[] all) { return 0; }
                }
                """);
        build.compile().assertClean();
        Judge node = Judge.nodeOnTypeScript();
        node.add("calls", build.generatedFiles())
                .importing("./schematics.client.js")
                .passes("""
                        const sent = [];
                        const fetch = async (url, { method, headers, body }) => {
                          sent.push([method, url, ...headers, body].join(' ').trim());
                          return Response.json(0);
                        };
                        const api = out.createAClient({ baseUrl: '', fetch });
                        await api.usual({ id: 1, page: 2, body: [3] });
                        await api.query({ body: 1, page: 2 });
                        await api.path({ body: 1 });
                        await api.media({ body: [3] });
                        assert.deepEqual(sent, [
                          'PUT /1?page=2 accept,application/json content-type,application/json [3]',
                          'GET /b?body=1 page,2',
                          'GET /c/1',
                          'POST /d accept,application/y+json content-type,application/x+json [3]',
                        ]);
                        """);
        node.verify();
    }

    @Test
    void anIdThatMyBatisPlusAssignsIsWarnedOfUnlessItIsDecoded() {
        for (String decode : List.of("date", "bigint")) {
            JavaBuild build = build("a/A.java", SPRING + """
                            import com.baomidou.mybatisplus.annotation.*;
                            record Row(@TableId(type = IdType.ASSIGN_ID) long stated, @TableId long usual, @TableId(type = IdType.AUTO) long counted) {}
                            @Schematic @RestController class A { @GetMapping Row row() { return new Row(1, 2, 3); } }
                            """)
                    .source(
                            "com/baomidou/mybatisplus/annotation/IdType.java",
                            "public enum IdType { AUTO, NONE, ASSIGN_ID }")
                    .source(
                            "com/baomidou/mybatisplus/annotation/TableId.java",
                            "public @interface TableId { IdType type() default IdType.NONE; }")
                    .option("decode", decode);

            assertThat(build.compile().messages().stream()
                            .map(message -> message.replaceAll("(?s).*wide-id] (\\S+).*", "$1")))
                    .containsExactlyElementsIn(
                            decode.equals("bigint") ? List.of() : List.of("Row.stated", "Row.usual"));
        }
    }

    @Test
    void flowAndPropTypesDescribeTheDecodedValues() {
        JavaBuild build = build("a/A.java", "@Schematic record A(long id, BigDecimal total, Instant at) {}")
                .option("formats", "flow,prop-types")
                .option("decode", "bigint,decimal,date");
        build.compile().assertClean();
        for (Map.Entry<String, Judge> judge :
                Map.of("AType", Judge.flow(), "AShape", Judge.node()).entrySet()) {
            judge.getValue()
                    .add(
                            "decoded",
                            build.generatedFiles().stream()
                                    .filter(file -> !file.path().endsWith(".ts"))
                                    .toList())
                    .accepts(judge.getKey(), "{ id: 1n, total: '1', at: new Date() }")
                    .rejects(judge.getKey(), "{ id: 1, total: '1', at: new Date() }")
                    .rejects(judge.getKey(), "{ id: 1n, total: 1, at: new Date() }")
                    .rejects(judge.getKey(), "{ id: 1n, total: '1', at: '' }");
            judge.getValue().verify();
        }
    }

    @Test
    void theFilesOfAFormatGoWithIt() {
        Path out = folder.resolve("out");
        JavaBuild build = build("a/A.java", "@Schematic record A(int a) {}").option("outputDir", out);
        build.option("formats", "msw").compile().assertClean();
        assertThat(JavaBuild.filesIn(out)).hasSize(6);

        build.option("formats", "typescript").compile().assertClean();

        assertThat(JavaBuild.filesIn(out).stream().map(GeneratedFile::path)).containsExactly("schematics.ts");
    }

    @Test
    void overloadsAreNamedAlikeInAnyOrder() {
        List<String> methods = new ArrayList<>(List.of(
                "@GetMapping(\"/all\") void find(@RequestParam Optional<String> text) {}",
                "@GetMapping(\"/{id}\") void find(@PathVariable long id) {}",
                "@PostMapping(\"/{id}\") void find(@PathVariable int id) {}",
                "@GetMapping(\"/{a}/{b}\") void find(@PathVariable int a, @PathVariable int b) {}",
                "@GetMapping(path = \"/x\", produces = \"text/csv\") void export() {}",
                "@GetMapping(path = \"/x\", produces = \"text/html\") void export(Locale locale) {}"));
        Set<String> clients = new HashSet<>();
        for (int seed = 0; seed < 3; seed++) {
            Collections.shuffle(methods, new Random(seed));
            JavaBuild build = build(
                    "a/A.java", SPRING + "@Schematic @RestController class A { " + String.join("\n", methods) + " }");
            build.compile().assertClean();
            clients.add(build.generated(CLIENT));
        }
        assertThat(clients).hasSize(1);
        assertThat(Pattern.compile("(?m)^ {4}(\\w+)\\(args")
                        .matcher(clients.iterator().next())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactly("find", "findByIdGet", "findByIdPost", "findByAAndB", "exportCsv", "exportHtml");
    }

    @Test
    void controllersOfOneNameAreToldApartByTheirPackages() {
        String controller = SPRING + "@Schematic @RestController class UserController { @GetMapping void get() {} }";
        JavaBuild build = build("v1/web/UserController.java", controller)
                .source("v2/web/UserController.java", controller)
                .source("v3/UserController.java", controller.replace("@Schematic", "@Schematic(name = \"People\")"));
        assertThat(build.compile().messages()).hasSize(2);
        assertThat(build.generated(CLIENT)).containsMatch("(?s)people: .*v1WebUser: .*v2WebUser: ");
    }

    @Test
    void aPartialCompilationGivesTheSameClient() {
        JavaBuild build = build("a/A.java", SPRING + """
                        @Schematic @RestController class A {
                            /** Finds it.
                             * @param text what to look for */
                            @GetMapping @Nullable B find(@RequestParam @Nullable String text, B filter) { return null; }
                        }
                        """)
                .source("a/B.java", "record B(int count) {}")
                .source("a/C.java", "class C {}");
        build.compile().assertClean();
        String whole = build.generated(CLIENT);
        build.compileOnly(List.of("a/C.java")).assertClean();
        assertThat(build.generated(CLIENT)).isEqualTo(whole);
        assertThat(whole).containsMatch("what to look for \\*/\\s+text\\?: string");
    }

    @Test
    void aHandlerFromALibraryWithoutParameterNamesIsLeftOut() throws IOException {
        Path base = new JavaBuild(folder)
                .write(
                        "Base.java",
                        SPRING + "public class Base { @GetMapping public void find(@RequestParam int id) {} }");
        String[] arguments = {"-proc:none", "-cp", System.getProperty("java.class.path"), base.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isEqualTo(0);
        Files.delete(base);

        JavaBuild build = build("A.java", SPRING + "@dev.schematic.Schematic @RestController class A extends Base {}")
                .dependOn(folder);
        assertThat(String.join("\n", build.compile().messages()))
                .matches("A.java:1: .*A.find is left out.*Compile that class with -parameters.*");
    }

    @Test
    void aPageIsAPagedModelWhereTheApplicationSaysSo() {
        JavaBuild build = build("a/A.java", SPRING + """
                import org.springframework.data.web.config.*;
                @EnableSpringDataWebSupport(pageSerializationMode = EnableSpringDataWebSupport.PageSerializationMode.VIA_DTO) class Config {}
                @Schematic record A(Page<String> names) {}
                """);
        build.compile().assertClean();
        assertThat(build.generated("schematics.ts")).contains("names: PagedModelInterface<string>;");
    }

    private JavaBuild build(String path, String source) {
        return new JavaBuild(folder.resolve("build" + builds++))
                .option("formats", "client")
                .source(path, source);
    }

    private static String call(String statements) {
        return API + "void (async () => { " + statements + "; });";
    }
}
