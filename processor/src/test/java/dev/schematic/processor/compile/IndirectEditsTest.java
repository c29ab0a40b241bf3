package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that change what the text of another file means, or that count only after an earlier edit. */
class IndirectEditsTest {
    private static final String IMPORTS =
            "import org.springframework.web.bind.annotation.*; import org.springframework.context.annotation.*; ";
    private static final String CUSTOMIZER =
            "org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer";
    private static final String SNAKE_CASE =
            "builder -> builder.propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies.SNAKE_CASE)";

    @TempDir
    Path folder;

    private final Map<String, String> sources = new TreeMap<>(Map.of(
            "Main", "@Schematic @org.springframework.boot.autoconfigure.SpringBootApplication class Main {}",
            "Api", "@RestController class Api { @GetMapping(\"/a\") Dto get() { return new Dto(); } }",
            "Other", "class Other {}"));
    private JavaBuild build;
    private List<GeneratedFile> first;

    @Test
    void codeThatWasFirstReadFromItsClassFile() throws Exception {
        String level = "enum Level { LOW; @JsonValue String code() { return \"old\"; } }";
        sources.put("Api", sources.get("Api").replace("get()", "get(@RequestParam Level level)"));
        start("Level", level, "Dto", "class Dto { public int n; }");

        save("Dto", "class Dto { public Level level; }");
        save("Level", level.replace("old", "new"));

        assertAsInACleanBuild();
    }

    @Test
    void aNewClassThatHidesAnImportedOne() throws Exception {
        start("Dto", "class Dto { public Currency currency; }");

        save("Currency", "record Currency(int digits) {}");
        recompile("Dto");

        assertAsInACleanBuild();
    }

    @Test
    void aConstantThatGoesAndLeavesAnInheritedOne() throws Exception {
        start(
                "Base",
                "class Base { static final String N = \"base\"; }",
                "Names",
                "class Names extends Base { static final String N = \"own\"; }",
                "Dto",
                "class Dto { @JsonProperty(Names.N) public int n; }");

        save("Names", "class Names extends Base {}");
        recompile("Dto");

        assertAsInACleanBuild();
    }

    @Test
    void anAnnotationTypeWithAnotherTarget() throws Exception {
        String type =
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @JacksonAnnotationsInside @JsonProperty(\"x\")"
                        + " @java.lang.annotation.Target(java.lang.annotation.ElementType.RECORD_COMPONENT) @interface Renamed {}";
        start("Renamed", type, "Part", "record Part(@Renamed int n) {}", "Dto", "class Dto { public Part part; }");

        save("Renamed", type.replace("RECORD_COMPONENT", "METHOD"));
        recompile("Part");

        assertAsInACleanBuild();
    }

    @Test
    void aClassThatComesBackOverItsOldClassFile() throws Exception {
        start("Part", "record Part(int a) {}", "Dto", "class Dto { public Part part; }");

        delete("Part");
        save("Part", "record Part(int a, int b) {}");

        assertAsInACleanBuild();
    }

    @Test
    void theSupertypeOfWhatABeanMethodReturns() throws Exception {
        String type = "interface Tuning { void customize(tools.jackson.databind.json.JsonMapper.Builder builder); }";
        start(
                "Tuning",
                type,
                "Setup",
                "@Configuration class Setup { @Bean Tuning naming() { return " + SNAKE_CASE + "; } }",
                "Dto",
                "class Dto { public int twoWords; }");

        save("Tuning", type.replace("Tuning", "Tuning extends " + CUSTOMIZER));

        assertAsInACleanBuild();
    }

    @Test
    void aDeletedClassThatAConditionNames() throws Exception {
        start(
                "Flag",
                "class Flag {}",
                "Setup",
                "@Configuration class Setup { @org.springframework.boot.autoconfigure.condition.ConditionalOnClass(name = \"p.Flag\") @Bean "
                        + CUSTOMIZER
                        + " quoted() { return b -> b.enable(tools.jackson.core.json.JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS); } }",
                "Dto",
                "class Dto { public int twoWords; }");

        delete("Flag");

        assertAsInACleanBuild();
    }

    @Test
    void aDeletedClassThatACommentNames() throws Exception {
        start(
                "Limits",
                "class Limits { static final int MOST = 5; }",
                "Dto",
                "/** At most {@value Limits#MOST}. */ class Dto { public int n; }");

        delete("Limits");

        assertAsInACleanBuild();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPackageThatIsNoLongerNullMarked(boolean deleted) throws Exception {
        start("Dto", "class Dto { public String name; }");
        List<GeneratedFile> unmarked = first;
        build.source("p/package-info.java", "@org.jspecify.annotations.NullMarked\npackage p;")
                .compile();
        assertThat(build.generatedFiles()).isNotEqualTo(unmarked);

        if (deleted) {
            delete("package-info");
        } else {
            build.source("p/package-info.java", "package p;");
            recompile("package-info");
        }
        assertThat(build.generatedFiles()).isEqualTo(unmarked);
        save("Dto", "class Dto { public String name; private int cache; }");

        assertThat(build.generatedFiles()).isEqualTo(unmarked);
    }

    @Test
    void aControllerThatWasCompiledWithoutUs() throws Exception {
        start("Dto", "class Dto { public int n; }");
        sources.put("Late", "/** Late. */ @RestController class Late { @GetMapping(\"/n\") int n() { return 1; } }");
        build.source("p/Late.java", IMPORTS + sources.get("Late"))
                .compileOnly(List.of("p/Late.java"), List.of())
                .assertClean();

        recompile("Other");

        assertAsInACleanBuild();
    }

    @Test
    void aSourceThatWasTakenAwayAndPutBack() throws Exception {
        start("Dto", "class Dto { public int n; }");
        String api = sources.get("Api");
        delete("Api");
        first = build.generatedFiles();

        sources.put("Api", api);
        build.source("p/Api.java", IMPORTS + api);
        recompile("Other");

        assertAsInACleanBuild();
    }

    private void start(String... namesAndTexts) throws Exception {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            sources.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        build = cleanBuild("partial");
        first = build.generatedFiles();
    }

    private void save(String name, String text) {
        sources.put(name, text);
        build.source("p/" + name + ".java", IMPORTS + text);
        recompile(name);
    }

    /** Its class file stays, as it does under javac. */
    private void delete(String name) throws IOException {
        sources.remove(name);
        build.deleteSource("p/" + name + ".java");
        recompile("Other");
    }

    private void recompile(String name) {
        JavaBuild.Result result = build.compileOnly(List.of("p/" + name + ".java"));
        assertWithMessage("%s", result.messages()).that(result.succeeded()).isTrue();
    }

    private void assertAsInACleanBuild() throws Exception {
        assertThat(build.generatedFiles()).isNotEqualTo(first);
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    private JavaBuild cleanBuild(String name) throws Exception {
        JavaBuild clean = new JavaBuild(folder.resolve(name))
                .option("formats", "typescript,client")
                .option("contract", "off")
                .option("nullable", true);
        BootJars.withoutLibraries(Boot.V4).forEach(clean::dependOn);
        sources.forEach((file, text) -> clean.source("p/" + file + ".java", IMPORTS + text));
        JavaBuild.Result result = clean.compile();
        assertWithMessage("%s", result.messages()).that(result.succeeded()).isTrue();
        return clean;
    }
}
