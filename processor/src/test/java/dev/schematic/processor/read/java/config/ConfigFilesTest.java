package dev.schematic.processor.read.java.config;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.testing.boot.Boot;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are read as Spring Boot reads them, and a fault names its line and nothing of its text. */
class ConfigFilesTest {
    @TempDir
    Path folder;

    private final Diagnostics diagnostics = new Diagnostics();

    @ParameterizedTest
    @EnumSource(Boot.class)
    void randomFilesGiveWhatBootReads(Boot version) throws Exception {
        try (RealBootConfig boot = new RealBootConfig(version)) {
            for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
                Path root = Files.createDirectories(folder.resolve("seed" + seed));
                new RandomConfigFiles(seed * 7919L + version.major().hashCode(), root).write();
                assertWithMessage("seed %s", seed)
                        .that(valuesIn(root))
                        .isEqualTo(boot.read(root, RandomConfigFiles.KEYS));
            }
        }
        assertThat(diagnostics.all()).isEmpty();
    }

    @Test
    void oddFilesGiveWhatBootReads() throws Exception {
        String yaml = "# Größe\nshop:\n  size: groß\n";
        List<Map.Entry<String, byte[]>> files = List.of(
                Map.entry("application.properties", "# Größe\nshop.size=groß\\u0021".getBytes(ISO_8859_1)),
                Map.entry("application.properties", "\uFEFFshop.size=groß".getBytes(UTF_8)),
                Map.entry(
                        "application.properties",
                        "shop.size=1\r#---\r# a ruler\rspring.config.activate.on-profile=x".getBytes(UTF_8)),
                Map.entry(
                        "application.properties",
                        "shop.size=1\n# a ruler\n#---\nspring.config.activate.on-profile=x".getBytes(UTF_8)),
                Map.entry(
                        "application.properties",
                        "shop.size=1\n#---\nspring.config.activate.on-cloud-platform=kubernetes\nshop.size=2"
                                .getBytes(UTF_8)),
                Map.entry(
                        "application.properties",
                        "# ends in \\\nshop.size=a \\\n  #b  \nSHOP.FIRST_NAME=c\nSHOP_LAST_NAME=d".getBytes(UTF_8)),
                Map.entry("application.yml", ("\uFEFF" + yaml).getBytes(UTF_8)),
                Map.entry("application.yml", yaml.getBytes(StandardCharsets.UTF_16)),
                Map.entry("application.yml", ("\uFEFF" + yaml).getBytes(StandardCharsets.UTF_16LE)),
                Map.entry(
                        "application.yml",
                        "base: &base {size: 1, first-name: a}\nshop:\n  <<: *base\n  size: >-\n    two\n    lines\n  last-name: ~\n...\n---\n"
                                .getBytes(UTF_8)),
                Map.entry(
                        "application.yml",
                        "spring.profiles.active: [a, b]\n---\nspring.config.activate.on-profile:\n- x\n- b\nshop.size: b"
                                .getBytes(UTF_8)),
                Map.entry(
                        "application.xml",
                        "<!DOCTYPE properties SYSTEM \"http://java.sun.com/dtd/properties.dtd\"><properties><entry key=\"shop.size\">1</entry></properties>"
                                .getBytes(UTF_8)));
        try (RealBootConfig boot = new RealBootConfig(Boot.V4)) {
            for (int i = 0; i < files.size(); i++) {
                Path root = Files.createDirectories(folder.resolve("file" + i));
                Files.write(root.resolve(files.get(i).getKey()), files.get(i).getValue());
                assertWithMessage("file %s", i).that(valuesIn(root)).isEqualTo(boot.read(root, RandomConfigFiles.KEYS));
            }
        }
        assertThat(diagnostics.all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            yml        | a: 1\\nb: *hunter2                  | 2 | names no anchor
            yml        | a: 1\\nb: "hunter2\\nc: 3           | 2 | quote is not closed
            yml        | a: 1\\nb: "hunter\\2"               | 2 | backslash
            yml        | a: 1\\nb: %hunter2                  | 2 | reserves
            yml        | a: 1\\nb: @hunter2                  | 2 | reserves
            yml        | a: 1\\nb: !hunter2!x y              | 2 | reserves
            yml        | a:\\n\\tb: hunter2                  | 2 | tab
            yml        | a: 1\\nb: [hunter2\\nc: 3           | 2 | brackets
            yml        | a: 1\\nhunter2\\nc: 3               | 2 | colon
            yml        | a: 1\\nb: hunter2: x                | 2 | indentation
            yml        | a:\\n    b: 1\\n  c: hunter2        | 3 | indentation
            yml        | hunter2: 1\\nb: 2\\nhunter2: 3      | 3 | already
            yml        | a: 1\\nb: &x [hunter2, *x]          | 2 | holds itself
            yml        | a:\\n  <<: hunter2                  | 2 | merges
            yml        | a: 1\\nb: hunter2ÿ                  | 2 | UTF-8
            properties | a=1\\nb=C:\\users\\hunter2          | 2 | hexadecimal
            """)
    void aMalformedFileIsAnErrorAtItsLine(String extension, String text, int line, String cause) throws IOException {
        Files.writeString(
                folder.resolve("application." + extension),
                text.replace("\\n", "\n").replace("\\t", "\t"),
                ISO_8859_1);

        read(folder);

        assertThat(diagnostics.all()).hasSize(1);
        String message = diagnostics.all().get(0).format().replace(folder.toString(), "");
        assertThat(message).containsMatch("application." + extension + ":" + line + ":\\d+: error: .*" + cause);
        assertThat(message).doesNotContain("hunter");
    }

    @Test
    void aTemplateThatParsesAsAMappingIsAccepted() throws IOException {
        Files.writeString(folder.resolve("application.yml"), "a: {{ foo }}\nshop.size: 2");

        assertThat(read(folder).stated("shop.size").text()).isEqualTo("2");
        assertThat(diagnostics.all()).isEmpty();
    }

    @Test
    void mergesThatDoubleAtEachLevelNameTheLimit() throws IOException {
        StringBuilder yaml = new StringBuilder("a0: &a0 {x: 1}\n");
        for (int i = 1; i < 40; i++) {
            yaml.append("a%d: &a%d {<<: [*a%d, *a%d]}\n".formatted(i, i, i - 1, i - 1));
        }
        Files.writeString(folder.resolve("application.yml"), yaml);

        read(folder);

        assertThat(diagnostics.all().get(0).format())
                .containsMatch(":\\d+:\\d+: error: .*1,000,000 values, which is the limit");
    }

    @Test
    void propertiesInUtf16AreAnError() throws IOException {
        Files.writeString(folder.resolve("application.properties"), "shop.size=1", StandardCharsets.UTF_16);

        read(folder);

        assertThat(diagnostics.all().get(0).format()).containsMatch(":1:1: error: .*ISO-8859-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"${SIZE}", "${shop.size}", "@size@", "${a:${b}}"})
    void aValueThatIsFilledInLaterHasNoText(String value) throws IOException {
        Files.writeString(folder.resolve("application.yml"), "size: 1\nshop.size: " + value);

        assertThat(read(folder).get("shop.size").text()).isNull();
        assertThat(diagnostics.all()).isEmpty();
    }

    private ApplicationConfig read(Path root) {
        return new ConfigFiles(new ResourceFiles(root, null, null), List.of(), diagnostics).read(List.of());
    }

    private Map<String, String> valuesIn(Path root) {
        ApplicationConfig config = read(root);
        return RandomConfigFiles.KEYS.stream()
                .filter(key -> config.get(key) != null)
                .collect(Collectors.toMap(key -> key, key -> config.get(key).text()));
    }
}
