package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit of configuration, in a file or in a class, counts in the next partial compilation. */
class ConfigurationEditsTest {
    private static final String IMPORTS = Stream.of(
                    "org.springframework.web.bind.annotation",
                    "org.springframework.context.annotation",
                    "org.springframework.boot.autoconfigure",
                    "org.springframework.boot.autoconfigure.condition",
                    "org.springframework.web.method.support",
                    "tools.jackson.core",
                    "tools.jackson.databind",
                    "tools.jackson.databind.module")
            .map(name -> "import " + name + ".*; ")
            .collect(Collectors.joining());

    private static final Map<String, String> CLASSES = Map.of(
            "Main", "@Schematic @SpringBootApplication class Main { %s }",
            "Setup", "@Configuration class Setup { %s }",
            "Books",
                    "@RestController class Books { @GetMapping(\"/b\") Book get(@RequestParam String q, String user) { return new Book(); } %s }",
            "Book", "class Book { public String fullTitle; public Isbn isbn; %s }",
            "Isbn", "class Isbn { public String digits; %s }",
            "Brief", "abstract class Brief { @JsonIgnore String fullTitle; %s }",
            "Terse", "abstract class Terse { @JsonIgnore Isbn isbn; %s }",
            "Clock", "class Clock { %s }");

    private static final String IDLE_BEAN = "@Bean Clock clock() { return new Clock(); }";
    private static final String SNAKE_CASE = "spring.jackson.property-naming-strategy=SNAKE_CASE\n";

    private static final String RESOLVER = """
        @Bean Object users() {
          return new HandlerMethodArgumentResolver() {
            public boolean supportsParameter(org.springframework.core.MethodParameter p) { return p.getParameterName().equals("user"); }
            public Object resolveArgument(org.springframework.core.MethodParameter p, ModelAndViewContainer c,
                org.springframework.web.context.request.NativeWebRequest r, org.springframework.web.bind.support.WebDataBinderFactory f) { return ""; }
          };
        }""";

    private static final String SWITCHED_CODE =
            "@ConditionalOnProperty(\"text\") " + anonymous("text", "writeString(\"\")")
                    + "@ConditionalOnProperty(\"number\") " + anonymous("number", "writeNumber(1)");

    /** What a configuration class may hold. No two give the same output, but for the first two. */
    private static final List<String> MEMBERS = List.of(
            "",
            IDLE_BEAN,
            RESOLVER,
            mixIn("Brief"),
            mixIn("Terse"),
            anonymous("isbns", "writeString(\"\")"),
            anonymous("isbns", "writeNumber(1)"));

    @TempDir
    Path folder;

    private final Map<String, String> members = new HashMap<>();
    private String properties = "server.port=1\n";
    private List<Path> boot;
    private JavaBuild build;
    private int cleanBuilds;

    private static String mixIn(String name) {
        return "@Bean JacksonModule books() { return new SimpleModule().setMixInAnnotation(Book.class, " + name
                + ".class); }";
    }

    private static String anonymous(String bean, String call) {
        return "@Bean JacksonModule " + bean
                + "() { return new SimpleModule().addSerializer(Isbn.class, new ValueSerializer<Isbn>() {"
                + " public void serialize(Isbn isbn, JsonGenerator out, SerializationContext context) { out." + call
                + "; } }); } ";
    }

    @BeforeEach
    void buildAll() throws IOException, InterruptedException {
        boot = BootJars.withoutLibraries(Boot.V4);
        build = cleanBuild();
    }

    @Test
    void theStateHoldsNoValueThatTheSettingsWereOnlyGiven() throws IOException {
        edit(
                "Setup",
                "@Bean JacksonModule none(@org.springframework.beans.factory.annotation.Value(\"${key}\") String key) { return new SimpleModule(key); }");
        configure("key=hunter2\n");

        assertThat(build.read("classes/" + ProjectState.FILE)).doesNotContain("hunter2");
    }

    @Test
    void aValueThatBootWouldRefuseIsAnErrorThoughTheSettingsAreTheSame() {
        build.write("classes/application.properties", "spring.jackson.default-property-inclusion=seldom\n");

        assertThat(build.compileOnly(List.of("p/Clock.java")).messages().toString())
                .contains("invalid-configuration");
    }

    @Test
    void eachMemberOfAConfigurationGivesTheOutputOfACleanBuild() {
        Set<List<GeneratedFile>> outputs = new HashSet<>();
        for (String member : MEMBERS) {
            edit("Setup", member);
            assertWithMessage(member)
                    .that(build.generatedFiles())
                    .isEqualTo(cleanBuild().generatedFiles());
            outputs.add(build.generatedFiles());
        }
        assertThat(outputs).hasSize(MEMBERS.size() - 1);
    }

    @Test
    void aKeyCanChooseBetweenAnonymousSerializersThatAreOtherwiseAlike() {
        edit("Setup", SWITCHED_CODE);

        configure("text=on\n");
        assertThat(build.generated("schematics.ts")).contains("isbn: string");
        configure("number=on\n");
        assertThat(build.generated("schematics.ts")).contains("isbn: number");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void afterEachOfManyEditsTheOutputIsThatOfACleanBuild(long seed) {
        Random random = new Random(seed * 7919);
        List<String> keys = List.of(
                "",
                "server.port=2\n",
                SNAKE_CASE,
                "text=on\n",
                "number=on\n",
                "spring.mvc.problemdetails.enabled=true\n");
        for (int step = 0; step < 12; step++) {
            switch (random.nextInt(5)) {
                case 0, 1 -> configure(keys.get(random.nextInt(keys.size())));
                case 2 -> edit("Book", "public int size" + step + ";");
                default ->
                    edit("Setup", random.nextInt(4) == 0 ? SWITCHED_CODE : MEMBERS.get(random.nextInt(MEMBERS.size())));
            }

            assertWithMessage("step %s", step)
                    .that(build.generatedFiles())
                    .isEqualTo(cleanBuild().generatedFiles());
        }
    }

    /** The edit takes effect when some class is next compiled. */
    private void configure(String text) {
        properties = text;
        build.write("classes/application.properties", text);
        build.compileOnly(List.of("p/Clock.java")).assertClean();
    }

    private void edit(String name, String member) {
        members.put(name, member);
        write(name, build).compileOnly(List.of("p/" + name + ".java")).assertClean();
    }

    private JavaBuild write(String name, JavaBuild into) {
        return into.source(
                "p/" + name + ".java", IMPORTS + CLASSES.get(name).formatted(members.getOrDefault(name, "")));
    }

    private JavaBuild cleanBuild() {
        JavaBuild clean = new JavaBuild(folder.resolve("build" + cleanBuilds++))
                .option("formats", "typescript,client")
                .option("contract", "off");
        boot.forEach(clean::dependOn);
        clean.write("classes/application.properties", properties);
        CLASSES.keySet().forEach(name -> write(name, clean));
        clean.compile().assertClean();
        return clean;
    }
}
