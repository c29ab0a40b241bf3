package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts and build tools that were written for version 0.1.0 go on working. */
class ReleasedCommandLineTest {
    private static final String COMMAND = "--typescript --definitions --schemas -o ~/api.ts ~/src/contracts";

    @TempDir
    Path project;

    @BeforeEach
    void copyTheProject() throws IOException {
        Release.copy("src", project.resolve("src"));
        Release.copy("written", project);
    }

    @Test
    void theDependencyFileSaysTheSameInTheSameFormat() throws IOException {
        ObjectMapper json = new ObjectMapper();
        Path file = project.resolve("dependencies.json");
        JsonNode released = json.readTree(Files.readString(file).replace("/project", project.toString()));

        Run.in(project, COMMAND + " --dependency-file ~/dependencies.json").cleanOutput();

        assertThat(json.readTree(file.toFile())).isEqualTo(released);
    }

    @Test
    void everyFlagIsStillThere() {
        String released = """
                --typescript --prop-types --flow --zod --json-schema --formats --definitions --schemas --enums
                --no-enums --import --suffix --no-suffix --attributes -n --nullable --optional --use-define
                --strip-prop-types --infer-prop-types-shape --schema-generics --disable-eslint --indent --readonly
                --suppress --check -o --output -w --watch --dependency-file --editor-schema -h --help -V --version""";

        assertThat(Run.in(project, "--help").cleanOutput().split("[\\s,]+", -1))
                .asList()
                .containsAtLeastElementsIn(released.split("\\s+", -1));
    }
}
