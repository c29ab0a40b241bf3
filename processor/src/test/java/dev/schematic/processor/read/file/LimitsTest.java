package dev.schematic.processor.read.file;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    static Stream<Arguments> filesPastALimit() {
        String deep = "[".repeat(100_000) + "]".repeat(100_000);
        return Stream.of(
                arguments("a.json", "10,485,760 bytes", " ".repeat(FileLimit.FILE_SIZE.most() + 1)),
                arguments("a.json", "200 levels", deep),
                arguments("a.yml", "200 levels", deep),
                arguments("a.js", "200 levels", "module.exports = " + deep),
                arguments("a.gql", "200 levels", "type A { a: " + "[".repeat(5000) + "Int" + "]".repeat(5000) + " }"),
                arguments("a.json", "500,000 values", "[" + "0,".repeat(500_001) + "]"),
                arguments("a.js", "500,000 values", "module.exports = { a: new Array(4e9) };"),
                arguments("a.js", "500,000 values", "module.exports = Array(1e4).fill('x'.repeat(1e6));"),
                arguments(
                        "a.gql",
                        "500,000 values",
                        doubling("union U%d = U%d | U%<d\n") + "union U0 = Int type A { a: U40 }"),
                arguments(
                        "a.yml",
                        "200,000 values repeated through YAML aliases",
                        "- &a0 x\n" + doubling("- &a%d [*a%d, *a%<d]\n")),
                arguments("a.gql", "250,000 GraphQL tokens", "enum A { " + "B ".repeat(250_000) + "}"),
                arguments("a.gql", "1,500,000 white space", "type A" + " ".repeat(1_500_001)),
                arguments(
                        "a.js",
                        "300,000,000 steps",
                        "for (;;) try { for (;;) Math.abs(1); } catch (e) {} finally { continue; }"),
                arguments("a.js", "2,000 nested calls", "(function f() { f(); })();"),
                arguments("a.js", "2,000 nested calls", "(function f() { [1].forEach(f); })();"),
                arguments("a.js", "1,024 MiB", "for (;;) 'x'.repeat(1e6);"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("filesPastALimit")
    void refusesWithTheFileAndTheLimit(String name, String limit, String text, @TempDir Path root) {
        String message = new Folder(root).refusal(name, text);

        assertThat(message).startsWith(name);
        assertThat(message).contains("[schematic:limit-exceeded] This is past the limit of " + limit);
    }

    @ParameterizedTest
    @CsvSource({"a.json, ''", "a.yml, ''", "a.js, module.exports ="})
    void readsNestingUpToTheLimit(String name, String prefix, @TempDir Path root) {
        String nested = "[".repeat(200) + "1" + "]".repeat(200);

        assertThat(new Folder(root).data(name, prefix + nested).toString()).isEqualTo(nested);
    }

    @ParameterizedTest
    @EnumSource(FileLimit.class)
    void theManualStatesEachLimit(FileLimit limit) throws IOException {
        assertThat(Manual.page("file-formats.md")).contains(String.format(Locale.ROOT, "\n| %,d | ", limit.most()));
    }

    /** Forty definitions, each of which uses the one before it twice. */
    private static String doubling(String format) {
        return IntStream.rangeClosed(1, 40)
                .mapToObj(i -> format.formatted(i, i - 1))
                .collect(Collectors.joining());
    }
}
