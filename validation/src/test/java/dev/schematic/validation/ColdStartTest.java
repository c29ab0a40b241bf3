package dev.schematic.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.validation.Schemas.array;
import static dev.schematic.validation.Schemas.bool;
import static dev.schematic.validation.Schemas.number;
import static dev.schematic.validation.Schemas.object;
import static dev.schematic.validation.Schemas.optimal;
import static dev.schematic.validation.Schemas.string;
import static dev.schematic.validation.Schemas.union;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ColdStartTest {
    /** What the annotation processor does in each build. */
    static final class Program {
        private Program() {}

        public static void main(String[] args) {
            Map<String, Object> options = optimal(Map.of(
                            "id", string().notEmpty().camelCase().required(),
                            "debug", bool(),
                            "size", number(),
                            "formats", array(string().oneOf("a", "b")),
                            "meta", object(union(number(), string()))))
                    .validate(Map.of("id", "abc", "formats", List.of("a"), "meta", Map.of("k", "v")));
            System.out.println("Validated " + options.size());
        }
    }

    @Test
    void aTypicalRunNeedsNoLibraryLambdaStreamOrPattern() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = "target/classes" + File.pathSeparator + "target/test-classes";
        Process process = new ProcessBuilder(java, "-verbose:class", "-cp", classPath, Program.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader()
                .lines()
                .dropWhile(line -> !line.contains("ColdStartTest"))
                .toList();

        assertThat(process.waitFor()).isEqualTo(0);
        assertThat(lines).contains("Validated 5");
        assertThat(lines.stream()
                        .filter(Pattern.compile("\\$\\$Lambda|util\\.stream|util\\.regex|java\\.time")
                                .asPredicate())
                        .toList())
                .isEmpty();
    }
}
