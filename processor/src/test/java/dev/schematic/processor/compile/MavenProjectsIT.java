package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Manual;
import dev.schematic.processor.testing.Workspace;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Maven projects, outside our reactor, against the installed jars. One run of Maven builds them all. */
class MavenProjectsIT {
    private static final Path PROJECTS = Path.of("target/it/projects").toAbsolutePath();
    private static final String GENERATED = "/target/classes/schematics/schematics.ts";
    private static String log;

    @BeforeAll
    static void build() throws Exception {
        Workspace.delete(PROJECTS);
        JavaBuild files = new JavaBuild(PROJECTS);
        for (GeneratedFile file : JavaBuild.filesIn(Path.of("src/it"))) {
            files.write(
                    file.path(),
                    file.text()
                            .replace(
                                    "<!-- README -->",
                                    Manual.example("../README.md", "xml", "annotationProcessorPaths"))
                            .replace("<!-- docs/builds.md -->", Manual.example("builds.md", "xml", "antrun"))
                            .replace("<!-- docs/options.md -->", Manual.example("options.md", "xml"))
                            .replace(
                                    "@localRepository@",
                                    Path.of(System.getProperty("localRepository"))
                                            .toUri()
                                            .toString()));
        }
        log = maven("test-compile");
    }

    @Test
    void theReadmeSnippetWorksAsWritten() throws IOException {
        assertThat(read("readme" + GENERATED)).contains("title: string;");
        assertThat(PROJECTS.resolve("readme/target/classes/schematics").toFile().list())
                .asList()
                .containsAtLeast("schematics.ts", "schematics.js");
    }

    @Test
    void aModuleSeesTheNullnessAndEnumValuesOfAnother() throws IOException {
        assertThat(read("application" + GENERATED)).contains("street: string | null;");
        assertThat(read("application" + GENERATED)).contains("'no' | 'se'");
    }

    @Test
    void theClientOfThreeModulesCallsTheirServer() throws Exception {
        Workspace frontEnd = new Workspace();
        JavaBuild.filesIn(PROJECTS.resolve("shop/server/target/classes/schematics"))
                .forEach(file -> frontEnd.write(file.path(), file.text()));
        frontEnd.write("use.ts", read("shop/use.ts"));
        Workspace.Outcome tsc = frontEnd.node(
                "node_modules/typescript/bin/tsc --strict --module nodenext --target es2022 use.ts".split(" "));
        assertWithMessage(tsc.toString()).that(tsc.exitCode()).isEqualTo(0);

        Process server = startShop();
        try {
            String started = server.inputReader()
                    .lines()
                    .filter(line -> line.contains("started on port"))
                    .findFirst()
                    .orElseThrow();
            Workspace.Outcome calls =
                    frontEnd.node("use.js", started.replaceFirst(".*port (\\d+).*", "http://127.0.0.1:$1"));
            assertWithMessage(calls.toString())
                    .that(calls.output().strip())
                    .isEqualTo("[{\"line_count\":20,\"gift_note\":null},{\"reason_code\":\"missing\"}]");
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void aModularProjectBuildsWithoutAWarning() throws IOException {
        assertThat(read("modular" + GENERATED)).contains("street: string | null;");
        assertThat(read("modular" + GENERATED)).contains("NoteInterface");
        assertThat(log).doesNotContainMatch("\\[schematic:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lombok-first", "lombok-last"})
    void lombokMayStandOnEitherSide(String project) throws IOException {
        assertThat(read(project + GENERATED)).contains("active: boolean;");
        assertThat(read(project + GENERATED)).contains("'s' | 'l'");
    }

    @Test
    void eachSpringBootGetsTheRulesOfItsJackson() throws IOException {
        assertThat(read("boot3" + GENERATED)).contains("  year: string;\n  url: string;");
        assertThat(read("boot4" + GENERATED)).contains("  year: number;\n  URL: string;");
    }

    @Test
    void aBuildWithNoChangeDoesNothingAndAnEditedResourceRegenerates() throws Exception {
        Path output = PROJECTS.resolve("contracts/web/generated/schematics.ts");
        assertThat(Files.readString(output)).doesNotContain("Fixture");
        FileTime written = Files.getLastModifiedTime(output);

        assertThat(maven("compile", "-pl", "contracts")).contains("Nothing to compile");
        assertThat(Files.getLastModifiedTime(output)).isEqualTo(written);

        Path schematic = PROJECTS.resolve("contracts/src/main/resources/contracts/note.json");
        Files.writeString(schematic, Files.readString(schematic).replace("text", "body"));
        Path configuration = PROJECTS.resolve("configured/src/main/resources/application.yml");
        assertThat(read("configured" + GENERATED)).contains("first_name: string;");
        Files.writeString(configuration, Files.readString(configuration).replace("@naming@", "UPPER_CAMEL_CASE"));
        maven("compile", "-pl", "contracts,configured");
        assertThat(Files.readString(output)).contains("body: string;");
        assertThat(read("configured" + GENERATED)).contains("FirstName: string;");
    }

    private static Process startShop() throws IOException, InterruptedException {
        String classPath = Stream.concat(
                        Stream.of("server", "orders", "platform")
                                .map(module -> PROJECTS.resolve("shop/" + module + "/target/classes")),
                        BootJars.of(Boot.V4).stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        "example.Main",
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .redirectErrorStream(true)
                .start();
    }

    @Test
    void anErrorOfOursFailsEveryBuildUntilItIsMended() throws Exception {
        Path source = PROJECTS.resolve("readme/src/main/java/example/Faulty.java");
        Files.createDirectories(source.getParent());
        Files.writeString(source, "package example;\n@dev.schematic.Schematic(primaryKey = \"no\") record Faulty() {}");

        for (int build = 0; build < 2; build++) {
            assertThat(maven(1, "compile", "-pl", "readme")).containsMatch("Faulty.java:\\[2,\\d+] \\[schematic:");
        }

        Files.delete(source);
        maven("compile", "-pl", "readme");
    }

    private static String read(String path) throws IOException {
        return Files.readString(PROJECTS.resolve(path));
    }

    private static String maven(String... arguments) throws MavenInvocationException {
        return maven(0, arguments);
    }

    private static String maven(int expectedExitCode, String... arguments) throws MavenInvocationException {
        StringBuilder output = new StringBuilder();
        InvocationRequest request = new DefaultInvocationRequest()
                .setBaseDirectory(PROJECTS.toFile())
                .addArgs(List.of(arguments))
                .setBatchMode(true)
                .setNoTransferProgress(true)
                .setLocalRepositoryDirectory(new File(System.getProperty("it.repository")))
                .setGlobalSettingsFile(PROJECTS.resolve("settings.xml").toFile())
                .setMavenOpts("-XX:TieredStopAtLevel=1")
                .setInputStream(InputStream.nullInputStream())
                .setOutputHandler(line -> output.append(line).append('\n'));
        int exitCode = new DefaultInvoker().execute(request).getExitCode();
        assertWithMessage(output.toString()).that(exitCode).isEqualTo(expectedExitCode);
        return output.toString();
    }
}
