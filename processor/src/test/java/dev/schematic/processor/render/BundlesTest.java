package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What esbuild and Vite leave in a bundle that uses one part of a large output. */
class BundlesTest {
    private static final int CONTROLLERS = 60;
    private static final List<String> BUNDLERS = List.of("esbuild", "vite");
    private static final List<String> LAYOUTS = List.of("off", "type", "package");

    /** Each entry prints what shows that its bundle still works. */
    private static final Map<String, String> ENTRIES = Map.of(
            "schema", """
            import { zOrder7Input } from './schematics.zod.js';
            const order = { order_7: 'ab', state: 'STATE_7', at: '2026-01-02T03:04:05Z', lines: [{ line_7: 1 }] };
            console.log([order, { ...order, order_7: 'a' }, { ...order, lines: [{}] }].map((o) => zOrder7Input.safeParse(o).success).join());
            """,
            "client", """
            import { createOrder7Client } from './schematics.client.js';
            console.log(await createOrder7Client({ baseUrl: '', fetch: async (url) => Response.json(url) }).get({ id: 1 }));
            """,
            "queries", """
            import { createOrder7Client, fieldErrors } from './schematics.client.js';
            import { createOrder7Queries } from './schematics.query.js';
            const problem = { status: 400, title: '', errors: [{ field: 'order.lines[0].count', message: 'no' }] };
            const client = createOrder7Client({ baseUrl: '', fetch: async () => Response.json(problem, { status: 400 }) });
            console.log(Object.keys(await createOrder7Queries(client).add().mutationFn({ body: {} }).catch(fieldErrors)).join());
            """);

    private static Workspace workspace;

    @BeforeAll
    static void bundle(@TempDir Path folder) {
        workspace = new Workspace();
        List<String> command = new ArrayList<>(
                List.of(Workspace.TOOLS.resolve("run-bundlers.js").toString()));
        for (String layout : LAYOUTS) {
            JavaBuild build = new JavaBuild(folder.resolve(layout))
                    .option("formats", "zod,query")
                    .option("split", layout)
                    .option("enums", layout.equals("package"));
            for (int i = 0; i < CONTROLLERS; i++) {
                build.source("shop" + i / 20 + "/Order" + i + "Controller.java", controller(i));
            }
            build.compile().assertClean();
            build.generatedFiles().forEach(file -> workspace.write(layout + "/" + file.path(), file.text()));
            ENTRIES.forEach((name, code) -> command.add(
                    workspace.write(layout + "/" + name + ".ts", code).toString()));
        }
        Workspace.Outcome outcome = workspace.node(command.toArray(String[]::new));
        assertWithMessage(outcome.toString()).that(outcome.exitCode()).isEqualTo(0);
    }

    @AfterAll
    static void delete() {
        workspace.delete();
    }

    private static String controller(int number) {
        return """
                import jakarta.validation.Valid; import jakarta.validation.constraints.*;
                import org.springframework.web.bind.annotation.*;
                enum State# { STATE_# }
                record Line#(@JsonProperty("line_#") @Min(1) int count) {}
                record Order#(@JsonProperty("order_#") @Size(min = 2) String name, State# state, Instant at, List<@Valid Line#> lines) {}
                record Draft#(@Valid Order# order, @Nullable Draft% previous) {}
                @Schematic record Other#(@Email String other_#, UUID id, @Past LocalDate day) {}
                @Schematic @RestController @RequestMapping("/path_#") class Order#Controller {
                    @GetMapping("/{id}") Order# get(@PathVariable long id) { throw new IllegalStateException(); }
                    @PostMapping void add(@Valid @RequestBody Draft# draft) {}
                }
                """.replace("#", String.valueOf(number))
                .replace("%", String.valueOf(number % 20 == 0 ? number : number - 1));
    }

    @Test
    void aSchemaBringsOnlyTheSchemasAndHelpersThatItReaches() throws IOException {
        for (String code : bundlesOf("schema", "true,false,false")) {
            assertThat(marksIn(code)).containsExactly("order_7", "line_7", "STATE_7");
            assertThat(code).doesNotContainMatch("email|UUID|past");
            assertThat(code.split("from ?\"zod\"", -1).length).isAtMost(3);
            assertThat(code.length()).isLessThan(3_000);
        }
    }

    @Test
    void aControllersClientBringsNoOtherAndNoHelperThatIsNotImported() throws IOException {
        for (String code : bundlesOf("client", "/path_7/1")) {
            assertThat(marksIn(code)).containsNoneOf("path_6", "path_8", "order_8", "STATE_7");
            assertThat(code).doesNotContainMatch("defaultmessage|BigInt|getReader|filename");
            assertThat(code.length()).isLessThan(9_000);
        }
    }

    @Test
    void aControllersQueriesWithFieldErrorsBringNoOtherController() throws IOException {
        for (String code : bundlesOf("queries", "order.lines[0].line_7")) {
            assertThat(marksIn(code).stream().filter(mark -> !mark.endsWith("_7")))
                    .isEmpty();
            assertThat(code).contains("defaultmessage");
            assertThat(code.length()).isLessThan(11_500);
        }
    }

    /** The code of each bundle of the entry, after checking what it prints. */
    private static List<String> bundlesOf(String entry, String printed) throws IOException {
        List<String> bundles = new ArrayList<>();
        StringBuilder imports = new StringBuilder();
        for (String layout : LAYOUTS) {
            for (String bundler : BUNDLERS) {
                String path = layout + "/" + entry + "." + bundler + ".js";
                bundles.add(Files.readString(workspace.root().resolve(path)));
                imports.append("await import('./").append(path).append("');");
            }
        }
        Workspace.Outcome outcome = workspace.node("--input-type=module", "--eval", imports.toString());
        assertWithMessage(outcome.errors()).that(outcome.output()).isEqualTo((printed + "\n").repeat(bundles.size()));
        return bundles;
    }

    private static List<String> marksIn(String code) {
        return Pattern.compile("(order|line|other|path|STATE)_\\d+")
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }
}
