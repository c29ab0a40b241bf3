package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the list true that {@code Preloader} goes by. */
class PreloadingIT {
    private static final String JAR = System.getProperty("schematic.jar");
    private static final String TYPES = """
            /** One. */ @dev.schematic.Schematic record T(int a, java.util.List<Bean> b) {}
            class Bean { private java.util.Map<String, T> c; public java.util.Map<String, T> getC() { return c; } }
            """;
    private static final String CONTROLLER = """
            import jakarta.validation.constraints.*;
            import org.springframework.web.bind.annotation.*;
            record Form(@NotNull @Size(max = 9) String name, @Min(0) int age) {}
            @dev.schematic.Schematic @RestController class Forms {
                @PutMapping("/{id}") T put(@PathVariable long id, @jakarta.validation.Valid @RequestBody Form form) { return null; }
            }
            """;

    @TempDir
    Path root;

    @Test
    void theListHasWhatEachFormatNeedsAndNoMore() throws Exception {
        Set<String> inTypeScript = loaded("typescript", TYPES, 1);
        Set<String> inAll = loaded("json-schema", TYPES, 1);
        Set<String> inZod = loaded("zod", TYPES, 1);
        Map<String, String> lines = new LinkedHashMap<>();
        Set<String> needed = new HashSet<>();
        for (String name : loaded("zod,client", CONTROLLER + TYPES, 1)) {
            String format = inTypeScript.contains(name)
                    ? (inAll.contains(name) ? "*" : "TYPESCRIPT")
                    : (inZod.contains(name) || name.startsWith("render.zod.") || name.startsWith("render.checks.")
                            ? "ZOD"
                            : "CLIENT");
            int dot = name.lastIndexOf('.');
            lines.merge(format + " " + name.substring(0, dot), " " + name.substring(dot + 1), String::concat);
            needed.add(format + " " + name);
        }
        Path current = Path.of("target/preloaded.txt");
        Files.write(
                current,
                lines.entrySet().stream()
                        .map(line -> line.getKey() + line.getValue())
                        .toList());

        List<String> listed =
                Files.readAllLines(Path.of("src/main/resources/dev/schematic/processor/preloaded.txt")).stream()
                        .map(line -> List.of(line.split(" ")))
                        .flatMap(words ->
                                words.stream().skip(2).map(name -> words.get(0) + " " + words.get(1) + "." + name))
                        .toList();

        // Which classes a JVM loads to verify others depends on its version, so the list need not be exact.
        String fix = "Copy " + current + " over the list in src/main/resources";
        long common = listed.stream().filter(needed::contains).count();
        assertWithMessage(fix).that(common).isAtLeast(Math.max(listed.size(), needed.size()) * 95L / 100);
    }

    @Test
    void formatsThatAreOffLoadNothing() throws Exception {
        String loaded = String.join(" ", loaded("typescript", TYPES, 2));

        assertThat(loaded).contains("render.typescript.");
        assertThat(loaded).doesNotContainMatch("render\\.(zod|client|flow|openapi)\\.|read\\.java\\.spring\\.request");
    }

    /** Our classes below the root package, in the order of their loading. With one core, nothing is preloaded. */
    private Set<String> loaded(String formats, String source, int cores) throws Exception {
        Path folder = Files.createTempDirectory(root, "run");
        Path log = folder.resolve("log");
        Process javac = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-J-verbose:class",
                        "-J-XX:ActiveProcessorCount=" + cores,
                        "-d",
                        folder.toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-processorpath",
                        JAR,
                        "-Aschematic.formats=" + formats,
                        "-Aschematic.contract=off",
                        Files.writeString(folder.resolve("T.java"), source).toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(javac.waitFor()).isEqualTo(0);
        return Pattern.compile(" dev\\.schematic\\.processor\\.([a-z.]+\\.[\\w$]+) source: file")
                .matcher(Files.readString(log))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
