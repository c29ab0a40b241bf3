package dev.schematic.processor.read.java.constraint;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.testing.JavaBuild;
import dev.schematic.processor.testing.Manual;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Validators.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where constraints are found and where they end up. The tools judge all the cases at once, after the last test. */
class ConstraintsTest {
    private static final String MEMBERS = "String message() default \"\"; Class<?>[] groups() default {};"
            + " Class<? extends Payload>[] payload() default {};";

    private static final Validators VALIDATORS = new Validators();

    @TempDir
    Path folder;

    @AfterAll
    static void judge() throws IOException {
        VALIDATORS.verify();
    }

    private static Validators.Output add(JavaBuild build) {
        build.compile().assertClean();
        return VALIDATORS.add(build.root().toString(), build.generatedFiles());
    }

    private Validators.Output add(String source) {
        return add(Constrained.build(folder, source));
    }

    @Test
    void fieldsAndGettersOfAllSupertypesCountButSettersAndAccessorsDoNot() {
        add("""
                interface Named { @Size(min = 2) String getName(); }
                class Base<T> { @Pattern(regexp = "a*") private String name; public String getName() { return name; }
                    public @NotNull T item; }
                @Schematic class Leaf extends Base<@Size(max = 1) @Nullable String> implements Named {
                    @Override @Size(max = 3) public String getName() { return ""; }
                    public void setName(@Size(max = 0) String name) {} }
                @Schematic class Door { @AssertTrue private boolean isOpen; public boolean isOpen() { return isOpen; } }
                @Schematic record Plain(String text) { @Size(max = 0) public String text() { return text; } }
                """)
                .accepts("Leaf", "{'name':'aa','item':'long'}")
                .rejects(
                        "Leaf",
                        "{'name':'a','item':''}",
                        "{'name':'bb','item':''}",
                        "{'name':'aaaa','item':''}",
                        "{'name':'aa','item':null}")
                .rejects("Door", "{'open':false}")
                .accepts("Plain", "{'text':'a'}");
    }

    @Test
    void theySurviveInputTypesViewsUnwrappingArraysAndGenerics() {
        add("""
                interface Brief {}
                record Address(@Size(max = 2) String zip) {}
                record Box<T>(@NotNull T value, @Size(max = 1) List<T> more) {}
                @JsonFormat(shape = JsonFormat.Shape.ARRAY) @JsonPropertyOrder({"x", "y"}) record Point(@Min(0) int x, int y) {}
                @Schematic record User(
                        @JsonView(Brief.class) @Min(1) @JsonProperty("user_id") int id,
                        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) @NotBlank String password,
                        @JsonUnwrapped(prefix = "home_") Address home) {}
                @Schematic record Rest(Box<@Nullable String> box, Point point) {}
                """)
                .accepts("User", "{'user_id':1,'home_zip':'ab'}")
                .rejects("User", "{'user_id':0,'home_zip':'ab'}", "{'user_id':1,'home_zip':'abc'}")
                .accepts("UserInput", "{'user_id':1,'home_zip':'ab','password':'a'}")
                .rejects("UserInput", "{'user_id':1,'home_zip':'ab','password':' '}")
                .accepts("UserBrief", "{'user_id':1}")
                .rejects("UserBrief", "{'user_id':0}")
                .accepts("Rest", "{'box':{'value':'a','more':[null]},'point':[0,-1]}")
                .rejects(
                        "Rest",
                        "{'box':{'value':null,'more':[]},'point':[0,0]}",
                        "{'box':{'value':'a','more':['a','b']},'point':[0,0]}",
                        "{'box':{'value':'a','more':[]},'point':[-1,0]}");
    }

    @Test
    void onlyTheDefaultGroupAppliesUnlessASubsetNamesOthers() {
        add("""
                interface Create {} interface Strict extends Create, Default {} interface Lax {}
                @GroupSequence({Create.class, Default.class}) interface Steps {}
                @Schematic(subsets = {
                    @Subset(name = "Plain", attributes = {"a", "b"}),
                    @Subset(name = "New", attributes = {"a", "b"}, groups = Create.class),
                    @Subset(name = "Strict", attributes = {"a", "b"}, groups = Strict.class),
                    @Subset(name = "Steps", attributes = {"a", "b"}, groups = Steps.class),
                    @Subset(name = "Lax", attributes = {"a", "b"}, groups = Lax.class)})
                record Pair(@Min(1) int a, @Min(value = 1, groups = Create.class) int b) {}
                @Schematic @GroupSequence({Redefined.class, Create.class})
                record Redefined(@Min(value = 1, groups = Create.class) int b) {}
                """)
                .accepts("Pair", "{'a':1,'b':0}")
                .accepts("PairPlain", "{'a':1,'b':0}")
                .rejects("PairPlain", "{'a':0,'b':1}")
                .accepts("PairNew", "{'a':0,'b':1}")
                .rejects("PairNew", "{'a':1,'b':0}")
                .rejects("PairStrict", "{'a':0,'b':1}", "{'a':1,'b':0}")
                .rejects("PairSteps", "{'a':0,'b':1}", "{'a':1,'b':0}")
                .accepts("PairLax", "{'a':0,'b':0}")
                .rejects("Redefined", "{'b':0}");
    }

    @Test
    void notNullWinsOverTheOptionsButNotOverWhatTheUserStates() {
        add(Constrained.build(folder, """
                        @Schematic(subsets = @Subset(name = "Draft", attributes = "a", nullable = "a"))
                        record Form(@Nullable @NotNull String a, @Attribute(nullable = true) @NotNull String b, String c) {}
                        @Schematic record Sparse(@JsonInclude(JsonInclude.Include.NON_EMPTY) @NotNull List<String> items) {}
                        @Schematic class Preset { @NotNull public Object value = 1; }
                        """).option("nullable", true).option("optional", true))
                .accepts("Form", "{'a':''}", "{'a':'','b':null,'c':null}")
                .rejects("Form", "{}", "{'a':null}")
                .accepts("FormDraft", "{'a':null}", "{}")
                .accepts("Sparse", "{}")
                .accepts("Preset", "{}")
                .rejects("Preset", "{'value':null}");
    }

    @Test
    void literalMessagesCarryOverAsText() {
        add("""
                @Min(1) @Max(value = 5, message = "inner") @ReportAsSingleViolation @Constraint(validatedBy = {})
                @interface Stars { %s }
                @Schematic record Sized(@Size(min = 2, max = 3, message = "it's {min} to {max} \\\\{ok\\\\} */\\n") String v) {}
                @Schematic record Given(@NotBlank(message = "Say it") String v) {}
                @Schematic record Rated(@Stars(message = "1 to 5") int v) {}
                @Schematic record Bundled(@Size(max = 1, message = "{app.size}") @Email(message = "${validatedValue}") String v) {}
                """.formatted(MEMBERS))
                .says("Sized", "{'v':'a'}", "it's 2 to 3 {ok} */\n")
                .says("Given", "{'v':' '}", "Say it")
                .says("Given", "{'v':null}", "Say it")
                .says("Given", "{}", "Say it")
                .says("Rated", "{'v':6}", "1 to 5")
                .says(
                        "Bundled",
                        "{'v':'ab'}",
                        "Too big: expected string to have <=1 characters",
                        "Must be an email address");
    }

    @Test
    void classFilesGiveTheSameAsSources() {
        String types = """
                @Size(max = 2) @Constraint(validatedBy = {}) @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
                @interface Brief { %s }
                public record Types(Map<@Brief String, List<@Min(1) @Max(value = 0, groups = Brief.class) Integer>> map,
                        List<@Pattern(regexp = "a", flags = Pattern.Flag.CASE_INSENSITIVE) @Pattern(regexp = ".") String> list) {}
                """;
        JavaBuild library = Constrained.build(folder.resolve("library"), types.formatted(MEMBERS));
        library.compile().assertClean();

        add(new JavaBuild(folder.resolve("app"))
                        .dependOn(library.classes())
                        .source("b/Config.java", "@SchematicSource(classes = a.Types.class) class Config {}")
                        .option("formats", "zod,json-schema"))
                .accepts("Types", "{'map':{'ab':[1]},'list':['A']}")
                .rejects(
                        "Types",
                        "{'map':{'abc':[]},'list':[]}",
                        "{'map':{'a':[0]},'list':[]}",
                        "{'map':{},'list':['b']}");
    }

    @Test
    void whatCannotBeCarriedOverIsLeftOutWithAWarningOnlyForTheseFormats() {
        String source = """
                @NotEmpty @Constraint(validatedBy = Iban.Check.class) @interface Iban { %1$s
                    abstract class Check implements ConstraintValidator<Iban, Object> {} }
                @ConstraintComposition(CompositionType.OR) @Null @Min(5) @Constraint(validatedBy = {}) @interface Either { %1$s }
                @Iban(groups = Default.class) @Schematic record Account(
                        @Iban String iban,
                        @Either int either,
                        @Pattern(regexp = "\\\\X") String glyph,
                        @Past LocalTime time,
                        @DecimalMin("ten") int ten,
                        @Size(max = 1) @tools.jackson.databind.annotation.JsonDeserialize(using = Trim.class) String trimmed,
                        @Iban(groups = Runnable.class) String unused) {
                    @JsonIgnore @AssertTrue boolean isSound() { return true; } }
                abstract class Trim extends tools.jackson.databind.ValueDeserializer<String> {}
                """.formatted(MEMBERS);
        JavaBuild build = Constrained.build(folder, source);
        String warning =
                "Types.java:%d: warning: [schematic:unchecked-constraint] %s is left out of the schemas, because %s."
                        + " Check it in the front end yourself, or leave it to the server.";

        assertThat(build.compile().messages())
                .containsAtLeast(
                        warning.formatted(4, "@Iban on Account", "it is about the whole object"),
                        warning.formatted(5, "@Iban on Account.iban", "only its validator knows what it means"),
                        warning.formatted(6, "@Either on Account.either", "only its validator knows what it means"),
                        warning.formatted(7, "@Pattern on Account.glyph", "JavaScript has no exact counterpart of \\X"),
                        warning.formatted(
                                8, "@Past on Account.time", "the value is not written as an ISO date with a year"),
                        warning.formatted(9, "@DecimalMin on Account.ten", "\"ten\" is not a number"),
                        warning.formatted(
                                10, "@Size on Account.trimmed", "the JSON does not show the value that it is about"),
                        warning.formatted(12, "@AssertTrue on Account.isSound", "the getter is no property in JSON"));
        assertThat(build.compile().messages()).hasSize(8);
        String json = "{'iban':'a','either':0,'glyph':'','time':'10:00','ten':0,'trimmed':'a ','unused':''}";
        VALIDATORS
                .add("left out", build.generatedFiles())
                .accepts("Account", json)
                .rejects("Account", json.replace("'a',", "'',"));

        JavaBuild types = Constrained.build(folder.resolve("types"), source).option("formats", "typescript");
        types.compile().assertClean();
        assertThat(types.generated("schematics.ts")).isEqualTo(build.generated("schematics.ts"));
        assertThat(types.generated("schematics.ts")).contains("/** Must match `\\X`. */");
    }

    @Test
    void theManualsExamplesGiveWhatItShows() throws IOException {
        JavaBuild build = new JavaBuild(folder).option("formats", "zod,json-schema");
        String page = Manual.page("constraints.md");
        List<String> sources = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
        sources.forEach(source -> build.source("a/Example" + sources.indexOf(source) + ".java", source));
        String form = Manual.example("constraints.md", "typescript");

        add(build)
                .with("form.ts", form + """
                        const form = new FormData();
                        Object.entries({ name: ' ', email: 'a@b', age: '17' }).forEach(([key, value]) => form.set(key, value));
                        const errors = JSON.stringify(errorsOf(form));
                        if (errors !== '{"name":["Tell us your name"],"age":["You must be 18 or older"]}') throw new Error(errors);
                        zSignUp.pick({ email: true }).extend({ again: zSignUp.shape.email });
                        export * from './schematics.zod.js';
                        """)
                .importing("form.js")
                .accepts("BookNew", "{'id':null,'title':'a'}")
                .rejects("BookNew", "{'id':1,'title':'a'}")
                .expect(
                        "an unknown key",
                        "Book",
                        "{\"id\":1,\"title\":\"a\",\"b\":1}",
                        Verdict.NOT_AS_IT_IS,
                        Verdict.VALID);
        // A block that is marked as a file is the user's own code, which an application runs.
        Pattern.compile("(?s)(?<!-->\n)```ts\n(.*?)```")
                .matcher(page)
                .results()
                .forEach(shown -> assertThat(build.generated("schematics.ts")).contains(shown.group(1)));
    }
}
