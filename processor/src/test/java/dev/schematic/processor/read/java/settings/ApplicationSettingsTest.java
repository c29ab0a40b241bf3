package dev.schematic.processor.read.java.settings;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.Schematic;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How configuration meets the build. What each setting does to the JSON is held by the folders of {@code applications}. */
class ApplicationSettingsTest {
    private static final String PERSON = "@Schematic record Person(String firstName, Long id) {}";
    private static final String APPLICATION =
            "@Schematic @org.springframework.boot.autoconfigure.SpringBootApplication class Main {}";
    private static final String CUSTOMIZER = """
            import tools.jackson.databind.*;
            @org.springframework.context.annotation.Configuration
            class Json {
                @org.springframework.context.annotation.Bean
                org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer names() {
                    String password = "hunter2";
                    return builder -> %s;
                }
            }
            """;

    @TempDir
    Path folder;

    private JavaBuild build;

    @BeforeEach
    void dependOnBoot() throws Exception {
        build = new JavaBuild(folder)
                .isolate()
                .source("app/Person.java", PERSON)
                .option("outputDir", folder.resolve("out"));
        BootJars.of(Boot.V4).forEach(build::dependOn);
        build.dependOn(Path.of(Schematic.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    @Test
    void aMalformedFileLeavesTheLastGoodOutputAndNoSecretGetsOut() {
        build.write(
                "classes/application.yml",
                "spring.datasource.password: hunter2\nspring.jackson.property-naming-strategy: SNAKE_CASE");
        build.source("app/Json.java", CUSTOMIZER.formatted("builder.enable(SerializationFeature.INDENT_OUTPUT)"))
                .compile()
                .assertClean();
        assertThat(build.read("classes/schematic.state") + build.generatedFiles())
                .doesNotContain("hunter2");

        build.write("classes/application.yml", "a: 1\nspring.datasource.password: *hunter2");
        JavaBuild.Result result = build.compile();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.messages().toString()).containsMatch("application.yml:2:\\d+: \\[schematic:syntax]");
        assertThat(result.messages().toString()).doesNotContain("hunter2");
        assertThat(build.read("out/schematics.ts")).contains("first_name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            property-naming-strategy=${password}          | in capitals
            default-property-inclusion=${password}        | NON_ABSENT
            mapper.use-annotations=${password}            | neither true nor false
            serialization.write-dates-as-timestamps=true  | Move it under spring.jackson.datatype.datetime
            serialization.indent-ouput=true               | indent-output
            """)
    void aValueWithWhichBootWouldNotStartIsAnError(String line, String hint) {
        build.write("classes/application.properties", "password=hunter2\nspring.jackson." + line);

        List<String> messages = build.compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0))
                .containsMatch("error: .*application.properties:2:1: \\[schematic:invalid-configuration].*" + hint);
        assertThat(messages.get(0)).doesNotContain("hunter2");
    }

    @Test
    void aPartialCompilationReadsTheBeansThatItDoesNotCompile() {
        build.source(
                        "app/Json.java",
                        CUSTOMIZER.formatted("builder.propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)"))
                .compile()
                .assertClean();
        String clean = build.generated("schematics.ts");

        build.compileOnly(List.of("app/Person.java")).assertClean();

        assertThat(clean).contains("first_name");
        assertThat(build.generated("schematics.ts")).isEqualTo(clean);
    }

    @Test
    void resourcesAreFoundBesideTheSourcesAsUnderGradle() {
        build.source("main/java/app/Book.java", "package app; class Book {}");
        build.write(
                "src/main/resources/application.yaml",
                "version: @project.version@\nspring.jackson.property-naming-strategy: SNAKE_CASE");

        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("first_name");
    }

    @Test
    void aPropertySourceIsWeakerThanTheApplicationsFiles() {
        build.source("app/Json.java", """
                @org.springframework.context.annotation.Configuration
                @org.springframework.context.annotation.PropertySource("classpath:json.properties")
                class Json {}""");
        build.write(
                "classes/json.properties",
                "spring.jackson.property-naming-strategy=SNAKE_CASE\nspring.jackson.json.write.write-numbers-as-strings=true");
        build.write("classes/application.properties", "spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE");

        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("  FirstName: string;\n  Id: string;");
    }

    @Test
    void profilesThatAreChosenAtRunTimeAreWorthAWarningOnlyIfOneChangesTheJson() {
        build.write("classes/application.properties", "spring.profiles.active=${STAGE}");
        build.write(
                "classes/application-dev.properties", "spring.jackson.serialization.indent-output=true\nserver.port=1");
        build.compile().assertClean();

        build.write("classes/application-live.properties", "spring.mvc.problemdetails.enabled=true");
        assertThat(build.compile().messages().toString()).contains("schematic.profiles");

        build.write("classes/application-live.properties", "spring.jackson.property-naming-strategy=SNAKE_CASE");
        assertThat(build.compile().messages().toString())
                .containsMatch("application.properties:1:1: \\[schematic:unread-configuration].*schematic.profiles");

        build.option("profiles", "dev, live").compile().assertClean();
        assertThat(build.generated("schematics.ts")).contains("first_name");
    }

    @Test
    void aNamingStrategyThatOnlyRunningCanShowIsAnErrorAndNothingIsWritten() {
        build.source("app/Json.java", CUSTOMIZER.formatted("""
                builder.propertyNamingStrategy(new PropertyNamingStrategies.NamingBase() {
                    @Override public String translate(String name) { return System.getenv("PREFIX") + name; }
                })"""));

        assertThat(build.compile().messages().toString())
                .containsMatch("^\\[Json.java:\\d+: error: \\[schematic:unread-configuration].*-Aschematic.naming");
        assertThat(Files.exists(folder.resolve("out/schematics.ts"))).isFalse();
    }

    @Test
    void anApplicationThatSelectsNothingIsToldSoUnlessAnotherModuleFillsItsFolder() {
        build.source("app/Person.java", "record Person() {}").compile().assertClean();

        build.source("app/Main.java", APPLICATION.replace("@Schematic", ""));
        assertThat(build.compile().messages().toString())
                .containsMatch("warning: \\[schematic:nothing-selected].*Put @Schematic on Main");

        build.write("out/schematics.ts", "");
        build.compile().assertClean();
    }

    @Test
    void whatMayChangeEveryTypeIsAnErrorUntilItIsSuppressedOnItsClass() {
        String customizer = CUSTOMIZER.formatted("builder.deactivateDefaultTyping()\n.activateDefaultTyping(null)");
        assertThat(build.source("app/Json.java", customizer)
                        .compile()
                        .messages()
                        .toString())
                .startsWith("[Json.java:8: error: [schematic:unread-configuration]");

        build.source(
                        "app/Json.java",
                        customizer.replace(
                                "class Json", "@SuppressWarnings(\"schematic:unread-configuration\") class Json"))
                .compile()
                .assertClean();
    }

    @Test
    void whatCannotBeFollowedInAnotherModuleIsAnErrorOnTheApplicationAndItsMixInIsFollowed() throws Exception {
        JavaBuild library = new JavaBuild(folder.resolve("library")).isolate();
        BootJars.of(Boot.V4).forEach(library::dependOn);
        library.source(
                        "app/shared/Json.java",
                        "package app.shared; "
                                + CUSTOMIZER.formatted(
                                        "builder.propertyNamingStrategy(new tools.jackson.databind.PropertyNamingStrategy() {})"))
                .source("app/shared/model/Money.java", "package app.shared.model; public record Money(int cents) {}")
                .source("app/shared/MoneyMixIn.java", """
                        package app.shared;
                        @org.springframework.boot.jackson.JacksonMixin(app.shared.model.Money.class)
                        interface MoneyMixIn { @com.fasterxml.jackson.annotation.JsonProperty("ct") int cents(); }""")
                .compileWith(List.of())
                .assertClean();
        build.dependOn(library.classes()).source("app/Main.java", APPLICATION).source("app/Shop.java", """
                @org.springframework.web.bind.annotation.RestController
                class Shop { @org.springframework.web.bind.annotation.GetMapping app.shared.model.Money price() { return null; } }""");

        List<String> messages = build.compile().messages();

        assertThat(messages).hasSize(1);
        assertThat(messages.get(0))
                .containsMatch("Main.java:1: error: .*Json.java:\\d+ is in another module.*schematic.naming");
        build.option("naming", "SNAKE_CASE").compile().assertClean();
        assertThat(build.generated("schematics.ts")).contains("ct: number;");
    }

    @Test
    void bootFindsAModuleThatTheProjectListsAsAService() {
        build.source("app/Ids.java", """
                public class Ids extends tools.jackson.databind.module.SimpleModule {
                    public Ids() { addSerializer(Long.class, tools.jackson.databind.ser.std.ToStringSerializer.instance); }
                }""");
        build.write("classes/META-INF/services/tools.jackson.databind.JacksonModule", "# Ours\napp.Ids\n");

        build.compile().assertClean();

        assertThat(build.generated("schematics.ts")).contains("id: string;");
    }
}
