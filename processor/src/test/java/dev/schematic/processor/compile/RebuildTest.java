package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A partial compilation gives the bytes of a clean one. */
class RebuildTest {
    private static final int CLASSES = 6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterEachRandomEditTheOutputIsThatOfACleanBuild(long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, String> sources = new TreeMap<>();
        JavaBuild partial = new JavaBuild(folder.resolve("partial")).option("outputDir", folder.resolve("partial/out"));
        for (int i = 0; i < CLASSES; i++) {
            sources.put("p/C" + i + ".java", randomClass(i, random));
        }
        sources.put("p/Kind.java", randomEnum(random));
        sources.forEach(partial::source);
        partial.compile().assertClean();

        for (int step = 0; step < 10; step++) {
            String edited = edit(sources, partial, random);
            partial.compileOnly(List.of(edited)).assertClean();

            JavaBuild clean = new JavaBuild(folder.resolve("clean" + step));
            sources.forEach(clean::source);
            clean.compile().assertClean();
            assertWithMessage("step %s, %s", step, edited)
                    .that(partial.generatedFiles())
                    .isEqualTo(clean.generatedFiles());
            assertThat(JavaBuild.filesIn(folder.resolve("partial/out"))).isEqualTo(clean.generatedFiles());
        }
    }

    /** Changes, adds or deletes one class, and names the file to compile. Nothing uses the highest class. */
    private static String edit(Map<String, String> sources, JavaBuild build, Random random) throws IOException {
        int index = random.nextInt(CLASSES + 1);
        String path = index == CLASSES ? "p/Kind.java" : "p/C" + index + ".java";
        String last = "p/C" + (CLASSES - 1) + ".java";
        if (random.nextInt(4) == 0 && !path.equals(last) && sources.remove(last) != null) {
            build.deleteSource(last);
            if (random.nextBoolean()) {
                Files.delete(build.classes().resolve(last.replace(".java", ".class")));
            }
            return path;
        }
        sources.put(path, index == CLASSES ? randomEnum(random) : randomClass(index, random));
        build.source(path, sources.get(path));
        return path;
    }

    private static String randomClass(int index, Random random) {
        String selected = random.nextInt(3) > 0 ? "@Schematic(resourceName = \"c" + index + "\")" : "";
        String other = index == 0 ? "String" : "C" + random.nextInt(index);
        String nullable = random.nextBoolean() ? "@Nullable" : "";
        int mark = random.nextInt(100);
        String constant = random.nextBoolean()
                ? "/** Kinds %d. */ @Constant static final List<Kind> KINDS%d = List.of(Kind.B);".formatted(mark, index)
                : "";
        String form = random.nextBoolean()
                ? "/** Record %1$d.\n\t100%%\n @param zeta last %1$d */ %2$s record C%3$d(List<%4$s %5$s> zeta, @Deprecated %4$s Kind alpha) { public int getMore() { return 1; } %6$s }"
                : "/** Bean %1$d. */ %2$s class C%3$d { /** Field %1$d. */ private %4$s %5$s link; private Part part; C%3$d(@JsonProperty(\"the-link\") %5$s link) {}"
                        + " public %5$s getLink() { return link; } /** Getter %1$d. */ public Part getPart() { return part; } /** Part. */ record Part(%4$s Kind kind) {} %6$s }";
        return form.formatted(mark, selected, index, nullable, other, constant);
    }

    private static String randomEnum(Random random) {
        return "/** Kind %1$d. */ enum Kind { /** First. */ A(\"a%1$d\"), B(\"b\" + %1$d); private final String code; Kind(String code) { this.code = code; } %2$s String code() { return code; } }"
                .formatted(random.nextInt(100), random.nextBoolean() ? "@JsonValue" : "");
    }

    @Test
    void removingTheLastAnnotationRemovesTheOutput() {
        JavaBuild build = twoClasses().option("outputDir", folder.resolve("out"));
        build.compile().assertClean();
        build.source("p/A.java", "record A() {}")
                .source("p/B.java", "record B() {}")
                .compileOnly(List.of("p/A.java", "p/B.java"))
                .assertClean();
        assertThat(build.generatedFiles()).isEmpty();
        assertThat(JavaBuild.filesIn(folder.resolve("out"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'carrier\tp.A', 'class\tp.A', it is damaged",
        "'schematic-state\t1', 'schematic-state\t2', a later version",
        "checksum, '', it is damaged"
    })
    void stateThatCannotBeTrustedAsksForACleanBuild(String before, String after, String reason) {
        JavaBuild build = twoClasses();
        List<GeneratedFile> good = build.generatedFiles();
        build.write(
                "classes/schematic.state", build.read("classes/schematic.state").replace(before, after));

        JavaBuild.Result result = build.compileOnly(List.of("p/B.java"));

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages().get(0)).containsMatch("needs-clean-build.*" + reason + ".*Run a clean build");
        assertThat(build.generatedFiles()).isEqualTo(good);
        build.compile().assertClean();
    }

    @Test
    void missingStateAsksForACleanBuild() throws IOException {
        JavaBuild build = twoClasses();
        Files.delete(build.classes().resolve("schematic.state"));

        assertThat(build.compileOnly(List.of("p/B.java")).messages().get(0)).contains("it is missing");
    }

    @Test
    void earlierClassesThatAreOffTheClassPathAreNotDroppedInSilence() {
        JavaBuild build = twoClasses().argument("-cp", System.getProperty("java.class.path"));

        build.source("p/B.java", "@Schematic record B(int more) {}");

        assertThat(build.compileOnly(List.of("p/B.java")).messages().get(0))
                .contains("p.A was compiled earlier, but is not on the class path");
    }

    @Test
    void aPartialRunWithoutClassFilesLosesNothingInSilence() {
        JavaBuild build = new JavaBuild(folder)
                .argument("-proc:only")
                .source("p/A.java", "@Schematic record A() {}")
                .source("p/B.java", "@Schematic record B() {}");
        build.option("suppress", "no-class-files").compile().assertClean();

        assertThat(build.compileOnly(List.of("p/B.java")).messages().get(0)).contains("p.A was only processed earlier");
        build.compile().assertClean();
    }

    @Test
    void aFailedBuildIsNotRemembered() {
        JavaBuild build = twoClasses();
        List<GeneratedFile> good = build.generatedFiles();
        assertThat(build.source("p/B.java", "record B() { int broken() {} }")
                        .compileOnly(List.of("p/B.java"))
                        .succeeded())
                .isFalse();

        build.compileOnly(List.of("p/A.java")).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(good);
    }

    @Test
    void stateInFormatOneStillOpens() throws IOException {
        String stored =
                "schematic-state\t1\noutput\tschematics.ts\ncarrier\tp.A\t../src/p/A.java\nnote\t\tOne%0Atwo 100%25\nclass\tp.B\t\nchecksum\te448b630\n";

        ProjectState state = ProjectState.parse(stored);

        assertThat(state.outputs()).containsExactly("schematics.ts");
        assertThat(state.entries())
                .containsExactly(
                        "p.A", new ProjectState.Entry("../src/p/A.java", true, Map.of("", "One\ntwo 100%")),
                        "p.B", new ProjectState.Entry("", false, Map.of()));
    }

    private JavaBuild twoClasses() {
        JavaBuild build = new JavaBuild(folder)
                .source("p/A.java", "@Schematic record A() {}")
                .source("p/B.java", "@Schematic record B() {}");
        build.compile().assertClean();
        return build;
    }
}
