package dev.schematic.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.1.0 stored in a project still opens, and its options are still taken. */
class ReleasedProjectTest {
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

        build.compileOnly(List.of(edited)).assertClean();

        assertThat(build.generatedFiles()).isEqualTo(today);
        assertThat(JavaBuild.filesIn(folder.resolve("generated"))).isEqualTo(today);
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
}
