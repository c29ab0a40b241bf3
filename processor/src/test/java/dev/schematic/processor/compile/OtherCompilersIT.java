package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.schematic.processor.testing.JavaBuild;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.batch.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar under the other JDKs of this machine, and under ECJ. */
class OtherCompilersIT {
    private static final String JAR = System.getProperty("schematic.jar");
    private static final String CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.matches(".*(jackson|jspecify|jakarta|docker-java|annotations).*"))
            .collect(Collectors.joining(File.pathSeparator));
    private static final String SHEET = """
            /**
             * A sheet.
             *
             * <pre>{@code
             *   new Sheet();
             * }</pre>
             *
             * @param zebra comes first
             */
            @Schematic
            record Sheet(List<@Nullable String> zebra, @JsonProperty("a-b") int apple, Kind kind, Base base) {
                @Constant static final int ROWS = 2 * 3;
            }
            enum Kind { /** First. */ B, @JsonProperty("a") A }
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface Base permits Leaf {}
            final class Leaf implements Base { /** Wide. */ public int width; public @Nullable String colour; }
            """;
    private static final String NEEDS_CODE = """
            @Schematic enum Unit { KG("kg"); @JsonValue final String symbol; Unit(String symbol) { this.symbol = symbol; } }
            class Lists { @Constant static final List<String> NAMES = List.of("a"); }
            """;

    private static final String LIBRARY =
            "@SchematicSource(packages = \"com.github.dockerjava.api.model\") @SuppressWarnings(\"schematic\") class Docker {}";

    @TempDir
    Path folder;

    @Test
    void everyJdkGivesTheSameOutput() throws Exception {
        List<Path> others = otherJdks();
        if (others.isEmpty()) {
            System.err.println("LEFT OUT: the comparison between JDKs, since no other JDK 17 or later stands beside "
                    + System.getProperty("java.home"));
        }
        assumeFalse(others.isEmpty(), "there is no other JDK");
        JavaBuild build = new JavaBuild(folder).source("p/Sheet.java", SHEET + NEEDS_CODE + LIBRARY);
        build.compile().assertClean();

        for (Path jdk : others) {
            Path classes = folder.resolve(jdk.getFileName());
            Process javac = new ProcessBuilder(
                            Stream.concat(Stream.of(jdk.resolve("bin/javac").toString()), arguments(classes))
                                    .toList())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(javac.getInputStream().readAllBytes(), UTF_8))
                    .doesNotContainMatch("warning|error|schematic:");
            assertThat(javac.waitFor()).isEqualTo(0);
            assertWithMessage(jdk.toString())
                    .that(JavaBuild.filesIn(classes.resolve("schematics")))
                    .isEqualTo(build.generatedFiles());
        }
    }

    @Test
    void ecjGivesTheSameOutputAsJavac() {
        JavaBuild build = new JavaBuild(folder).source("p/Sheet.java", SHEET);
        build.compile().assertClean();

        assertThat(ecj()).doesNotContainMatch("schematic:(?!no-class-files)");
        assertThat(build.read("ecj/schematics/schematics.ts")).isEqualTo(build.generated("schematics.ts"));
    }

    @Test
    void underEcjWhatDependsOnCodeIsWidenedWithOneWarning() {
        JavaBuild build = new JavaBuild(folder).source("p/Sheet.java", NEEDS_CODE);

        assertThat(ecj()).containsMatch("(?s)no-class-files.*1 problem \\(1 warning\\)");
        assertThat(build.read("ecj/schematics/schematics.ts")).containsMatch("Unit\\w* = string");
    }

    private String ecj() {
        StringWriter messages = new StringWriter();
        java.io.PrintWriter out = new java.io.PrintWriter(messages);
        new Main(out, out, false, null, null)
                .compile(Stream.concat(Stream.of("-17", "-warn:-unusedImport"), arguments(folder.resolve("ecj")))
                        .toArray(String[]::new));
        return messages.toString();
    }

    private Stream<String> arguments(Path classes) {
        return Stream.of(
                "-cp",
                CLASS_PATH,
                "-processorpath",
                JAR,
                "-d",
                classes.toString(),
                folder.resolve("src/p/Sheet.java").toString());
    }

    private static List<Path> otherJdks() throws IOException {
        List<Path> others = new ArrayList<>();
        try (Stream<Path> neighbours =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path jdk : neighbours
                    .filter(path -> Files.exists(path.resolve("bin/javac")) && Files.exists(path.resolve("release")))
                    .sorted()
                    .toList()) {
                Matcher version =
                        Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(jdk.resolve("release")));
                if (version.find()
                        && Integer.parseInt(version.group(1)) >= 17
                        && Integer.parseInt(version.group(1))
                                != Runtime.version().feature()) {
                    others.add(jdk);
                }
            }
        }
        return others;
    }
}
