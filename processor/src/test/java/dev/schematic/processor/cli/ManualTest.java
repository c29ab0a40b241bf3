package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the manual. */
class ManualTest {
    private static final String COMMAND = "java -jar schematic-processor.jar ";

    @TempDir
    Path root;

    @Test
    void theFourFormatsGiveTheSameTypes() throws IOException {
        Set<String> outputs = new HashSet<>();
        for (String language : List.of("json", "yaml", "js", "graphql")) {
            Files.writeString(root.resolve("user." + language), Manual.example("file-formats.md", language));
            outputs.add(Run.in(root, "--typescript --flow --prop-types --definitions ~/user." + language)
                    .cleanOutput());
        }

        assertThat(outputs).hasSize(1);
        assertThat(outputs.iterator().next()).contains("email: string | null;");
    }

    @Test
    void theCommandsWork() throws IOException {
        Files.createDirectory(root.resolve("schematics"));
        Files.writeString(root.resolve("schematics/user.json"), Manual.example("file-formats.md", "json"));

        Files.writeString(
                root.resolve("schematics/schematic.schema.json"),
                Run.in(root, "--editor-schema").cleanOutput());

        for (String line : Manual.example("cli.md", "sh").lines().toList()) {
            assertThat(line).startsWith(COMMAND);
            Run.in(root, line.replace(COMMAND, "").replaceAll(" (schematics|src)", " ~/$1"))
                    .cleanOutput();
        }

        assertThat(Files.readString(root.resolve("src/api.js"))).contains("export const UserShape");
    }
}
