package dev.schematic.processor.compile;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.boot.Boot;
import dev.schematic.processor.testing.boot.BootJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After an edit only what looked at its classes is read again, and the output is that of a clean build. */
class PartialReadingTest {
    private static final String IMPORTS = "import org.springframework.web.bind.annotation.*; "
            + "import org.springframework.context.annotation.*; import jakarta.validation.constraints.*; ";

    /** Most classes have two users, so that one of them is handed what the other has worked out. */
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

    /** @param spares whether the rest of the project can be left unread */
    private record Edit(String name, String file, String before, String after, boolean spares) {}

    private static final List<Edit> EDITS = List.of(
            new Edit("a property", "Book", "/**/", "public int pages; /**/", true),
            new Edit("an inherited property", "Base", "/**/", "@Size(max = 3) public String note; /**/", true),
            new Edit("a class that was not used", "Shelf", "/**/", "public Spare spare; /**/", true),
            new Edit(
                    "a class that is no longer used",
                    "Advice",
                    "Fault on(IllegalStateException e) { return new Fault(1); }",
                    "void on(IllegalStateException e) {}",
                    false),
            new Edit("a property that a variant hides", "Shelf", "List<Book> books", "List<Book> volumes", true),
            new Edit(
                    "an object that becomes a value",
                    "Isbn",
                    "/**/",
                    "@JsonValue int number() { return 1; } /**/",
                    true),
            new Edit(
                    "a subclass that deviates",
                    "Novel",
                    "/**/",
                    "@JsonIgnore public String getFullTitle() { return \"\"; } /**/",
                    true),
            new Edit("the value of a constant", "Kind", "\"a\"", "\"b\"", true),
            new Edit("the order of a constant", "Texts", "\"a\", 1, \"b\", 2", "\"b\", 2, \"a\", 1", true),
            new Edit("a comment", "Base", "public long id", "/** The key. */ public long id", true),
            new Edit("an endpoint", "Books", "/**/", "@DeleteMapping(\"/b\") void drop() {} /**/", true),
            new Edit("the body of an error", "Fault", "int code", "long code", false),
            new Edit("a nested enum", "Book", "/**/", "enum Cover { HARD } public Cover cover; /**/", true),
            new Edit(
                    "a new subclass",
                    "Spare",
                    "/**/",
                    "static class Comic extends Book { @JsonIgnore public String getFullTitle() { return null; } } /**/",
                    true),
            new Edit("a new selected class", "Spare", "/**/", "@Schematic record Loose(int part) {} /**/", true),
            new Edit(
                    "a new mapping",
                    "Spare",
                    "/**/",
                    "@SchematicSource(mappings = @dev.schematic.Mapping(from = Kind.class, to = int.class)) static class Mapped {} /**/",
                    false),
            new Edit(
                    "a new advice",
                    "Spare",
                    "/**/",
                    "@RestControllerAdvice static class More { @ExceptionHandler Spare on(ArithmeticException e) { return new Spare(1); } } /**/",
                    false),
            new Edit("a first bean", "Service", "/**/", bean("SNAKE_CASE") + " /**/", false),
            new Edit("a bean of the application", "Main", "/**/", bean("KEBAB_CASE") + " /**/", false),
            new Edit(
                    "an annotation of a class",
                    "Base",
                    "class Base",
                    "@JsonInclude(JsonInclude.Include.NON_EMPTY) class Base",
                    true),
            new Edit("a supertype", "Isbn", "class Isbn", "class Isbn extends Base", true),
            new Edit("a supertype of a supertype", "Base", " { public long", " implements Dated { public long", true),
            new Edit("the value of an annotation", "Dated", "\"since\"", "\"until\"", true),
            new Edit("a class that becomes abstract", "Far", "class Far", "abstract class Far", false),
            new Edit("the path of a controller", "Shelves", "\"/v1\"", "\"/v2\"", true),
            new Edit("a type parameter", "Box", "extends Number", "extends CharSequence", false),
            new Edit("the reach of an advice", "Advice", "Books.class", "Shelves.class", false),
            new Edit("a class that is selected", "Spare", "record Spare", "@Schematic record Spare", true),
            new Edit(
                    "a new controller",
                    "Spare",
                    "/**/",
                    "@RestController static class Spares { @GetMapping(\"/p\") Spare get() { return new Spare(1); } } /**/",
                    true),
            new Edit(
                    "a controller that is one no more",
                    "Shelves",
                    "@RestController",
                    "@org.springframework.stereotype.Component",
                    true),
            new Edit(
                    "a controller's status",
                    "Shelves",
                    "class Shelves",
                    "@ResponseStatus(org.springframework.http.HttpStatus.CREATED) class Shelves",
                    true),
            new Edit(
                    "a class that becomes a configuration",
                    "Setup",
                    "class Setup",
                    "@Configuration class Setup",
                    false),
            new Edit("a configuration for a profile", "Dates", "class Dates", "@Profile(\"other\") class Dates", false),
            new Edit(
                    "a hidden property that is ignored",
                    "Book",
                    "public Shelf shelf",
                    "@JsonIgnore public Shelf shelf",
                    true),
            new Edit("the one property of an object", "Note", "public String text", "private String text", true));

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
        if (edit.spares()) {
            spoilFarClasses();
        }

        toggle(edit).assertClean();
        assertThat(build.generatedFiles()).isNotEqualTo(before);
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());

        mendFarClasses();
        toggle(edit).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void afterEachOfManyEditsTheOutputIsThatOfACleanBuild(long seed) {
        Random random = new Random(seed * 7919);
        for (int step = 0; step < 12; step++) {
            toggle(EDITS.get(random.nextInt(EDITS.size()))).assertClean();

            assertThat(build.generatedFiles())
                    .isEqualTo(cleanBuild("clean" + step).generatedFiles());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "schematic-readings\t1\n", "schematic-readings\t2\nof a later version"})
    void readingsThatCannotBeLoadedMeanThatAllIsRead(String text) {
        build.write("classes/" + ReadingsFile.NAME, text);

        toggle(edit("a property")).assertClean();

        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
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
        Edit warned = new Edit("", "Isbn", "/**/", "public Runnable task; /**/", true);
        List<String> messages = toggle(warned).messages();
        assertThat(messages).hasSize(1);
        toggle(edit("the value of a constant")).assertClean();

        assertThat(build.compileOnly(List.of("p/Isbn.java")).messages()).isEqualTo(messages);
    }

    @Test
    void nothingIsWrittenWhereAllComesOutAsBefore() throws IOException {
        Path output = build.classes().resolve("schematics/schematics.ts");
        FileTime before = Files.getLastModifiedTime(output);

        toggle(new Edit("", "Books", "return Texts.book();", "Book book = Texts.book(); return book;", true))
                .assertClean();
        toggle(new Edit("", "Book", "/**/", "private int cache; /**/", true)).assertClean();

        assertThat(Files.getLastModifiedTime(output)).isEqualTo(before);
        Files.delete(output);
        toggle(new Edit("", "Book", "/**/", "private int more; /**/", true)).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aNewConverterReachesTheControllers() {
        List<GeneratedFile> before = build.generatedFiles();

        toggle(new Edit(
                        "",
                        "Spare",
                        "/**/",
                        "@org.springframework.stereotype.Component static class Kinds implements org.springframework.core.convert.converter.Converter<String, Kind> { public Kind convert(String text) { return Kind.A; } } /**/",
                        false))
                .assertClean();

        List<GeneratedFile> partial = build.generatedFiles();
        assertThat(partial).isNotEqualTo(before);
        assertThat(build.compile().messages().toString()).contains("converted by Kinds");
        assertThat(build.generatedFiles()).isEqualTo(partial);
    }

    @Test
    void aServiceThatComesOrGoesSparesTheRest() {
        List<GeneratedFile> before = build.generatedFiles();
        spoilFarClasses();
        Edit service = new Edit(
                "", "Spare", "/**/", "@org.springframework.stereotype.Service static class Loans {} /**/", true);
        toggle(service).assertClean();
        toggle(service).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(before);
    }

    @Test
    void aPropertyThatItsUsersDoNotAskAboutSparesThem() {
        sources.put(
                "FarAway",
                "class FarAway { FarAway(int miles) {} @JsonIgnoreProperties(\"books\") public Shelf shelf; }");
        build = cleanBuild("user");
        build.write("classes/p/FarAway.class", "");

        toggle(edit("a class that was not used")).assertClean();
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aWarningOfLinkingIsGivenThoughAllComesOutAsBefore() {
        build.source("q/Isbn.java", "public record Isbn() {}");
        toggle(new Edit("", "Shelf", "/**/", "public q.Isbn other; /**/", false));
        List<String> messages = build.compile().messages();
        assertThat(messages.toString()).contains("name-clash");

        assertThat(toggle(new Edit("", "Isbn", "/**/", "private int cache; /**/", true))
                        .messages())
                .isEqualTo(messages);
    }

    @Test
    void whatWasReadFromClassFilesServesTheNextEditThoughTheyLackSomeAnnotations() throws IOException {
        Edit marked = new Edit("", "Base", "class Base", "@SuppressWarnings(\"unused\") class Base", true);
        toggle(marked).assertClean();
        Files.delete(build.classes().resolve(ReadingsFile.NAME));
        toggle(edit("a property")).assertClean();
        spoilFarClasses();

        toggle(edit("an inherited property")).assertClean();

        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aNewFileJoinsThePackageThatIsSelected() {
        sources.put("Main", "@SchematicSource(packages = \"q\") " + PROJECT.get("Main"));
        build.source("q/First.java", "record First(int a) {}")
                .source("p/Main.java", IMPORTS + sources.get("Main"))
                .compile()
                .assertClean();
        spoilFarClasses();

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
        spoilFarClasses();
        sources.remove("Novel");
        build.deleteSource("p/Novel.java");

        build.compileOnly(List.of("p/Parser.java")).assertClean();

        assertThat(build.generatedFiles()).isNotEqualTo(before);
        assertThat(build.generatedFiles()).isEqualTo(cleanBuild("clean").generatedFiles());
    }

    @Test
    void aDamagedClassFileThatIsNeededAsksForACleanBuild() {
        spoilFarClasses();

        assertThat(toggle(edit("a first bean")).messages())
                .containsExactly(
                        "error: [schematic:needs-clean-build] p.Far was compiled earlier, but its class file cannot be read. Run a clean build, such as mvn clean compile.");
    }

    @Test
    void theReadingsDoNotDependOnWhereTheProjectIs() throws IOException {
        assertThat(Files.readAllBytes(cleanBuild("elsewhere").classes().resolve(ReadingsFile.NAME)))
                .isEqualTo(Files.readAllBytes(build.classes().resolve(ReadingsFile.NAME)));
    }

    /** A compilation that loads one of them loses its types, or fails. */
    private void spoilFarClasses() {
        build.write("classes/p/Far.class", "");
        build.write("classes/p/FarAway.class", "");
    }

    private void mendFarClasses() throws IOException {
        for (String file : List.of("p/Far.class", "p/FarAway.class")) {
            Files.copy(
                    folder.resolve("clean/classes").resolve(file),
                    build.classes().resolve(file),
                    REPLACE_EXISTING);
        }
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
