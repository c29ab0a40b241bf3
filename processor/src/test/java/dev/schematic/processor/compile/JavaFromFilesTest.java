package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaFromFilesTest {
    private static final String TEAM = """
            name: Team
            meta: { resourceName: teams }
            subsets: { Brief: [id] }
            attributes:
              id: key
              size: { type: enum, valueType: string, values: [small, x-large] }
            """;
    private static final String LEAGUE = """
            @Schematic(resourceName = "leagues")
            public record League(
                    List<api.Team> teams, @Reference(subset = "Brief") api.Team winner, api.Key id, Map<api.TeamSize, api.TeamBrief> best) {}
            """;

    @TempDir
    Path root;

    private JavaBuild build;

    @BeforeEach
    void writeProject() {
        build = new JavaBuild(root)
                .option("formats", "typescript")
                .argument("-implicit:class")
                .source("app/team.yml", TEAM)
                .source("app/note.yml", "{name: Note, attributes: {text: string}}")
                .source("app/First.java", "@SchematicSource(\"note.yml\") class First {}")
                .source(
                        "app/Types.java",
                        "@SchematicSource(value = \"team.yml\", javaPackage = \"api\") class Types {}");
    }

    @Test
    void theManualsExampleWritesWhatItSays() throws Exception {
        String page = "java-from-files.md";
        build.source("com/example/order.json", Manual.example(page, "json"))
                .source("com/example/Orders.java", Manual.example(page, "java"))
                .compile()
                .assertClean();

        try (URLClassLoader loader = build.classLoader()) {
            String json = new ObjectMapper()
                    .writeValueAsString(loader.loadClass("com.example.Orders")
                            .getMethod("sample")
                            .invoke(null));

            assertThat(Manual.page(page)).contains("`" + json + "`");
        }
    }

    @Test
    void inAJavaTypeTheRecordsStandForTheFilesDeclarations() {
        build.source("app/League.java", LEAGUE)
                .source("app/All.java", "@SchematicSource(packages = \"api\") class All {}")
                .compile()
                .assertClean();

        String typeScript = build.generated("schematics.ts");
        assertThat(Pattern.compile("interface (\\w+)")
                        .matcher(typeScript)
                        .results()
                        .map(found -> found.group(1))
                        .toList())
                .containsExactly("NoteInterface", "TeamBriefInterface", "TeamInterface", "LeagueInterface");
        assertThat(typeScript).containsMatch("hasMany\\(\\{\\s+teams: teamSchema");
        Judge tsc = Judge.tsc();
        tsc.add("league", build.generatedFiles())
                .accepts(
                        "LeagueInterface",
                        "{teams: [{id: 1, size: 'x-large'}], winner: {id: 'a'}, id: 2, best: {small: {id: 1}}}")
                .rejects(
                        "LeagueInterface",
                        "{teams: [], winner: {id: 1}, id: true, best: {}}",
                        "{teams: [], winner: {id: 1}, id: 1, best: {huge: {id: 1}}}");
        tsc.verify();
    }

    @Test
    void everyKindOfRebuildGivesTheSameOutput() throws IOException {
        build.source("app/League.java", LEAGUE).compile().assertClean();
        String clean = build.generated("schematics.ts");

        for (List<String> sources : List.of(
                List.of("app/League.java", "app/Types.java"),
                List.of("app/League.java"),
                List.of("app/Types.java"),
                List.of("app/Types.java", "../classes/api/Team.java"))) {
            build.compileOnly(sources).assertClean();

            assertWithMessage("after %s", sources)
                    .that(build.generated("schematics.ts"))
                    .isEqualTo(clean);
        }
    }

    @Test
    void aChangedSchematicReplacesTheRecordsOfTheLastBuild() throws Exception {
        build.source("app/League.java", LEAGUE).compile().assertClean();
        build.source("app/team.yml", TEAM + "  motto: string\n");

        JavaBuild.Result result = build.compile();
        if (!result.succeeded()) {
            assertThat(result.messages().toString()).contains("The schematic of api.Team has changed, but this javac");
            result = build.compile();
        }

        result.assertClean();
        try (URLClassLoader loader = build.classLoader()) {
            assertThat(loader.loadClass("api.Team").getRecordComponents()).hasLength(3);
        }
    }

    @Test
    void annotationsThatShareAPackageHaveToBeCompiledTogether() {
        build.source(
                "app/First.java",
                "@SchematicSource(value = \"note.yml\", javaPackage = \"api\") class First { api.Note a; api.Team b; }");

        build.compile().assertClean();

        assertThat(build.compileOnly(List.of("app/Types.java")).messages().toString())
                .contains("[schematic:needs-clean-build] Only some of the annotations with the javaPackage api");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            app/team.yml   | {name: Team, attributes: {id: kye}} | team.yml:1:31: [schematic:unknown-type]
            api/Team.java  | class Team {}                       | api.Team cannot be generated
            app/Types.java | @SchematicSource(value = "team.yml", javaPackage = "my-api") class Types {} | "my-api" cannot name a package.
            """)
    void reportsAMistakeOnce(String path, String text, String expected) {
        JavaBuild.Result result = build.source(path, text).compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages()).hasSize(1);
        assertThat(result.messages().get(0)).contains(expected);
        assertThat(build.generatedFiles()).isEmpty();
    }
}
