package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When and where the contract is written. What it says is judged by the tests of the module that reads it. */
class ContractFileTest {
    private static final String DEPENDENCY = "<artifactId>schematic-spring-test</artifactId>";
    private static final String CONTRACT = "generated/schematic.contract.json";

    @TempDir
    Path outside;

    private JavaBuild build;

    @BeforeEach
    void writeProject() throws IOException {
        Path module = outside.resolve("repository/services/api");
        build = new JavaBuild(module)
                .source("p/Book.java", "public record Book(String title) {}")
                .source("p/Api.java", """
                        import org.springframework.web.bind.annotation.*;
                        @Schematic @RestController class Api {
                            @GetMapping("/book") Book book() { return new Book(""); }
                        }
                        """)
                .argument(
                        "-s",
                        Files.createDirectories(module.resolve("generated")).toString());
        build.write("pom.xml", "<project/>");
        build.write("../../pom.xml", "<project/>");
        build.write("../../.git", "");
    }

    private boolean writesContract() {
        build.compile().assertClean();
        return Files.exists(build.root().resolve(CONTRACT));
    }

    @ParameterizedTest
    @CsvSource({
        "pom.xml, true",
        "build.gradle.kts, true",
        "../../pom.xml, true",
        "../../gradle/libs.versions.toml, true",
        "../../tests/pom.xml, true",
        "README.md, false",
        "../../../pom.xml, false"
    })
    void onlyWhereTheBuildNamesTheDependency(String file, boolean written) {
        build.write(file, DEPENDENCY);

        assertThat(writesContract()).isEqualTo(written);
    }

    @Test
    void theBuildFileMayHaveAnyEncoding() throws IOException {
        Files.writeString(build.root().resolve("pom.xml"), "<!-- Größe -->" + DEPENDENCY, UTF_16);

        assertThat(writesContract()).isTrue();
    }

    @Test
    void theOptionWinsAndNoOtherOutputChanges() {
        assertThat(writesContract()).isFalse();
        List<GeneratedFile> without = build.generatedFiles();

        build.option("contract", "on");
        assertThat(writesContract()).isTrue();
        assertThat(build.generatedFiles()).isEqualTo(without);

        build.option("contract", "off").write("pom.xml", DEPENDENCY);
        assertThat(writesContract()).isFalse();
    }

    @Test
    void aPartialCompilationWritesTheSameAndAFailedOneKeepsIt() {
        build.option("contract", "on").compile().assertClean();
        String whole = build.read(CONTRACT);

        build.compileOnly(List.of("p/Book.java")).assertClean();
        assertThat(build.read(CONTRACT)).isEqualTo(whole);

        build.source("p/Book.java", "public record Book(String name) { int wrong() { return \"\"; } }");
        assertThat(build.compile().succeeded()).isFalse();
        assertThat(build.read(CONTRACT)).isEqualTo(whole);
    }
}
