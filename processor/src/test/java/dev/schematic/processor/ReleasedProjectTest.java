package dev.schematic.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Release;
import dev.schematic.processor.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project that was built with version 0.1.0 moves to this one with no change. */
class ReleasedProjectTest {
    private static final Pattern EXPORT = Pattern.compile("(?m)^(?:declare )?export \\w+ (\\w+)");
    private static final Pattern EXPORTED_TYPE = Pattern.compile("(?m)^export (?:interface|type) (\\w+)(<T>)?");

    private static List<GeneratedFile> today;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildClean(@TempDir Path clean) {
        JavaBuild build = backEndIn(clean);
        build.compile().assertClean();
        today = build.generatedFiles();
    }

    private static JavaBuild backEndIn(Path root) {
        JavaBuild build = new JavaBuild(root)
                .option("formats", "typescript,prop-types,flow,zod,json-schema,client")
                .option("sourceDir", root.resolve("src"))
                .option("outputDir", root.resolve("generated"));
        Release.filesIn("src").forEach(file -> build.source(file.path(), file.text()));
        return build;
    }

    /** Only the state knows the other classes, and their Javadoc. */
    @ParameterizedTest
    @ValueSource(strings = {"shop/Shelf.java", "shop/Book.java"})
    void compilingOneFileOnTheOldStateGivesTheOutputOfACleanBuild(String edited) throws IOException {
        JavaBuild build = backEndIn(folder);
        build.compileWith(List.of()).assertClean();
        build.write("classes/schematic.state", Release.read("written/schematic.state"));
        Release.copy("written/generated", build.classes().resolve("schematics"));
        Release.copy("written/generated", folder.resolve("generated"));

        build.compileOnly(List.of(edited)).assertClean();

        assertThat(build.generatedFiles()).isEqualTo(today);
        assertThat(JavaBuild.filesIn(folder.resolve("generated"))).isEqualTo(today);
    }

    @Test
    void theFrontEndCompilesAndRunsOnTheOldOutputAndOnTodays() throws IOException {
        Workspace workspace = new Workspace();
        Release.copy("written/generated", workspace.root().resolve("old/generated"));
        today.forEach(file -> workspace.write("new/generated/" + file.path(), file.text()));
        Release.copy("front-end", workspace.root().resolve("old"));
        Release.copy("front-end", workspace.root().resolve("new"));
        workspace.write("same-types.ts", assignmentsBothWays());
        workspace.write("tsconfig.json", """
                { "compilerOptions": { "target": "es2022", "lib": ["es2022", "dom"], "types": [], "module": "nodenext",
                  "strict": true, "skipLibCheck": true, "rootDir": ".", "outDir": "out" } }
                """);

        assertSucceeds(workspace, "node_modules/typescript/bin/tsc");
        for (String version : List.of("old", "new")) {
            assertSucceeds(workspace, "out/" + version + "/app.js");
            assertSucceeds(workspace, version + "/shapes.js");
        }
        workspace.delete();
    }

    @Test
    void everyFileAndEveryExportIsStillThere() throws IOException {
        for (GeneratedFile old : Release.filesIn("written/generated")) {
            GeneratedFile now = today.stream()
                    .filter(file -> file.path().equals(old.path()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(old.path() + " is no longer written"));

            assertWithMessage(old.path()).that(exportsOf(old)).isNotEmpty();
            assertWithMessage(old.path()).that(exportsOf(now)).containsAtLeastElementsIn(exportsOf(old));
        }
    }

    @Test
    void everyOptionIsStillThere() {
        String released = """
                formats definitions schemas enums import suffix attributes nullable optional useDefine stripPropTypes
                inferPropTypesShape schemaGenerics disableEslint indent readonly suppress check outputDir fileName split
                sourceDir jackson naming include dates""";

        assertThat(Stream.of(Option.values())
                        .filter(option -> option.appliesTo(EntryPoint.PROCESSOR))
                        .map(Option::key)
                        .toList())
                .containsAtLeastElementsIn(released.split("\\s+", -1));
    }

    private static List<String> exportsOf(GeneratedFile file) throws IOException {
        if (!file.path().endsWith(".json")) {
            return EXPORT.matcher(file.text())
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }
        List<String> names = new ArrayList<>();
        new ObjectMapper().readTree(file.text()).get("$defs").fieldNames().forEachRemaining(names::add);
        return names;
    }

    /** Code may read a value of a type or make one, so each old type and its new self must fit one another. A request may come to ask for less. */
    private static String assignmentsBothWays() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String module : List.of("schematics", "schematics.client")) {
            String text = Release.read("written/generated/" + module + ".ts");
            for (MatchResult type : EXPORTED_TYPE.matcher(text).results().toList()) {
                String name = type.group(1) + (type.group(2) == null ? "" : "<string>");
                String old = "import('./old/generated/" + module + ".js')." + name;
                String now = old.replace("./old/", "./new/");
                code.append("(old: %s): %s => old;\n".formatted(old, now));
                if (!name.contains("Input")) {
                    code.append("(now: %s): %s => now;\n".formatted(now, old));
                }
            }
        }
        return code.toString();
    }

    private static void assertSucceeds(Workspace workspace, String script) {
        Workspace.Outcome outcome = workspace.node(script);
        assertWithMessage("%s: %s", script, outcome).that(outcome.exitCode()).isEqualTo(0);
    }
}
