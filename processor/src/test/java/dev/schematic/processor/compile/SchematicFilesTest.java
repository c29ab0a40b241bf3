package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where {@code @SchematicSource} finds files. */
class SchematicFilesTest {
    private static final String USER =
            "{ \"name\": \"User\", \"references\": { \"tag\": \"./tag.json\" }, \"attributes\": { \"tag\": { \"type\": \"reference\", \"reference\": \"tag\" } } }";
    private static final String TAG = "{ \"name\": \"Tag\", \"attributes\": { \"label\": \"string\" } }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "contract, user.json",
        "classes, user.json",
        "classes/p, user.json",
        "src/p, user.json",
        "src, /user.json",
        "library, user.json",
        "src/common, ../common/",
        "classes/schematics, schematics",
        "src/schematics, schematics"
    })
    void aFileOrFolderIsFoundInEachPlace(String place, String name) {
        JavaBuild build =
                selecting(name).option("sourceDir", folder.resolve("contract")).dependOn(folder.resolve("library"));
        build.write(place + "/user.json", USER);
        build.write(place + "/tag.json", TAG);
        build.source("p/Unrelated.java", "class Unrelated {}").compile().assertClean();
        // By now our own output is in the class output too, and the carrier is a class file.
        build.compileOnly(List.of("p/Unrelated.java")).assertClean();

        assertThat(build.generated("schematics.ts")).contains("tag: TagInterface;");
    }

    @Test
    void aFolderIsFoundOnTheProcessorPath() {
        JavaBuild build = selecting("library-schematics");
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("TagInterface");
    }

    @Test
    void filesInAJarReferToEachOther() throws IOException {
        Path jar = folder.resolve("my contract.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> entry :
                    Map.of("api/user.json", USER, "api/tag.json", TAG).entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue().getBytes(UTF_8));
            }
        }
        JavaBuild build = selecting("api/user.json").dependOn(jar);
        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("label: string;");
    }

    @Test
    void aMissListsThePlacesTried() {
        String message = selecting("user.json")
                .option("sourceDir", "contract")
                .compile()
                .messages()
                .get(0);

        assertThat(message).startsWith("Types.java:1: error: [schematic:file-not-found]");
        for (Object place : List.of(
                Path.of("contract/user.json"),
                folder.resolve("classes/user.json"),
                folder.resolve("src/p/user.json"),
                "the class path")) {
            assertThat(message).contains(place.toString());
        }
    }

    @Test
    void faultsInFilesAndAClashWithJavaAreReportedTogether() {
        JavaBuild build = selecting("api")
                .source("p/Tag.java", "@Schematic record Tag() {}")
                .source("api/tag.json", TAG)
                .source("api/bad.json", "{\n  \"name\": }");

        assertThat(String.join("\n", build.compile().messages()))
                .containsMatch(
                        "bad.json:2:\\d+: \\[schematic:syntax].*\nTag.java:1: error: \\[schematic:name-clash] .*tag.json.* and p.Tag");
        assertThat(build.generatedFiles()).isEmpty();
    }

    private JavaBuild selecting(String name) {
        return new JavaBuild(folder).source("p/Types.java", "@SchematicSource(\"" + name + "\") class Types {}");
    }
}
