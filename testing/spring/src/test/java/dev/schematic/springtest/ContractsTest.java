package dev.schematic.springtest;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.schematic.springtest.contract.Contracts;
import dev.schematic.springtest.contract.Endpoint;
import dev.schematic.springtest.contract.EndpointIndex;
import dev.schematic.springtest.contract.UnusableContractException;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class ContractsTest {
    private static final String API = """
            @Schematic @RestController class Api {
                record Book(String title) {}
                @GetMapping("/book") Book book() { return new Book(""); }
            }
            """;

    @TempDir
    Path folder;

    private Application application;

    @BeforeEach
    void writeSource() throws IOException {
        application = new Application(folder).source("Api", API);
    }

    private static Contracts contractsIn(URLClassLoader loader, String... controllers) throws Exception {
        try (loader) {
            List<Class<?>> classes = new ArrayList<>();
            for (String name : controllers) {
                classes.add(loader.loadClass("app." + name));
            }
            return Contracts.of(loader, classes);
        }
    }

    private String refusal(String... controllers) {
        return assertThrows(UnusableContractException.class, () -> contractsIn(application.loader(), controllers))
                .getMessage();
    }

    private URLClassLoader packed() throws IOException {
        Path jar = folder.resolve("target/api-1.jar");
        String classes = application.classes().toString();
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes, ".");
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
    }

    @Test
    void itIsMissingWithoutTheProcessor() throws Exception {
        application.compile("-proc:none");

        assertThat(refusal("Api")).contains("is missing: Schematic's processor has not run on this application");
    }

    @Test
    void itIsMissingWhereTheProcessorWasNotAskedForIt() throws Exception {
        application.compile().compile("-Aschematic.contract=off");

        assertThat(refusal("Api")).contains("writes it only once the build names schematic-spring-test");
    }

    @Test
    void itIsStaleAfterAClassIsCompiledWithoutTheProcessor() throws Exception {
        application.compile().source("Api", API.replace("title", "name")).compile("-proc:none");

        assertThat(refusal("Api")).contains("is stale: app.Api$Book has changed since Schematic's processor last ran");
    }

    @Test
    void itIsStaleAfterAControllerIsAddedWithoutTheProcessor() throws Exception {
        application.compile().source("Added", "@RestController class Added {}").compile("-proc:none");

        assertThat(refusal("Api", "Added")).contains("is stale: app.Added was compiled without Schematic's processor");
    }

    @Test
    void neitherAFormatterNorAnEnhancerMakesItStale() throws Exception {
        application.source("Other", "class Other {}").compile().source("Api", API + "// A comment.");
        Files.write(application.classes().resolve("app/Other.class"), new byte[] {0}, APPEND);

        assertThat(application.contract().endpoints()).hasSize(1);
    }

    @Test
    void anotherVersionOrADamagedFileIsRefused() throws Exception {
        String text = Files.readString(application.compile().contractFile());

        Files.writeString(application.contractFile(), text.replace("Contract\": 1", "Contract\": 2"));
        assertThat(refusal("Api"))
                .contains("has version 2 of the format, but this schematic-spring-test reads version 1");
        for (String damaged : List.of(
                "",
                "[]",
                text.substring(0, 200),
                text.replace("$defs\":", "defs\":"),
                text.replace("\"ApiBook\":", "\"Gone\":"))) {
            Files.writeString(application.contractFile(), damaged);
            assertThat(refusal("Api")).containsMatch("cannot be read: .*mvn clean test");
        }
    }

    @Test
    void itIsFoundForAnotherModulesJarAndNotWithoutItsBuildFolder() throws Exception {
        application.compile();
        assertThat(contractsIn(packed(), "Api").all()).hasSize(1);

        Path installed = Files.createDirectory(folder.resolve("repository")).resolve("api-1.jar");
        URL[] alone = {
            Files.copy(folder.resolve("target/api-1.jar"), installed).toUri().toURL()
        };
        assertThat(assertThrows(UnusableContractException.class, () -> contractsIn(new URLClassLoader(alone), "Api")))
                .hasMessageThat()
                .contains("it is never put in a jar");

        Application user = new Application(folder.resolve("user"))
                .source("Own", API.replace("Api", "Own"))
                .compile();
        URL[] both = {alone[0], user.classes().toUri().toURL()};
        assertThat(contractsIn(new URLClassLoader(both), "Api", "Own").jarsWithoutContract())
                .containsExactly(installed.toRealPath());
    }

    @Test
    void itIsFoundInAFolderOfTheBuildsChoiceAndWithoutSources() throws Exception {
        application.compile(
                "-s", Files.createDirectories(folder.resolve("target/apt/java")).toString());
        FileSystemUtils.deleteRecursively(folder.resolve("src"));

        assertThat(contractsIn(application.loader(), "Api").all()).hasSize(1);
    }

    @Test
    void aHandlerIsKnownThroughOverloadsGenericsAndInterfaces() throws Exception {
        application.source("More", """
                abstract class Crud<T, I> {
                    @GetMapping("/{id}") T find(@PathVariable I id) { throw new Error(); }
                }
                @Schematic @RestController @RequestMapping("/books") class Books extends Crud<Api.Book, Long> {
                    @GetMapping("/named") Api.Book find(@RequestParam String name) { throw new Error(); }
                }
                @RestController @RequestMapping("/admin") class AdminBooks extends Books {}
                interface Finder<I> {
                    @GetMapping("/shelves/{id}") Api.Book find(@PathVariable I id);
                }
                @Schematic interface ShelfApi extends Finder<Long> {}
                @RestController class Shelves implements ShelfApi {
                    public Api.Book find(Long id) { throw new Error(); }
                }
                """);
        try (URLClassLoader loader = application.compile().loader()) {
            Contracts contracts = Contracts.of(loader, List.of(loader.loadClass("app.Books")));

            assertThat(routeOf(contracts, loader, "Books", "Crud")).isEqualTo("GET /books/{id}");
            assertThat(routeOf(contracts, loader, "Books", "Books")).isEqualTo("GET /books/named");
            assertThat(routeOf(contracts, loader, "Shelves", "Shelves")).isEqualTo("GET /shelves/{id}");
            assertThat(routeOf(contracts, loader, "Shelves", "Finder")).isEqualTo("GET /shelves/{id}");
            assertThat(routeOf(contracts, loader, "AdminBooks", "Books")).isNull();
        }
    }

    private static String routeOf(Contracts contracts, ClassLoader loader, String controller, String declaring)
            throws ClassNotFoundException {
        Method handler = Arrays.stream(loader.loadClass("app." + declaring).getDeclaredMethods())
                .filter(method -> !method.isBridge())
                .findFirst()
                .orElseThrow();
        Endpoint endpoint =
                new EndpointIndex(contracts.all()).endpointOf(loader.loadClass("app." + controller), handler);
        return endpoint == null ? null : endpoint.route();
    }
}
