package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.testing.JavaBuild;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The step that the plugins run. The module {@code plugins/tests} has it run by real builds. */
class BuildStepTest {
    private static final String API = """
            import org.springframework.web.bind.annotation.*;
            /** The orders. */
            @Schematic @RestController class Orders {
                /** Stores one. @param order what to store */
                @PostMapping("/o") Order put(@RequestBody Order order, @RequestParam int copies) { return order; }
            }
            /** An order. */
            @lombok.Data class Order {
                /** Its notes. */
                private List<@Nullable String> notes = new ArrayList<>();
                private Size size;
                /** A size. */
                enum Size { /** Small. */ S; @JsonValue String code() { return "small"; } }
            }""";

    @TempDir
    Path folder;

    private JavaBuild build;

    @BeforeEach
    void compile() {
        build = new JavaBuild(folder).source("p/Orders.java", API);
        build.compileWith(JavaBuild.lombok()).assertClean();
    }

    @Test
    void itGivesTheProcessorsBytes() {
        assertThat(step(Map.of("formats", "zod,client,openapi"))).isEmpty();
        assertThat(deliver("schematics").summary()).startsWith("Schematic: 1 endpoint and ");

        List<javax.annotation.processing.Processor> processors = new ArrayList<>(JavaBuild.lombok());
        processors.add(new SchematicProcessor());
        build.option("formats", "zod,client,openapi").compileWith(processors).assertClean();
        assertThat(JavaBuild.filesIn(folder.resolve("out"))).isEqualTo(build.generatedFiles());
        assertThat(build.read("out/schematics.ts")).containsMatch("(?s)(?=.*Its notes)(?=.*'small')");
    }

    @Test
    void theFilesOfAnotherNameGoAndThoseOfTheUserStay() {
        step(Map.of());
        deliver("schematics");
        build.write("out/mine.ts", "mine");

        step(Map.of("fileName", "api"));
        deliver("api");

        assertThat(folder.resolve("out").toFile().list())
                .asList()
                .containsExactly("mine.ts", "api.ts", "api.client.ts", "api.client.runtime.ts");
    }

    @Test
    void aWarningIsOnItsLineUnlessTheSourceSuppressesIt() {
        build.source(
                        "p/Open.java",
                        "@Schematic record Open(\nRunnable task,\n@SuppressWarnings(\"schematic\") Runnable quiet) {}")
                .compileWith(JavaBuild.lombok())
                .assertClean();

        List<StepMessage> messages = step(Map.of());

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0).text()).contains("Open.java:2: [schematic:open-type]");
    }

    @Test
    void aDamagedClassFileIsAnErrorInEveryRun() {
        build.write("classes/p/Orders.class", "not a class");

        for (int run = 0; run < 2; run++) {
            assertThat(step(Map.of()).toString()).contains("The class file of p.Orders cannot be read");
        }
    }

    private List<StepMessage> step(Map<String, String> options) {
        File classes = build.classes().toFile();
        List<File> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(File::new)
                .toList();
        return BuildStep.run(
                        new CompiledModule(
                                List.of(classes),
                                classes,
                                classPath,
                                List.of(folder.resolve("src").toFile()),
                                "UTF-8",
                                options,
                                folder.resolve("work").toFile(),
                                false),
                        null)
                .stream()
                .filter(message -> message.severity() != Diagnostic.Severity.NOTE)
                .toList();
    }

    private WorkFolder.Report deliver(String fileName) {
        return new WorkFolder(folder.resolve("work"))
                .deliver(
                        new WorkFolder.Destination(folder.resolve("out"), fileName, folder.resolve("ledger"), false),
                        "app",
                        new ConcurrentHashMap<>());
    }
}
