package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.schematic.SchematicSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import kotlin.Metadata;
import kotlin.metadata.jvm.KmPackageParts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The jar as users get it: alone on the class path, in a small heap and a locale that knows only ASCII. */
class ShadedJarIT {
    private static final Path JAR = Path.of(System.getProperty("schematic.jar"));

    @TempDir
    Path root;

    @Test
    void readsEveryFormatAndPrintsUtf8() throws Exception {
        write(
                "a.json",
                "{\"name\": \"A\", \"constants\": {\"E\": \"é😀\", \"F\": 1.5}, \"attributes\": {\"id\": \"key\"}}");
        write("b.yml", "name: B\nattributes: {id: key}");
        write("c.gql", "type C { id: ID! }");
        write(
                "d.js",
                "module.exports = { name: 'x'.replace(/x/, 'D'), attributes: Object.fromEntries(new Map([['id', 'key']])) };");

        String output = java("--typescript --definitions .").cleanOutput();

        assertThat(output).contains("'é😀'");
        for (String name : List.of("A", "B", "C", "D")) {
            assertThat(output).contains("export interface " + name + "Interface {\n  id: Key;\n}");
        }
    }

    @Test
    void runsScriptsAndWritesJavaInsideJavac() throws Exception {
        write("a.js", "module.exports = { name: 'x'.replace(/x/, 'A'), attributes: { 'a-b': 'key' } };");
        write("T.java", "@dev.schematic.SchematicSource(value = \"a.js\", javaPackage = \"api\") class T { api.A a; }");
        String classPath = locationOf(SchematicSource.class) + File.pathSeparator + locationOf(JsonProperty.class);

        run(tool("javac"), "-d", "out", "-cp", classPath, "-processorpath", JAR.toString(), "T.java")
                .cleanOutput();

        assertThat(Files.readString(root.resolve("out/api/A.java")))
                .contains("import com.fasterxml.jackson.annotation.JsonProperty;");
    }

    @Test
    void readsKotlinsMetadataAndLoadsItsLibraryOnlyForThat() throws Exception {
        String classPath = String.join(
                File.pathSeparator,
                locationOf(SchematicSource.class).toString(),
                locationOf(KmPackageParts.class).toString(),
                locationOf(Metadata.class).toString());
        String[] javac = {
            tool("javac"),
            "-J-verbose:class",
            "-Aschematic.nullable=true",
            "-d",
            "out",
            "-cp",
            classPath,
            "-processorpath",
            JAR.toString(),
            "T.java"
        };

        write("T.java", "@dev.schematic.Schematic record T(String name) {}");
        assertThat(run(javac).cleanOutput()).doesNotContain("shaded.kotlin");

        write("T.java", "@dev.schematic.Schematic record T(" + KmPackageParts.class.getName() + " parts) {}");
        run(javac).cleanOutput();
        assertThat(Files.readString(root.resolve("out/schematics/schematics.ts")))
                .contains("fileFacades: Array<string>;");
    }

    @Test
    void hasTheMessagesOfEveryParser() throws Exception {
        write("a.json", "{é");
        write("b.yml", "a: [");
        write("c.gql", "type C { id: ID!! }");
        write("d.js", "null.x");

        Run run = java("--typescript .");

        assertThat(run.err().lines().toList()).hasSize(4);
        assertThat(run.err()).containsMatch("(?s)JSON.*'é'.*YAML.*GraphQL.*Cannot read property \"x\" from null");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void loadsNoParserThatItDoesNotNeed() throws Exception {
        write("a.json", "{\"name\": \"A\", \"attributes\": {\"id\": \"key\"}}");

        String loaded =
                java("--typescript --definitions a.json", "-verbose:class").out();

        assertThat(loaded).contains("shaded.jackson");
        assertThat(loaded)
                .doesNotContainMatch("shaded\\.(snakeyaml|graphql|rhino|javapoet|picocli)|javax\\.annotation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            for (const all = []; ; ) all.push(new Array(1e5).fill(0)); | too much of Java's memory limit
            let s = 'x'; for (;;) s = [s, s].join('');                 | too much of Java's memory limit
            new Array(2 ** 31 - 1).indexOf(1);                         | 5 seconds of processor time
            """)
    void stopsAScriptThatWouldTakeAllThereIs(String script, String expected) throws Exception {
        write("a.js", script);

        Run run = java("--typescript a.js");

        assertThat(run.err()).startsWith("a.js: error: [schematic:limit-exceeded]");
        assertThat(run.err()).contains(expected);
        assertThat(run.err().lines().toList()).hasSize(1);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void printsItsVersion() throws Exception {
        assertThat(JAR.toString())
                .endsWith("-" + java("--version").cleanOutput().strip() + ".jar");
    }

    @Test
    void holdsNothingThatCouldClashWithAnotherJarAndKeepsTheLicences() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            List<String> foreign = jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .filter(name -> !name.matches("(META-INF/services/)?dev.schematic.processor.*"))
                    .toList();

            assertThat(foreign.stream()
                            .filter(name -> !name.matches("META-INF/.*(LICENSE|NOTICE|THIRD-PARTY|\\.Processor).*"))
                            .toList())
                    .containsExactly("META-INF/MANIFEST.MF", "META-INF/gradle/incremental.annotation.processors");
            assertThat(foreign)
                    .containsAtLeast(
                            "META-INF/LICENSE",
                            "META-INF/NOTICE",
                            "META-INF/graphql-java-LICENSE.md",
                            "META-INF/THIRD-PARTY.md");
        }
    }

    @Test
    void namesEachBundledLibraryAndHoldsTheTextOfItsLicence() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            // The cells of a row are the library, its package, its coordinates, its licence and the files that hold
            // that.
            List<String[]> rows = textOf(jar, "THIRD-PARTY.md")
                    .lines()
                    .filter(line -> line.startsWith("| "))
                    .skip(2)
                    .map(line -> line.substring(2).replace("`", "").split(" *\\| *", -1))
                    .toList();
            List<String> bundled = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.matches("dev/schematic/processor/shaded/(?!validation/).*\\.class"))
                    .map(name -> name.split("/", -1)[4])
                    .distinct()
                    .toList();
            assertThat(rows.stream().map(row -> row[1]).distinct().toList()).containsExactlyElementsIn(bundled);

            Map<String, String> wording = Map.of(
                    "Apache-2.0", "Apache License",
                    "BSD-3-Clause", "Redistributions in binary form",
                    "MIT", "Permission is hereby granted",
                    "MPL-2.0", "Mozilla Public License Version 2.0");
            for (String[] row : rows) {
                StringBuilder texts = new StringBuilder();
                for (String file : row[4].split(", ", -1)) {
                    texts.append(textOf(jar, file));
                }
                assertWithMessage(row[0]).that(texts.toString()).contains(wording.get(row[3]));
                if (row[3].equals("BSD-3-Clause")) {
                    assertThat(texts.toString()).contains(row[0].split(",", -1)[0] + ":\n  Copyright");
                }
            }
        }
    }

    private static String textOf(JarFile jar, String file) throws IOException {
        JarEntry entry = jar.getJarEntry("META-INF/" + file);
        assertWithMessage(file).that(entry).isNotNull();
        return new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
    }

    private Run java(String arguments, String... jvmOptions) throws Exception {
        List<String> command = new ArrayList<>(List.of(tool("java"), "-Xmx256m"));
        command.addAll(List.of(jvmOptions));
        command.addAll(List.of("-jar", JAR.toString()));
        command.addAll(Run.words(root, arguments));
        return run(command.toArray(String[]::new));
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static Path locationOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private Run run(String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectError(root.resolve(".err").toFile());
        builder.environment().clear();
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(root.resolve(".err")));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(root.resolve(name), text);
    }
}
