package dev.schematic.plugins;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/getting-started.md with the page's own files and commands, from the project in {@code src/it}. */
class GettingStartedIT {
    private static final String APPLICATION = "src/main/java/com/example/library/LibraryApplication.java";

    /** The processor's tests pin tsc and Vite, and their module is built before this one. */
    private static final Path NODE_MODULES =
            Path.of("../../processor/src/test/node/node_modules").toAbsolutePath();

    private static final List<String> LINKED = List.of(".bin", "typescript", "vite");
    private static final boolean WINDOWS = File.separatorChar == '\\';

    @TempDir
    Path folder;

    /** JUnit would warn of each link that it finds in its folder. */
    @AfterEach
    void unlinkPackages() throws IOException {
        for (String name : LINKED) {
            Files.deleteIfExists(folder.resolve("web/node_modules/" + name));
        }
    }

    @Test
    @Timeout(300)
    void thePageLeadsFromABootApplicationToATypedCall() throws Exception {
        Shop project = existingProject(folder.toRealPath());
        project.write(APPLICATION, block("class LibraryApplication"));
        project.edit("pom.xml", "<!-- docs/getting-started.md -->", block("<plugin>"));

        assertThat(project.run(true, maven(block("mvn compile"))).replace('\\', '/'))
                .contains(block("Schematic: ")
                        .strip()
                        .replace("/home/me/library", project.root().toString().replace('\\', '/')));
        assertThat(project.path("web/src/api").toFile().list())
                .asList()
                .containsExactly("schematics.ts", "schematics.client.ts", "schematics.client.runtime.ts");
        assertThat(project.read("web/src/api/schematics.ts")).contains(block("interface BookInterface"));
        for (String function : block("function createBookClient").split("\n\n", -1)) {
            assertThat(project.read("web/src/api/schematics.client.ts")).contains(function);
        }

        project.write("web/src/main.ts", block("api.book.find"));
        project.write("web/vite.config.ts", block("defineConfig"));
        project.run(true, npm(block("npm run build")));
        assertThat(textOfThePage(project)).isEqualTo(block("Frankenstein, or").strip());

        project.edit(APPLICATION, "String title", "String name");
        project.run(true, maven(block("mvn compile")));
        assertThat(project.run(false, npm(block("npm run build"))))
                .contains(block("error TS").strip());
    }

    private static Shop existingProject(Path root) throws IOException {
        Shop project = new Shop(root);
        Path original = Path.of("src/it/getting-started");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                project.write(original.relativize(file).toString(), Files.readString(file));
            }
        }
        String outer = Path.of(System.getProperty("localRepository")).toUri().toString();
        project.write(
                "settings.xml",
                Files.readString(Path.of("../../processor/src/it/settings.xml")).replace("@localRepository@", outer));

        assertWithMessage("Build the module processor first, which installs %s", NODE_MODULES)
                .that(Files.isDirectory(NODE_MODULES))
                .isTrue();
        // One link for each package leaves the folder itself, where Vite keeps its cache, to this test.
        Path modules = Files.createDirectories(project.path("web/node_modules"));
        for (String name : LINKED) {
            Files.createSymbolicLink(modules.resolve(name), NODE_MODULES.resolve(name));
        }
        return project;
    }

    /** Starts the back end on a free port, and opens the built page behind the dev server's proxy. */
    private static String textOfThePage(Shop project) throws IOException, InterruptedException {
        List<String> command = maven(block("mvn spring-boot:run"));
        command.add("-Dspring-boot.run.arguments=--server.address=127.0.0.1 --server.port=0");
        Process server = project.start(command);
        try {
            project.edit("web/vite.config.ts", "localhost:8080", "127.0.0.1:" + portOf(server, project));
            return new Shop(project.path("web"))
                    .run(true, List.of("node", "open-page.js"))
                    .strip();
        } finally {
            server.descendants().forEach(ProcessHandle::destroyForcibly);
            server.destroyForcibly().waitFor();
        }
    }

    private static String portOf(Process server, Shop project) throws IOException, InterruptedException {
        while (server.isAlive()) {
            Matcher started = Pattern.compile("started on port (\\d+) ").matcher(project.read("log"));
            if (started.find()) {
                return started.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError(project.read("log"));
    }

    private static List<String> maven(String line) {
        Path launcher = Path.of(System.getProperty("maven.home"), "bin", WINDOWS ? "mvn.cmd" : "mvn");
        List<String> command = command(launcher.toString(), line);
        command.addAll(List.of(
                "--batch-mode",
                "--no-transfer-progress",
                "--global-settings",
                "settings.xml",
                "-Dmaven.repo.local=" + Shop.OUR_JARS));
        return command;
    }

    private static List<String> npm(String line) {
        return command(WINDOWS ? "npm.cmd" : "npm", line);
    }

    private static List<String> command(String launcher, String line) {
        List<String> words = new ArrayList<>(List.of(line.strip().split(" ", -1)));
        words.set(0, launcher);
        return words;
    }

    private static String block(String text) throws IOException {
        return Shop.example("docs/getting-started.md", text);
    }
}
