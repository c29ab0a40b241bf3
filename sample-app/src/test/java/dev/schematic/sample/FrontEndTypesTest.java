package dev.schematic.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

class FrontEndTypesTest {
    @Test
    void theFrontEndPassesItsTypeCheck() throws Exception {
        Node.run(Node.FRONT_END, Map.of(), Node.TSC).assertSucceeded();
    }

    @Test
    void renamingAPropertyOfARecordFailsTheTypeCheck(@TempDir Path copy) throws Exception {
        FileSystemUtils.copyRecursively(Path.of("src/main"), copy);
        Path book = copy.resolve("java/dev/schematic/sample/catalog/Book.java");
        Files.writeString(book, Files.readString(book).replace("String summary", "String blurb"));
        FileSystemUtils.copyRecursively(Node.FRONT_END.resolve("src"), copy.resolve("src"));
        Files.copy(Node.FRONT_END.resolve("tsconfig.json"), copy.resolve("tsconfig.json"));
        Files.createSymbolicLink(copy.resolve("node_modules"), Node.FRONT_END.resolve("node_modules"));

        compile(copy);
        Node.Outcome check = Node.run(copy, Map.of(), Node.TSC, "--pretty", "false");

        assertThat(check.exitCode()).isNotEqualTo(0);
        assertThat(check.output().strip())
                .matches(
                        "src/BookDetail.tsx\\S+ error TS2339: Property 'summary' does not exist on type 'BookInterface'.");
    }

    private static void compile(Path project) throws IOException {
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).startsWith(Path.of("target").toAbsolutePath()))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of(
                "-classpath",
                libraries,
                "-processorpath",
                libraries,
                "-d",
                Files.createDirectory(project.resolve("classes")).toString(),
                "-Aschematic.formats=zod,query,msw",
                "-Aschematic.sourceDir=" + project.resolve("resources"),
                "-Aschematic.outputDir=" + project.resolve("src/generated")));
        try (Stream<Path> files = Files.walk(project.resolve("java"))) {
            files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exitCode =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertWithMessage(messages.toString(UTF_8)).that(exitCode).isEqualTo(0);
    }
}
