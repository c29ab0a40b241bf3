package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A compilation that changes nothing of what was read does nothing. {@link ChangedInputsTest} has those that do. */
class FingerprintTest {
    private static final FileTime OLD = FileTime.fromMillis(0);
    private static final String BOOK = "@Schematic class Book { public String getTitle() { return Titles.first(); } }";

    @TempDir
    Path folder;

    private JavaBuild build;

    @BeforeEach
    void buildAll() {
        build = builtTwice("first");
    }

    @Test
    void theBodiesOfAClassThatWasOnlyScannedDoNotCount() throws IOException {
        assertThat(runsAfter("p/Other.java", "class Other { int sum() { Runnable task = () -> {}; return 2; } }"))
                .isFalse();
        assertThat(runsAfter("p/Book.java", BOOK)).isFalse();
        assertThat(runsAfter("p/Other.java", "@Deprecated class Other { int sum() { return 2; } }"))
                .isTrue();
        assertThat(runsAfter("p/Book.java", "/** New. */ " + BOOK)).isTrue();
    }

    @Test
    void aJarCountsByItsContent() throws IOException {
        build.dependOn(jarWith("before"))
                .source("p/Book.java", "@Schematic record Book(q.Tag tag) {}")
                .compile()
                .assertClean();
        jarWith("behind");

        build.compileOnly(List.of("p/Other.java")).assertClean();

        assertThat(build.generated("schematics.ts")).contains("behind");
    }

    @Test
    void aSchematicFileOutsideTheClassPathCounts() {
        build.write("src/p/files/a.json", "{ \"name\": \"First\", \"attributes\": { \"a\": \"string\" } }");
        build.source("p/Files.java", "@SchematicSource(\"files\") class Files {}")
                .compile()
                .assertClean();
        build.write("src/p/files/b.json", "{ \"name\": \"Second\", \"attributes\": { \"b\": \"string\" } }");

        build.compileOnly(List.of("p/Other.java")).assertClean();

        assertThat(build.generated("schematics.ts")).contains("Second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "schematic-fingerprint\t2\n", "schematic-fingerprint\t1\nfile\t\0\ndigest\t00\n"})
    void aDamagedRecordMeansARun(String text) throws IOException {
        build.write("classes/" + Fingerprint.FILE, text);

        assertThat(runsAfter("p/Book.java", BOOK)).isTrue();
    }

    @Test
    void theRecordDoesNotDependOnWhereTheProjectIs() {
        assertThat(builtTwice("elsewhere").read("classes/" + Fingerprint.FILE))
                .isEqualTo(build.read("classes/" + Fingerprint.FILE));
    }

    private boolean runsAfter(String path, String text) throws IOException {
        Path record = Files.setLastModifiedTime(build.classes().resolve(Fingerprint.FILE), OLD);
        build.source(path, text).compileOnly(List.of(path)).assertClean();
        return !Files.getLastModifiedTime(record).equals(OLD);
    }

    /** Of one size and age, whatever it holds. */
    private Path jarWith(String component) throws IOException {
        JavaBuild library = new JavaBuild(folder.resolve("library"))
                .source("q/Tag.java", "public record Tag(int " + component + ") {}");
        library.compileWith(List.of()).assertClean();
        Path jar = folder.resolve("library.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.setLevel(0);
            out.putNextEntry(new ZipEntry("q/Tag.class"));
            Files.copy(library.classes().resolve("q/Tag.class"), out);
        }
        return Files.setLastModifiedTime(jar, OLD);
    }

    private JavaBuild builtTwice(String name) {
        JavaBuild clean = new JavaBuild(folder.resolve(name))
                .option("outputDir", folder.resolve(name + "/out"))
                .source("p/Book.java", BOOK)
                .source("p/Titles.java", "class Titles { static String first() { return \"Emma\"; } }")
                .source("p/Other.java", "class Other { int sum() { return 1; } }");
        clean.compile().assertClean();
        clean.compileOnly(List.of("p/Other.java")).assertClean();
        return clean;
    }
}
