package dev.schematic.processor.render;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Manual;
import dev.schematic.processor.testing.WireCorpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** tsc and Zod judge the fakes. {@code HibernateDifferentialTest} gives them to the server's validator. */
class FakesTest {
    private static final String FAKES = "./schematics.fake.js";
    private static final String IMPORTS = """
            import jakarta.validation.*; import jakarta.validation.constraints.*;
            import org.springframework.data.domain.*; import org.springframework.web.bind.annotation.*;
            """;

    /** A generic type is tried with text for each argument, and a fake that demands a value is passed over. */
    private static final String EACH_PASSES_ITS_SCHEMA = """
            const [schemas, z] = [await import('./schematics.zod.js'), await import('zod')];
            const source = (await import('node:fs')).readFileSync(new URL('schematics.fake.ts', import.meta.url), 'utf8');
            const free = [...source.matchAll(/^export function fake([\\w$]+)([^]*?) \\{$/gm)].filter(([, , head]) => !/(overrides|value): /.test(head));
            assert.ok(free.length > 0 || /(overrides|value): /.test(source));
            for (const [, name, head] of free) {
              const makers = (head.match(/make\\w+: /g) ?? []).map(() => () => 'text');
              const schema = makers.length ? schemas['z' + name](...makers.map(() => z.string())) : schemas['z' + name];
              for (let turn = 0; turn < 20; turn++) {
                assert.equal(schema.safeParse(out['fake' + name](...makers)).error?.message, undefined, name);
              }
            }
            """;

    private static final String SHOP = """
            enum State { OPEN, SHUT }
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type") sealed interface Term {}
            record Sum(Term left, Term right, Term third) implements Term {}
            record Leaf(long value) implements Term {}
            record Box<T>(T value) {}
            record Shelf<T>(List<T> items) {}
            record Author(long id, String firstName, @Email String email, List<Book> books, Shelf<Author> friends) {}
            record Book(long id, @Size(max = 12) String title, Author author, BigDecimal price, Instant at, State state,
                    Map<State, Box<Term>> terms, @Nullable Book sequel) {}
            @Schematic record Login(
                    @Pattern(regexp = "(?=.*\\\\d)(?=.*[A-Z])(?=.*[!#]).{8,}") String password, @Pattern(regexp = "[A-Z]{2}-\\\\d{4}") String code,
                    @Pattern(regexp = "[\\\\u4e00-\\\\u9fa5]+") @Size(min = 20) String long_name, @Future Instant until,
                    @DecimalMin("0.001") @DecimalMax("0.002") BigDecimal rate, @Size(min = 5) Set<@Min(7) Integer> pins) {}
            @Constraint(validatedBy = {}) @interface Iban { String message() default ""; Class<?>[] groups() default {}; Class<? extends Payload>[] payload() default {}; }
            @SuppressWarnings("schematic") record Account(@Iban String iban, @Min(2) @Max(1) int never, String name) {}
            @Schematic record Transfer(Account from, @Nullable Account to, Shelf<Account> others, int cents) {}
            @Schematic record Endless(Endless next) {}
            @Schematic @RestController class BookController {
                @GetMapping Page<Book> all(Pageable pageable) { return Page.empty(); }
            }
            """;

    @TempDir
    Path folder;

    private int builds;

    @Test
    void everyFakeOfTheCorpusCompilesAndPassesItsSchema() throws IOException, ReflectiveOperationException {
        Judge tsc = Judge.tsc();
        Judge node = Judge.nodeOnTypeScript();
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            List<GeneratedFile> files = entry.render("zod,fake");
            tsc.add(
                            entry.label(),
                            files.stream()
                                    .filter(file -> !file.path().contains(".zod"))
                                    .toList())
                    .importing(FAKES);
            node.add(entry.label(), files).importing(FAKES).passes(EACH_PASSES_ITS_SCHEMA);
        }
        tsc.verify();
        node.verify();
    }

    @Test
    void fakesAreValidUnderEveryOption() {
        Judge tsc = Judge.tscAllowingEnums();
        Judge node = Judge.nodeOnTypeScript();
        for (String options : List.of(
                "readonly=true optional=true",
                "decode=bigint,decimal,date split=type",
                "enums=true suffix=false nullable=true")) {
            List<GeneratedFile> files = build(SHOP, options.split(" "));
            tsc.add(options, files).importing(FAKES);
            node.add(options, files).importing(FAKES).passes(EACH_PASSES_ITS_SCHEMA);
        }
        tsc.verify();
        node.verify();
    }

    @Test
    void fakesAreRepeatableFiniteAndPlausible() {
        Judge node = Judge.nodeOnTypeScript();
        node.add("shop", build(SHOP)).importing(FAKES).passes("""
                const after = (seed) => (out.seedFakes(seed), JSON.stringify(out.fakePage(out.fakeBook)));
                assert.equal(after(1), after(1));
                assert.notEqual(after(1), after(2));
                for (let seed = 0; seed < 50; seed++) assert.ok(after(seed).length < 300_000);
                const page = out.fakePage(out.fakeBook);
                assert.deepEqual([page.last, page.totalElements, new Set(page.content.map(({ id }) => id)).size], [true, 3, 3]);
                assert.match(out.fakeAuthor().email, /@example/);
                assert.equal(out.fakeBook({ title: 'Emma' }).title, 'Emma');
                assert.deepEqual(out.fakeTransfer({ from: 'given', cents: 1 }), { from: 'given', to: null, others: { items: [] }, cents: 1 });
                """);
        node.verify();
    }

    @Test
    void whatCannotBeMadeIsDemanded() {
        Judge tsc = Judge.tsc();
        tsc.add("shop", build(SHOP))
                .importing(FAKES)
                .passes("out.fakeLogin(); out.fakeTransfer({ from: out.fakeAccount({ iban: 'a', never: 1 }) });")
                .fails("out.fakeAccount({ iban: 'a' });")
                .fails("out.fakeAccount({ never: 1 });")
                .fails("out.fakeTransfer();")
                .fails("out.fakeEndless();")
                .fails("out.fakeBook({ title: 1 });");
        tsc.verify();
    }

    @Test
    void theManualsExamplesCompile() throws IOException {
        Judge tsc = Judge.tsc();
        var example = tsc.add("mocks.md", build(Manual.example("mocks.md", "java")));
        String[] blocks = Manual.page("mocks.md").split("```ts\n", -1);
        for (int i = 1; i < blocks.length; i++) {
            example.with("example" + i + ".ts", blocks[i].substring(0, blocks[i].indexOf("```")));
        }
        tsc.add("no controller", build("@Schematic record A(int a) {}"));
        tsc.verify();
    }

    private List<GeneratedFile> build(String source, String... options) {
        JavaBuild build = new JavaBuild(folder.resolve("build" + builds++))
                .option("formats", "zod,msw")
                .source("a/Shop.java", IMPORTS + source);
        List.of(options).forEach(option -> build.argument("-Aschematic." + option));
        build.compile().assertClean();
        return build.generatedFiles();
    }
}
