package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** TanStack Query and tsc judge the options. The application {@code queries} pages through a real server. */
class QueriesTest {
    private static final String QUERY = "./schematics.query.js";
    private static final String IMPORTS = """
            import org.springframework.web.bind.annotation.*; import org.springframework.data.domain.*;
            import org.springframework.http.*; import jakarta.validation.*; import jakarta.validation.constraints.*;
            """;
    private static final String POSTS = """
            record Post(String title) {}
            @Schematic @RestController class PostController {
                @GetMapping("/all") Page<Post> all(Pageable pageable) { return Page.empty(); }
                @GetMapping("/{id}") Post one(@PathVariable long id) { return new Post(""); }
                @GetMapping("/ping") void ping() {}
                @GetMapping("/count") int count() { return 0; }
                @GetMapping("/any") Object any() { return 0; }
                @PostMapping Post send(@RequestBody Post post) { return post; }
                @DeleteMapping void clear() {}
                @GetMapping("/events") org.springframework.web.servlet.mvc.method.annotation.SseEmitter events() { throw new IllegalStateException(); }
            }
            """;

    /** Without a server: the client answers with {@code answer}, and keeps each request. */
    private static final String MOCK = """
            const tanstack = await import('@tanstack/react-query');
            const { createClient } = await import('./schematics.client.js');
            const requests = [];
            let answer = async (url) => Response.json({ title: url });
            const queries = out.createQueries(createClient({ baseUrl: '', fetch: (url, init) => (requests.push(init), answer(url, init)) }));
            const cache = new tanstack.QueryClient();
            """;

    private static final String HOOKS = """
            const t = await import('@tanstack/react-query');
            const queries = out.createQueries((await import('./schematics.client.js')).createClient({ baseUrl: '' }));
            void [t, queries];
            """;

    @TempDir
    Path folder;

    private int builds;

    @Test
    void hooksInferTheirDataAndRefuseWrongArguments() {
        Judge tsc = Judge.tsc();
        tsc.add("posts", build(POSTS))
                .importing(QUERY)
                .passes(HOOKS + "t.useQuery(queries.post.one({ id: 1 })).data?.title satisfies string | undefined;")
                .passes(HOOKS
                        + "t.useQuery(queries.post.one(Math.random() ? { id: 1 } : t.skipToken)).data?.title.length;")
                .passes(HOOKS
                        + "t.useQuery({ ...queries.post.one({ id: 1 }), select: (post) => post.title }).data?.length;")
                .passes(HOOKS + "t.useSuspenseQuery(queries.post.one({ id: 1 })).data.title.length;")
                .passes(
                        HOOKS
                                + "t.useQueries({ queries: [1, 2].map((id) => queries.post.one({ id })) })[0]?.data?.title.length;")
                .passes(HOOKS + "t.useSuspenseQuery(queries.post.ping()).data satisfies null;")
                .passes(HOOKS + "t.useQuery(t.queryOptions(queries.post.count(t.skipToken))).data?.toFixed();")
                .passes(HOOKS + "new t.QueryClient().getQueryData(queries.post.one({ id: 1 }).queryKey)?.title.length;")
                .passes(HOOKS
                        + "new t.QueryClient().getQueryData(queries.post.all.infinite().queryKey)?.pages[0]?.content;")
                .passes(
                        HOOKS
                                + "t.useInfiniteQuery(queries.post.all.infinite(t.skipToken)).data?.pages[0]?.content[0]?.title.length;")
                .passes(HOOKS
                        + "t.useSuspenseInfiniteQuery(queries.post.all.infinite({ size: 2 })).data.pages[0]?.last;")
                .passes(
                        HOOKS
                                + "(await t.useMutation(queries.post.send()).mutateAsync({ body: { title: '' } })).title.length;")
                .passes(HOOKS + "t.useMutation(queries.post.clear()).mutate();")
                .fails(HOOKS + "t.useQuery(queries.post.one({ id: 1 })).data?.other;")
                .fails(HOOKS + "t.useSuspenseQuery(queries.post.any()).data.title;")
                .fails(HOOKS + "queries.post.one();")
                .fails(HOOKS + "queries.post.one({ id: '1' });")
                .fails(HOOKS + "queries.post.one({ id: 1, other: 1 });")
                .fails(HOOKS + "t.useSuspenseQuery(queries.post.one(t.skipToken));")
                .fails(HOOKS + "new t.QueryClient().setQueryData(queries.post.one({ id: 1 }).queryKey, 'text');")
                .fails(HOOKS + "t.useMutation(queries.post.send()).mutate();")
                .fails(HOOKS + "queries.post.one.infinite;")
                .fails(HOOKS + "queries.post.events;");
        tsc.verify();
    }

    /** Each adapter has its own copy of TanStack's core here, so the types of another would not do. */
    @Test
    void theFileCompilesAgainstTheChosenAdapterAndImportsNoOther() {
        record Adapter(String library, String name, String verb, String open, String close, String data) {
            String data(String hook, String options) {
                return "t." + verb + hook + "(" + open + options + close + ")" + data;
            }
        }
        Judge tsc = Judge.tsc();
        for (Adapter adapter : List.of(
                new Adapter("vue", "vue-query", "use", "", "", ".data.value"),
                new Adapter("svelte", "svelte-query", "create", "() => (", ")", ".data"),
                new Adapter("solid", "solid-query", "use", "() => (", ")", ".data"),
                new Adapter("angular", "angular-query-experimental", "inject", "() => (", ")", ".data()"))) {
            JavaBuild build = new JavaBuild(folder.resolve(adapter.library()))
                    .option("formats", "query")
                    .option("queryLibrary", adapter.library())
                    .source("a/Example.java", IMPORTS + POSTS);
            build.compile().assertClean();
            assertThat(build.generated("schematics.query.ts"))
                    .doesNotContainMatch("@tanstack/(?!" + adapter.name() + ")");
            String hooks = HOOKS.replace("react-query", adapter.name());
            tsc.add(adapter.library(), build.generatedFiles())
                    .importing(QUERY)
                    .passes(hooks + adapter.data("Query", "queries.post.one({ id: 1 })") + "?.title.length;")
                    .passes(hooks + adapter.data("Query", "queries.post.one(t.skipToken)") + "?.title.length;")
                    .passes(hooks + adapter.data("InfiniteQuery", "queries.post.all.infinite()")
                            + "?.pages[0]?.content[0]?.title.length;")
                    .passes(hooks + adapter.data("Mutation", "queries.post.send()") + "?.title.length;")
                    .passes(hooks
                            + "new t.QueryClient().getQueryData(queries.post.one({ id: 1 }).queryKey)?.title.length;")
                    .fails(hooks + adapter.data("Query", "queries.post.one({ id: 1 })") + "?.other;");
        }
        tsc.verify();
    }

    @Test
    void tanStackCachesCancelsAndSkips() {
        Judge node = Judge.nodeOnTypeScript();
        node.add("posts", build(POSTS))
                .importing(QUERY)
                .passes(MOCK + """
                        assert.deepEqual(await cache.fetchQuery(queries.post.one({ id: 1 }, { credentials: 'include' })), { title: '/1' });
                        assert.deepEqual(cache.getQueryData(['post', 'one', { id: 1 }]), { title: '/1' });
                        assert.equal(requests[0].credentials, 'include');
                        await cache.fetchQuery(queries.post.all({ size: 2 }));
                        await cache.fetchInfiniteQuery(queries.post.all.infinite({ size: 2 }));
                        const matching = (queryKey) => cache.getQueryCache().findAll({ queryKey }).length;
                        assert.deepEqual([matching(['post']), matching(queries.post.all().queryKey)], [3, 2]);
                        """)
                .passes(MOCK + """
                        answer = async () => new Response(null, { status: 204 });
                        assert.equal(await cache.fetchQuery(queries.post.ping()), null);
                        answer = async () => Response.json(0);
                        assert.equal(await cache.fetchQuery(queries.post.count()), 0);
                        """)
                .passes(MOCK + """
                        for (const start of [() => cache.prefetchQuery(queries.post.one({ id: 1 })), () => cache.prefetchInfiniteQuery(queries.post.all.infinite())]) {
                          const { signal } = await new Promise((sent) => { answer = (_, init) => new Promise(() => sent(init)); start(); });
                          assert.equal(signal.aborted, false);
                          await cache.cancelQueries({ queryKey: ['post'] });
                          assert.equal(signal.aborted, true);
                        }
                        """)
                .passes(MOCK + """
                        const observer = new tanstack.QueryObserver(cache, queries.post.one(tanstack.skipToken));
                        const stop = observer.subscribe(() => {});
                        assert.equal(observer.getCurrentResult().fetchStatus, 'idle');
                        observer.setOptions(queries.post.one({ id: 2 }));
                        assert.equal(observer.getCurrentResult().fetchStatus, 'fetching');
                        stop();
                        """)
                .passes(MOCK + """
                        await new tanstack.MutationObserver(cache, queries.post.send()).mutate({ body: { title: 'a' } });
                        assert.equal(await new tanstack.MutationObserver(cache, queries.post.clear()).mutate(), null);
                        assert.deepEqual(requests.map(({ method, body }) => [method, body]), [['POST', '{"title":"a"}'], ['DELETE', null]]);
                        """);
        node.verify();
    }

    @Test
    void anySetOfControllersCompilesWhateverTheirNames() {
        Judge tsc = Judge.tsc();
        tsc.add("no controller", build("@Schematic record A(int a) {}")).importing(QUERY);
        tsc.add("only mutations", build("@Schematic @RestController class A { @PostMapping void add() {} }"))
                .importing(QUERY);
        tsc.add("odd names", build("""
                        @Schematic @RestController class Controller { @GetMapping("/a") void query() {} }
                        @Schematic @RestController class QueryController { @GetMapping("/b") void __proto__() {} }
                        @Schematic @RestController class ApiController {}
                        @Schematic(name = "_query") @RestController class B { @GetMapping("/c") void name() {} }
                        @Schematic(name = "$1") @RestController class C { @GetMapping("/d") void get() {} }
                        @Schematic(name = "_") @RestController class D { @GetMapping("/e") void get() {} }
                        """))
                .importing(QUERY)
                .passes(HOOKS + "queries.query.__proto__(); queries._query.name(); queries.$1.get(); queries._.get();");
        tsc.verify();
    }

    @Test
    void theManualsExamplesCompile() throws IOException {
        Judge tsc = Judge.tsc();
        for (String page : List.of("queries.md", "errors.md")) {
            var example = tsc.add(page, build(Manual.example(page, "java")));
            String[] blocks = Manual.page(page).split("```ts\n", -1);
            assertThat(blocks.length).isGreaterThan(1);
            for (int i = 1; i < blocks.length; i++) {
                example.with("example" + i + ".ts", blocks[i].substring(0, blocks[i].indexOf("```")));
            }
        }
        tsc.verify();
    }

    private List<GeneratedFile> build(String source) {
        JavaBuild build = new JavaBuild(folder.resolve("build" + builds++))
                .option("formats", "query")
                .source("a/Example.java", IMPORTS + source);
        build.compile().assertClean();
        return build.generatedFiles();
    }
}
