package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A partial compilation follows edits of code, configuration, options and libraries. */
class ChangedInputsTest {
    private static final String WEB = "import org.springframework.web.bind.annotation.*; ";

    /** Each file with its versions. An edit puts any one of them in the place of the last. */
    private static final Map<String, List<String>> VERSIONS = new TreeMap<>(Map.of(
            "p/Api.java",
                    List.of(
                            WEB
                                    + "@Schematic @RestController class Api { @GetMapping(Names.PATH) Book book() { return new Book(); } }",
                            WEB
                                    + "@Schematic @RestController class Api { @GetMapping(Names.PATH) Book book() { return null; } }",
                            WEB
                                    + "@Schematic @RestController class Api { @PostMapping(Names.PATH) Book book(@RequestBody Book book) { return book; } }"),
            "p/Book.java",
                    List.of(
                            "class Book { public Kind kind; String fullTitle; public String getFullTitle() { return fullTitle; } int count() { return 1; } }",
                            "class Book { public Kind kind; String fullTitle; public String getFullTitle() { return fullTitle; } int count() { return 2; } }",
                            "class Book { public Kind kind; String fullTitle; public String getFullTitle() { return null; } int count() { return 1; } }",
                            "class Book { public Kind kind; String fullTitle; /** Long. */ public String getFullTitle() { return fullTitle; } int count() { return 1; } }"),
            "p/Kind.java",
                    List.of(
                            "enum Kind { A; @JsonValue String code() { return \"a\"; } }",
                            "enum Kind { A; @JsonValue String code() { return \"b\"; } }"),
            "p/Names.java",
                    List.of(
                            "class Names { static final String PATH = \"/one\"; }",
                            "class Names { static final String PATH = \"/two\"; }"),
            "p/Other.java",
                    List.of(
                            "class Other { int sum() { return 1; } }",
                            "class Other { int sum() { return 2; } void more() {} }",
                            "/** Now it is one. */ class Other extends Book { @JsonIgnore @Override public String getFullTitle() { return \"\"; } }",
                            "@Schematic class Other { public int getSum() { return 1; } }")));

    private static final List<String> CONFIGURATIONS = List.of(
            "",
            "spring.jackson.property-naming-strategy=SNAKE_CASE\n",
            "spring.jackson.default-property-inclusion=non_empty\n");

    @TempDir
    Path folder;

    private final Map<String, String> sources = new TreeMap<>();
    private List<Path> boot;
    private JavaBuild build;

    @BeforeEach
    void buildAll() throws IOException, InterruptedException {
        // Only Spring Boot reads the configuration.
        boot = BootJars.withoutLibraries(Boot.V4);
        VERSIONS.forEach((path, versions) -> sources.put(path, versions.get(0)));
        build = cleanBuild("partial", "");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void afterEachEditOfCodeOrConfigurationTheOutputIsThatOfACleanBuild(long seed) throws IOException {
        Random random = new Random(seed * 7919);
        String configuration = "";
        for (int step = 0; step < 14; step++) {
            if (random.nextInt(5) == 0) {
                configuration = CONFIGURATIONS.get(random.nextInt(CONFIGURATIONS.size()));
                build.write("classes/application.properties", configuration);
            }
            String path = List.copyOf(VERSIONS.keySet()).get(random.nextInt(VERSIONS.size()));
            edit(path, random.nextInt(VERSIONS.get(path).size()));
            if (path.equals("p/Names.java")) {
                // As an IDE does for the users of a constant.
                build.compileOnly(List.of("p/Api.java")).assertClean();
            }

            assertWithMessage("step %s, %s", step, path)
                    .that(build.generatedFiles())
                    .isEqualTo(cleanBuild("clean" + step, configuration).generatedFiles());
        }
    }

    @Test
    void outputThatWasDeletedComesBack() throws IOException {
        List<GeneratedFile> before = build.generatedFiles();
        Files.delete(build.classes().resolve("schematics/schematics.ts"));

        edit("p/Other.java", 1);

        assertThat(build.generatedFiles()).isEqualTo(before);
    }

    @Test
    void anEditOfConfigurationThatKeepsItsSizeAndTimeCounts() throws IOException {
        FileTime before = Files.getLastModifiedTime(name("SNAKE_CASE"));
        edit("p/Other.java", 1);
        Files.setLastModifiedTime(name("KEBAB_CASE"), before);

        edit("p/Other.java", 0);

        assertThat(build.generated("schematics.ts")).contains("'full-title'");
    }

    @Test
    void anotherOptionCounts() {
        build.option("readonly", true);

        edit("p/Other.java", 1);

        assertThat(build.generated("schematics.ts")).contains("readonly kind");
    }

    @Test
    void aLibraryThatChangedCounts() {
        JavaBuild library =
                new JavaBuild(folder.resolve("library")).source("q/Tag.java", "public record Tag(int before) {}");
        library.compile().assertClean();
        build.dependOn(library.classes())
                .source("p/Book.java", "class Book { public q.Tag tag; }")
                .compile()
                .assertClean();
        library.source("q/Tag.java", "public record Tag(int after) {}")
                .compile()
                .assertClean();

        edit("p/Other.java", 1);

        assertThat(build.generated("schematics.ts")).contains("after: number");
    }

    @Test
    void aWarningIsGivenEachTimeItsFileIsCompiled() {
        build.source("p/Book.java", "class Book { public Runnable task; }").compile();

        assertThat(build.compileOnly(List.of("p/Book.java")).messages().toString())
                .contains("open-type");
    }

    @Test
    void theContractFollowsTheClasses() throws IOException {
        build.option("contract", "on").compile().assertClean();

        edit("p/Other.java", 1);

        String kept = build.read("classes/" + ContractFile.NAME);
        build.compile().assertClean();
        assertThat(kept).isEqualTo(build.read("classes/" + ContractFile.NAME));
    }

    private Path name(String strategy) {
        return build.write("classes/application.properties", "spring.jackson.property-naming-strategy=" + strategy);
    }

    private void edit(String path, int version) {
        sources.put(path, VERSIONS.get(path).get(version));
        build.source(path, sources.get(path)).compileOnly(List.of(path)).assertClean();
    }

    private JavaBuild cleanBuild(String name, String configuration) {
        JavaBuild clean = new JavaBuild(folder.resolve(name))
                .option("formats", "typescript,client")
                .option("contract", "off");
        boot.forEach(clean::dependOn);
        clean.write("classes/application.properties", configuration);
        sources.forEach(clean::source);
        clean.compile().assertClean();
        return clean;
    }
}
