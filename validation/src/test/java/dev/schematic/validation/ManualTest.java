package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles each Java example of the manual without a warning, runs it, and compares what it prints with the page. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n([^`]*)```\\s*```text\n([^`]*)```");

    @Test
    void examplesPrintWhatThePageShows(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../docs/validation.md"));
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        assertThat(examples).isNotEmpty();
        assertThat(examples)
                .hasSize((int) page.lines().filter("```java"::equals).count());

        compile(program(examples), folder);

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (int i = 0; i < examples.size(); i++) {
                assertThat(outputOf(loader.loadClass("Manual").getMethod("example" + i)))
                        .isEqualTo(examples.get(i).group(2));
            }
        }
    }

    private static String program(List<MatchResult> examples) {
        StringBuilder imports = new StringBuilder("import java.time.*;\nimport java.util.*;\n");
        StringBuilder methods = new StringBuilder();
        for (int i = 0; i < examples.size(); i++) {
            methods.append("public static void example").append(i).append("() {\n");
            examples.get(i)
                    .group(1)
                    .lines()
                    .forEach(line -> (line.startsWith("import ") ? imports : methods)
                            .append(line)
                            .append('\n'));
            methods.append("}\n");
        }
        return imports + "public class Manual {\n" + methods + "}\n";
    }

    private static void compile(String program, Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Manual.java"), program);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-Xlint:all",
                        "-Werror",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        "target/classes",
                        source.toString());
        assertWithMessage("%s", errors).that(status).isEqualTo(0);
    }

    private static String outputOf(Method example) throws ReflectiveOperationException {
        PrintStream original = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, UTF_8));
        try {
            example.invoke(null);
        } finally {
            System.setOut(original);
        }
        return output.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }
}
