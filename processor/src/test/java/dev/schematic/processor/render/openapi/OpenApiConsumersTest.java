package dev.schematic.processor.render.openapi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.WireCorpus;
import dev.schematic.processor.testing.Workspace;
import dev.schematic.processor.testing.boot.Applications;
import dev.schematic.processor.testing.boot.BuiltApplication;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Redocly finds no fault in our documents, and openapi-typescript makes the types of them that we make of the Java. */
@Tag(Applications.TAG)
class OpenApiConsumersTest {
    private static final Path JUDGE = Path.of("src/test/openapi-tools/judge.js").toAbsolutePath();

    @Test
    void theyAgreeWithUsOnEveryApplication() throws Exception {
        Map<List<GeneratedFile>, String> outputs = new LinkedHashMap<>();
        for (BuiltApplication built : Applications.built()) {
            List<GeneratedFile> files = JavaBuild.filesIn(built.root().resolve("out"));
            List<String> paths = files.stream().map(GeneratedFile::path).toList();
            if (paths.containsAll(List.of("schematics.openapi.json", "schematics.ts"))) {
                outputs.putIfAbsent(files, built.application().name());
            }
        }

        assertThat(judge(outputs).get("operations").asInt()).isGreaterThan(outputs.size());
    }

    @Test
    void theyAgreeWithUsOnEveryTypeOfTheWireCorpus() throws Exception {
        Map<List<GeneratedFile>, String> outputs = new LinkedHashMap<>();
        for (WireCorpus.Entry entry : WireCorpus.entries()) {
            outputs.putIfAbsent(entry.render("typescript,openapi"), entry.name() + outputs.size());
        }

        assertThat(judge(outputs).get("schemas").asInt()).isGreaterThan(outputs.size());
    }

    private static JsonNode judge(Map<List<GeneratedFile>, String> outputs) {
        Workspace workspace = new Workspace();
        List<String> command = new ArrayList<>(List.of(JUDGE.toString()));
        outputs.forEach((files, name) -> {
            files.forEach(file -> workspace.write(name + "/" + file.path(), file.text()));
            command.add(name);
        });
        JsonNode verdict = workspace.node(command.toArray(String[]::new)).json();
        StringJoiner faults = new StringJoiner("\n");
        verdict.get("faults").forEach(fault -> faults.add(fault.asText()));
        assertWithMessage("Faults in %s", workspace.root())
                .that(faults.toString())
                .isEmpty();
        workspace.delete();
        return verdict;
    }
}
