package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under Maven, the processor leaves all but the records to the plugin, but only if the POMs have that run. */
class PluginPresenceTest {
    private static final String PLUGIN =
            "<plugins><plugin><artifactId>schematic-maven-plugin</artifactId>%s</plugin></plugins>";
    private static final String EXECUTION =
            "<executions><execution><goals><goal>generate</goal></goals></execution></executions>";
    private static final Map<String, String> BUILDS = Map.of(
            "none",
            "",
            "running",
            PLUGIN.formatted(EXECUTION),
            "declared",
            PLUGIN.formatted(""),
            "private",
            PLUGIN.formatted(EXECUTION + "<inherited>false</inherited>"),
            "managed",
            "<pluginManagement>" + PLUGIN.formatted(EXECUTION) + "</pluginManagement>",
            "comment",
            "<!-- " + PLUGIN.formatted(EXECUTION) + " -->",
            "malformed",
            "<plugins>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "none, running, top, true",
        "running, none, top, true",
        "managed, declared, top, true",
        "running, none, other, false",
        "private, none, top, false",
        "managed, none, top, false",
        "none, declared, top, false",
        "none, comment, top, false",
        "none, malformed, top, false"
    })
    void thePluginCountsWhereItRuns(String above, String own, String parent, boolean runs) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("app/target/classes"));
        JavaBuild build =
                new JavaBuild(folder).argument("-d", classes.toString()).source("p/A.java", "@Schematic record A() {}");
        build.write(
                "pom.xml", "<project><artifactId>top</artifactId><build>" + BUILDS.get(above) + "</build></project>");
        build.write(
                "app/pom.xml",
                "<project xmlns='http://maven.apache.org/POM/4.0.0'><parent><artifactId>" + parent
                        + "</artifactId></parent><build>" + BUILDS.get(own) + "</build></project>");

        build.compile().assertClean();

        assertThat(Files.exists(classes.resolve("schematics"))).isEqualTo(!runs);
    }
}
