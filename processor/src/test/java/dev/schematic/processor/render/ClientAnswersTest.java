package dev.schematic.processor.render;

import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Answers that Spring would not send, but a proxy or a broken connection can. The applications {@code client_*} have the rest. */
class ClientAnswersTest {
    private static final String SHOP = """
            import org.springframework.web.bind.annotation.*;
            import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
            record Book(long id, String title) {}
            @Schematic @RestController class ShopController {
                @GetMapping("/all") List<Book> all() { return List.of(); }
                @GetMapping("/maybe") Optional<Book> maybe() { return Optional.empty(); }
                @SuppressWarnings("schematic:unknown-result") @PutMapping("/any") Object any(@RequestBody(required = false) Object echo) { return echo; }
                @PostMapping("/all") void add(@RequestBody Book book) {}
                @GetMapping("/files/a.pdf") byte[] file() { return new byte[0]; }
                @GetMapping("/events") SseEmitter events() { return new SseEmitter(); }
            }
            """;

    /** {@code answering} gives a client whose every call gets that body, and {@code chunked} a body that comes in pieces. */
    private static final String STUB = """
            const answering = (body, type = 'application/json', status = 200, more = {}) => out.createShopClient({
              baseUrl: '',
              fetch: async () => Object.defineProperties(
                new Response(body, { status, headers: { 'Content-Type': type, ...more.headers } }),
                more.url ? { url: { value: more.url }, redirected: { value: true } } : {}),
            });
            const chunked = (...pieces) => new ReadableStream({ pull(stream) {
              const piece = pieces.shift();
              piece instanceof Error ? stream.error(piece) : piece ? stream.enqueue(Buffer.from(piece)) : stream.close();
            } });
            const refuses = (call, message, status = 200) => assert.rejects(call, { name: 'ApiError', status, message });
            const all = async (stream) => { const items = []; for await (const item of await stream) items.push(item); return items; };
            """;

    @TempDir
    static Path folder;

    private static JavaBuild build;

    private final Judge node = Judge.nodeOnTypeScript();

    @BeforeAll
    static void compile() {
        build = new JavaBuild(folder).option("formats", "client").source("a/ShopController.java", SHOP);
        build.compile().assertClean();
    }

    private void passes(String code) {
        node.add("shop", build.generatedFiles())
                .importing("./schematics.client.js")
                .passes(STUB + code);
        node.verify();
    }

    @Test
    void aBodyThatBreaksItsTypeIsAnApiError() {
        passes("""
                await refuses(answering('').all(), /^GET .all failed with 200: the answer is empty/);
                await refuses(answering('null').all(), /is empty/);
                assert.equal(await answering('').maybe(), null);
                await refuses(answering('[{"id":1,"').all(), /^GET .all failed/);
                await refuses(answering('{"id":1,"').any(), /^PUT .any failed/);
                assert.equal(await answering('hello').any(), 'hello');
                await refuses(answering(chunked('[', new Error('cut'))).all(), /cut/);
                await refuses(all(answering(chunked('data:a\\n\\n', new Error('cut')), 'text/event-stream').events()), /cut/);
                for (const method of ['all', 'add', 'events']) await refuses(answering('<html>', 'text/html')[method]({}), /HTML page/);
                """);
    }

    @Test
    void textIsReadInItsCharset() {
        passes("""
                const latin = Buffer.from('{"title":"caf\\u00e9"}', 'latin1');
                assert.equal((await answering(latin, 'application/json;charset=ISO-8859-1').maybe()).title, 'caf\\u00e9');
                await refuses(answering(latin).maybe(), /^GET .maybe failed/);
                assert.deepEqual(await answering('\\ufeff[]').all(), []);
                await refuses(answering('x', 'text/html;charset=cp850', 500).all(), /with 500$/, 500);
                """);
    }

    @Test
    void aRedirectCountsOnlyWhereItLeadsToTheSameEndpoint() {
        passes("""
                const at = (url, status) => answering(status === 204 ? null : '[]', 'application/json', status, { url });
                assert.deepEqual(await at('https://a.test/all/').all(), []);
                await at('https://a.test/all', 204).add({});
                await refuses(at('https://a.test/all').add({}), /redirected/);
                await refuses(at('https://a.test/login').all(), /redirected to https:..a.test.login/);
                """);
    }

    @Test
    void aFileHasTheNameThatABrowserWouldSave() {
        passes("""
                const nameOf = async (header) => (await answering('a', 'application/pdf', 200,
                  { url: 'https://a.test/files/a.pdf?b=c', headers: { 'Content-Disposition': header } }).file()).name;
                for (const [header, name] of [
                  ['attachment; filename=b%C3%A9.pdf', 'b\\u00e9.pdf'], ['attachment; FileName="b\\u00e9;.pdf"', 'b\\u00e9;.pdf'],
                  ["attachment; filename*=iso-8859-1'en'%E9.pdf; filename=e.pdf", '\\u00e9.pdf'], ['attachment; filename="../../b.pdf"', 'b.pdf'],
                  ['attachment', 'a.pdf'], ['inline;filename=f.txt', 'a.pdf'],
                ]) assert.equal(await nameOf(header), name);
                """);
    }

    @Test
    void eventsAndProblemsAreReadAsTheirSpecificationsSay() {
        passes("""
                const events = (...pieces) => all(answering(chunked(...pieces), 'text/event-stream').events());
                assert.deepEqual((await events('data:a\\r\\rdata:b\\r', '\\ndata:c\\r', '\\n\\n')).map(({ data }) => data), ['a', 'b\\nc']);
                assert.deepEqual((await events('id:1\\n\\nid:2\\0\\ndata:a\\n\\n')).map(({ id }) => id), ['1']);
                await assert.rejects(answering('{"detail":{"a":1},"title":"No","more":1}', 'application/problem+json', 400).all(),
                  { message: 'GET /all failed with 400', problem: { title: 'No', more: 1 } });
                """);
    }

    @Test
    void fetchGetsAUrlAndItsOptionsWithOrWithoutMiddleware() {
        passes("""
                const twice = async (request, next) => (await next(request), next(request));
                const marking = (request, next) => (request.headers.append('Mark', 'a'), next(new Request(request, { cache: 'no-store' })));
                for (const middleware of [undefined, [twice, marking]]) {
                  const seen = [];
                  const fetch = async (url, { method, body, credentials, headers, extra }) =>
                    (seen.push([url, method, body, credentials, headers.get('Mark'), headers.get('Accept'), extra]), Response.json(1));
                  const headers = { Accept: 'application/json;version=2' };
                  await out.createShopClient({ baseUrl: '', credentials: 'include', headers, fetch, middleware }).add({ body: { id: 1 } }, { extra: 1 });
                  const sent = ['/all', 'POST', '{"id":1}', 'include', middleware ? 'a' : null, headers.Accept, 1];
                  assert.deepEqual(seen, middleware ? [sent, sent] : [sent]);
                }
                await assert.rejects(out.withResponse(answering('[]').all().then(String)), TypeError);
                """);
    }

    /** The built-in JSON is the oracle, wherever it rounds nothing. */
    @Test
    void randomDocumentsAreWrittenAndReadAsJsonDoes() {
        passes("""
                let seed = 1;
                const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
                const pick = (items) => items[below(items.length)];
                const text = () => Array.from({ length: below(4) }, () => pick(['"', '\\\\', ':', ',1', '2345678901234567891', 'e400', '\\n', '__proto__'])).join('');
                const number = () => pick([below(9), -below(1e9) / 7, 2 ** 53 - 1 - below(9), 1e15 + below(9), 1 / (1 + below(1e9)), below(99) * 1e30]);
                const value = (depth) => pick([text, number, number, () => pick([null, true, false]),
                  () => Array.from({ length: depth && below(9) }, () => value(depth - 1)),
                  () => Object.fromEntries(Array.from({ length: depth && below(9) }, () => [text(), value(depth - 1)]))])();
                const body = Array.from({ length: 2000 }, () => value(3));
                for (const indent of [0, 2]) {
                  assert.deepEqual(await answering(JSON.stringify(body, null, indent)).any(), body);
                }
                const fetch = async (_, init) => (assert.equal(init.body, JSON.stringify(body)), Response.json(1));
                await out.createShopClient({ baseUrl: '', fetch }).any({ body });
                await refuses(answering(`[${JSON.stringify(body)},{"last":9007199254740993}]`).any(), /\\[1\\].last is 9007199254740993/);
                """);
    }
}
