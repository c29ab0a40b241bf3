package dev.schematic.processor.read.file.schematic;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Schematics;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchematicReaderTest {
    private static final Options OPTIONS = Options.defaults(EntryPoint.PROCESSOR);

    @TempDir
    private Path folder;

    private static String schematic(String name, String... references) {
        String entries = Stream.of(references)
                .map(path -> "'" + path + "': '" + path + "'")
                .collect(Collectors.joining(", "));
        return "{ '$schema': 'x', 'name': '" + name + "', 'attributes': { 'a': 'unknown' }, 'references': { " + entries
                + " } }";
    }

    private Path write(String file, String text) {
        return Schematics.write(folder.resolve(file), text);
    }

    private static List<String> names(List<Unit> units) {
        return units.stream().map(unit -> unit.name().simple()).toList();
    }

    @Test
    void aFolderIsReadAtAnyDepthWithoutWhatIsNoSchematic() throws IOException {
        write("b.json", schematic("B"));
        write("a/z.YAML", "name: Z\nreferences:\nattributes:\n  a: str");
        for (String other : List.of("README.md", ".eslintrc.json", "node_modules/x/package.json")) {
            write(other, "{}");
        }
        Files.createSymbolicLink(folder.resolve("a/loop"), folder);
        Diagnostics diagnostics = new Diagnostics();

        assertThat(names(new SchematicReader(OPTIONS, diagnostics).read(List.of(folder))))
                .containsExactly("Z", "B")
                .inOrder();
        assertThat(diagnostics.all()).isEmpty();
    }

    @Test
    void eachFileIsReadOnceByWhateverPath() throws IOException {
        Path a = write("a.json", schematic("A", "./sub/../b.json", "link.json", "a.json"));
        Path b = write("b.json", schematic("B", "a.json"));
        Files.createSymbolicLink(folder.resolve("link.json"), b);
        SchematicReader reader = new SchematicReader(OPTIONS, new Diagnostics());

        assertThat(names(reader.read(List.of(a, b)))).containsExactly("B", "A").inOrder();
        assertThat(reader.read(List.of(b))).isEmpty();
    }

    @Test
    void theFilesToWatchIncludeThoseThatAreMissing() {
        Path a = write("a.json", schematic("A", "b.json", "gone.json"));
        Path b = write("b.json", "{");
        SchematicReader reader = new SchematicReader(OPTIONS, new Diagnostics());

        reader.read(List.of(a));

        assertThat(reader.files()).containsExactly(a, b, folder.resolve("gone.json"));
    }

    @Test
    void filesInAnArchiveGiveTheSameOutputAsOnDisk() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("lib.jar"), Map.of("create", "true"))) {
            List<List<GeneratedFile>> outputs = new ArrayList<>();
            for (Path root : List.of(zip.getPath("/"), folder)) {
                Schematics.write(root.resolve("in/a.json"), schematic("A", "../b.json"));
                Schematics.write(root.resolve("b.json"), schematic("B"));
                outputs.add(new Schematics(OPTIONS, List.of(root.resolve("in"))).files());
            }

            assertThat(outputs.get(0)).isEqualTo(outputs.get(1));
            assertThat(outputs.get(0).get(0).text()).contains("export interface BInterface {\n  a: unknown;\n}");
        }
    }

    @Test
    void aLongChainWithManyPathsThroughItNeedsNeitherStackNorTime() {
        int length = 5_000;
        for (int i = 0; i < length; i++) {
            write(
                    i + ".json",
                    i + 2 < length ? schematic("T" + i, (i + 1) + ".json", (i + 2) + ".json") : schematic("T" + i));
        }

        List<String> names =
                names(new SchematicReader(OPTIONS, new Diagnostics()).read(List.of(folder.resolve("0.json"))));

        assertThat(names).hasSize(length);
        assertThat(names.subList(length - 2, length))
                .containsExactly("T1", "T0")
                .inOrder();
    }

    @Test
    void onlyTheCommandLineWidensAnExpandedPrimaryKeyAndNotInGraphql() {
        List<Path> json = List.of(write("a.json", "{ 'name': 'A', 'attributes': { 'id': { 'type': 'number' } } }"));
        List<Path> graphql = List.of(write("a.gql", "type A { id: Int! }"));
        Options cli = Schematics.options(EntryPoint.CLI, "typescript definitions");

        assertThat(new Schematics(cli, json).combined()).contains("id: Key;");
        assertThat(new Schematics(cli, graphql).combined()).contains("id: number;");
        assertThat(new Schematics(OPTIONS, json).files().get(0).text()).contains("id: number;");
    }

    @Test
    void theDeepestNestingThatAFileMayHaveRenders() {
        String type = "'str'";
        for (int depth = 0; depth < 195; depth++) {
            type = "{ 'type': 'array', 'valueType': " + type + " }";
        }
        Path file = write("a.json", "{ 'name': 'A', 'attributes': { 'a': " + type + " } }");

        assertThat(new Schematics(OPTIONS, List.of(file)).files().get(0).text())
                .contains("Array<".repeat(195) + "string");
    }
}
