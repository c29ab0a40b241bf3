package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** After an edit of an application, compiling the edited file alone gives the output of a clean build. */
class ApplicationEditsTest {
    private static final String IMPORTS = "import org.springframework.web.bind.annotation.*; "
            + "import org.springframework.context.annotation.*; import jakarta.validation.constraints.*; ";

    private static final Map<String, String> PROJECT = Map.ofEntries(
            Map.entry(
                    "Main",
                    "@Schematic @org.springframework.boot.autoconfigure.SpringBootApplication class Main { /**/ }"),
            Map.entry(
                    "Books",
                    "@RestController class Books { @GetMapping(\"/b\") Book get(Isbn isbn, Kind sort) { return Texts.book(); } /**/ }"),
            Map.entry(
                    "Shelves",
                    "@RestController @RequestMapping(\"/v1\") class Shelves { @PostMapping(\"/s\") Shelf put(@jakarta.validation.Valid @RequestBody Shelf shelf) { return shelf; } @GetMapping(\"/s\") Book first() { return Texts.book(); } }"),
            Map.entry(
                    "Advice",
                    "@RestControllerAdvice(assignableTypes = Books.class) class Advice { @ExceptionHandler Fault on(IllegalStateException e) { return new Fault(1); } }"),
            Map.entry("Fault", "record Fault(int code) {}"),
            Map.entry(
                    "Texts",
                    "class Texts { @Constant static final Map<String, Integer> SIZES = Map.of(\"a\", 1, \"b\", 2); static Book book() { return new Book(); } }"),
            Map.entry("Service", "@org.springframework.stereotype.Service class Service { /**/ }"),
            Map.entry("Setup", "class Setup { " + bean("UPPER_CAMEL_CASE") + " }"),
            Map.entry(
                    "Dates",
                    "@Configuration class Dates { @Bean org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer dates() { return builder -> builder.enable(tools.jackson.databind.cfg.DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS); } }"),
            Map.entry("Note", "class Note { public String text; }"),
            Map.entry("Base", "class Base { public long id; /**/ }"),
            Map.entry(
                    "Book",
                    "class Book extends Base { public Kind kind; public Isbn isbn; public String fullTitle; @JsonIgnoreProperties(\"books\") public Shelf shelf; /**/ }"),
            Map.entry(
                    "Dated",
                    "@JsonIgnoreProperties(\"since\") interface Dated { default int getSince() { return 1; } default int getUntil() { return 2; } }"),
            Map.entry("Box", "class Box<T extends Number> { public T content; }"),
            Map.entry("Novel", "class Novel extends Book { /**/ }"),
            Map.entry(
                    "Shelf",
                    "class Shelf extends Base { public Kind kind; public Isbn isbn; @JsonIgnoreProperties(\"shelf\") public List<Book> books; /**/ }"),
            Map.entry(
                    "Isbn",
                    "class Isbn { public String digits; public Dated dated; public Box<?> box; public java.time.Instant at; public Note note; /**/ }"),
            Map.entry("Kind", "enum Kind { A; @JsonValue String code() { return \"a\"; } }"),
            Map.entry("Parser", "class Parser extends org.xml.sax.helpers.DefaultHandler {}"),
            Map.entry("Spare", "record Spare(int size) { /**/ }"),
            Map.entry(
                    "Far",
                    "@RestController class Far { @GetMapping(\"/f\") FarAway get() { return new FarAway(1); } }"),
            Map.entry("FarAway", "record FarAway(int miles) {}"));

    private record Edit(String name, String file, String before, String after) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("a property", "Book", "/**/", "public int pages; /**/"),
            new Edit("an inherited property", "Base", "/**/", "@Size(max = 3) public String note; /**/"),
            new Edit("a class that was not used", "Shelf", "/**/", "public Spare spare; /**/"),
            new Edit(
                    "a class that is no longer used",
                    "Advice",
                    "Fault on(IllegalStateException e) { return new Fault(1); }",
                    "void on(IllegalStateException e) {}"),
            new Edit("a property that a variant hides", "Shelf", "List<Book> books", "List<Book> volumes"),
            new Edit("an object that becomes a value", "Isbn", "/**/", "@JsonValue int number() { return 1; } /**/"),
            new Edit(
                    "a subclass that deviates",
                    "Novel",
                    "/**/",
                    "@JsonIgnore public String getFullTitle() { return \"\"; } /**/"),
            new Edit("the value of a constant", "Kind", "\"a\"", "\"b\""),
            new Edit("the order of a constant", "Texts", "\"a\", 1, \"b\", 2", "\"b\", 2, \"a\", 1"),
            new Edit("a comment", "Base", "public long id", "/** The key. */ public long id"),
            new Edit("an endpoint", "Books", "/**/", "@DeleteMapping(\"/b\") void drop() {} /**/"),
            new Edit("the body of an error", "Fault", "int code", "long code"),
            new Edit("a nested enum", "Book", "/**/", "enum Cover { HARD } public Cover cover; /**/"),
            new Edit(
                    "a new subclass",
                    "Spare",
                    "/**/",
                    "static class Comic extends Book { @JsonIgnore public String getFullTitle() { return null; } } /**/"),
            new Edit("a new selected class", "Spare", "/**/", "@Schematic record Loose(int part) {} /**/"),
            new Edit(
                    "a new mapping",
                    "Spare",
                    "/**/",
                    "@SchematicSource(mappings = @dev.schematic.Mapping(from = Kind.class, to = int.class)) static class Mapped {} /**/"),
            new Edit(
                    "a new advice",
                    "Spare",
                    "/**/",
                    "@RestControllerAdvice static class More { @ExceptionHandler Spare on(ArithmeticException e) { return new Spare(1); } } /**/"),
            new Edit("a first bean", "Service", "/**/", bean("SNAKE_CASE") + " /**/"),
            new Edit("a bean of the application", "Main", "/**/", bean("KEBAB_CASE") + " /**/"),
            new Edit(
                    "an annotation of a class",
                    "Base",
                    "class Base",
                    "@JsonInclude(JsonInclude.Include.NON_EMPTY) class Base"),
            new Edit("a supertype", "Isbn", "class Isbn", "class Isbn extends Base"),
            new Edit("a supertype of a supertype", "Base", " { public long", " implements Dated { public long"),
            new Edit("the value of an annotation", "Dated", "\"since\"", "\"until\""),
            new Edit("a class that becomes abstract", "Far", "class Far", "abstract class Far"),
            new Edit("the path of a controller", "Shelves", "\"/v1\"", "\"/v2\""),
            new Edit("a type parameter", "Box", "extends Number", "extends CharSequence"),
            new Edit("the reach of an advice", "Advice", "Books.class", "Shelves.class"),
            new Edit("a class that is selected", "Spare", "record Spare", "@Schematic record Spare"),
            new Edit(
                    "a new controller",
                    "Spare",
                    "/**/",
                    "@RestController static class Spares { @GetMapping(\"/p\") Spare get() { return new Spare(1); } } /**/"),
            new Edit(
                    "a controller that is one no more",
                    "Shelves",
                    "@RestController",
                    "@org.springframework.stereotype.Component"),
            new Edit(
                    "a controller's status",
                    "Shelves",
                    "class Shelves",
                    "@ResponseStatus(org.springframework.http.HttpStatus.CREATED) class Shelves"),
            new Edit("a class that becomes a configuration", "Setup", "class Setup", "@Configuration class Setup"),
            new Edit("a configuration for a profile", "Dates", "class Dates", "@Profile(\"other\") class Dates"),
            new Edit(
                    "a hidden property that is ignored",
                    "Book",
                    "public Shelf shelf",
                    "@JsonIgnore public Shelf shelf"),
            new Edit("the one property of an object", "Note", "public String text", "private String text"));

    @TempDir
    Path folder;

    private final Map<String, String> sources = new TreeMap<>(PROJECT);
    private List<Path> boot;
    private JavaBuild build;

    private static Edit edit(String name) {
        return EDITS.stream()
                .filter(edit -> edit.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String bean(String strategy) {
        return "@Bean org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer naming() { return builder ->"
                + " builder.propertyNamingStrategy(tools.jackson.databind.PropertyNamingStrategies." + strategy
                + "); }";
    }

    @BeforeEach
    void buildAll() throws IOException, InterruptedException {
        boot = BootJars.withoutLibraries(Boot.V4);
        build = cleanBuild("partial");
    }

    static Stream<Arguments> edits() {
        return EDITS.stream().map(edit -> argumentSet(edit.name(), edit));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditAndItsUndoingGiveTheOutputOfACleanBuild(Edit edit) throws IOException {
        List<GeneratedFile> before = build.generatedFiles();

        toggle(edit).assertClean();
        assertThat(build.generatedFiles()).isNotEqualTo(before);
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());

        toggle(edit).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(before);
    }

    @Test
    void anEditThatFailedToCompileLeavesNothingBehind() {
        build.source("p/Isbn.java", "class Isbn { public int other; int broken() { return \"\"; } }");
        assertThat(build.compileOnly(List.of("p/Isbn.java")).succeeded()).isFalse();
        build.source("p/Isbn.java", IMPORTS + PROJECT.get("Isbn"))
                .compileOnly(List.of("p/Isbn.java"))
                .assertClean();

        toggle(edit("a property")).assertClean();

        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aWarningComesBackWhenItsFileIsCompiledAfterAnother() {
        Edit warned = new Edit("", "Isbn", "/**/", "public Runnable task; /**/");
        List<String> messages = toggle(warned).messages();
        assertThat(messages).hasSize(1);
        toggle(edit("the value of a constant")).assertClean();

        assertThat(build.compileOnly(List.of("p/Isbn.java")).messages()).isEqualTo(messages);
    }

    @Test
    void aNewConverterReachesTheControllers() {
        List<GeneratedFile> before = build.generatedFiles();

        toggle(
                        new Edit(
                                "",
                                "Spare",
                                "/**/",
                                "@org.springframework.stereotype.Component static class Kinds implements org.springframework.core.convert.converter.Converter<String, Kind> { public Kind convert(String text) { return Kind.A; } } /**/"))
                .assertClean();

        List<GeneratedFile> partial = build.generatedFiles();
        assertThat(partial).isNotEqualTo(before);
        assertThat(build.compile().messages().toString()).contains("converted by Kinds");
        assertThat(build.generatedFiles()).isEqualTo(partial);
    }

    @Test
    void aWarningOfLinkingIsGivenThoughAllComesOutAsBefore() {
        build.source("q/Isbn.java", "public record Isbn() {}");
        toggle(new Edit("", "Shelf", "/**/", "public q.Isbn other; /**/"));
        List<String> messages = build.compile().messages();
        assertThat(messages.toString()).contains("name-clash");

        assertThat(toggle(new Edit("", "Isbn", "/**/", "private int cache; /**/"))
                        .messages())
                .isEqualTo(messages);
    }

    @Test
    void aNewFileJoinsThePackageThatIsSelected() {
        sources.put("Main", "@SchematicSource(packages = \"q\") " + PROJECT.get("Main"));
        build.source("q/First.java", "record First(int a) {}")
                .source("p/Main.java", IMPORTS + sources.get("Main"))
                .compile()
                .assertClean();

        build.source("q/Second.java", "record Second(int b) {}")
                .compileOnly(List.of("q/Second.java"))
                .assertClean();

        assertThat(build.generated("schematics.ts"))
                .containsMatch("(?s)FarAwayInterface.*FirstInterface.*SecondInterface");
    }

    @Test
    void theClassFileOfADeletedClassNeverComesBackIntoItsPackage() throws IOException {
        sources.put("Main", "@SchematicSource(packages = \"q\") " + PROJECT.get("Main"));
        build.source("q/Kept.java", "record Kept(int a) {}")
                .source("q/Gone.java", "record Gone(Part part) { record Part(int b) {} }")
                .source("p/Main.java", IMPORTS + sources.get("Main"))
                .compile()
                .assertClean();
        build.deleteSource("q/Gone.java");

        for (String component : List.of("b", "c")) {
            build.source("q/Kept.java", "record Kept(int " + component + ") {}")
                    .compileOnly(List.of("q/Kept.java"))
                    .assertClean();
            assertThat(build.generated("schematics.ts")).doesNotContain("Gone");
        }
        build.compile().assertClean();
        assertThat(build.generated("schematics.ts")).doesNotContain("Gone");

        build.source("q/Gone.java", "record Gone(int again) {}")
                .compileOnly(List.of("q/Gone.java"))
                .assertClean();
        assertThat(build.generated("schematics.ts")).contains("again");
        assertThat(build.generated("schematics.ts")).doesNotContain("GonePart");
    }

    @Test
    void aDeletedSubclassLeavesItsBase() throws IOException {
        toggle(edit("a subclass that deviates")).assertClean();
        List<GeneratedFile> before = build.generatedFiles();

        sources.remove("Novel");
        build.deleteSource("p/Novel.java");

        build.compileOnly(List.of("p/Parser.java")).assertClean();

        assertThat(build.generatedFiles()).isNotEqualTo(before);
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aDamagedClassFileThatIsNeededAsksForACleanBuild() {
        build.write("classes/p/Far.class", "");

        assertThat(toggle(edit("a first bean")).messages().toString())
                .containsMatch("needs-clean-build] p.Far was compiled earlier, .* cannot be read");
    }

    /** Makes the edit, or takes it back, and compiles its file alone. */
    private JavaBuild.Result toggle(Edit edit) {
        String text = sources.get(edit.file());
        // Other edits may have come between this one and its mark.
        String made = edit.after().replace("/**/", "");
        text = text.contains(made)
                ? text.replace(made, edit.before().replace("/**/", ""))
                : text.replace(edit.before(), edit.after());
        sources.put(edit.file(), text);
        String path = "p/" + edit.file() + ".java";
        return build.source(path, IMPORTS + text).compileOnly(List.of(path));
    }

    private JavaBuild cleanBuild(String name) {
        JavaBuild clean = new JavaBuild(folder.resolve(name))
                .option("formats", "typescript,zod,client,openapi")
                .option("contract", "off");
        boot.forEach(clean::dependOn);
        sources.forEach((file, text) -> clean.source("p/" + file + ".java", IMPORTS + text));
        clean.compile().assertClean();
        return clean;
    }
}
