package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.processor.model.Scalar.INT32;
import static dev.schematic.processor.model.Scalar.KEY;
import static dev.schematic.processor.model.Scalar.STRING;
import static dev.schematic.processor.model.Scalar.UNKNOWN;
import static dev.schematic.processor.render.Models.alias;
import static dev.schematic.processor.render.Models.constants;
import static dev.schematic.processor.render.Models.enumeration;
import static dev.schematic.processor.render.Models.list;
import static dev.schematic.processor.render.Models.literal;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.shape;
import static dev.schematic.processor.render.Models.union;
import static dev.schematic.processor.render.Models.variable;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.mark.GeneratedMark;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Schematics;
import dev.schematic.processor.testing.Validators;
import dev.schematic.processor.testing.Validators.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of type in Zod and JSON Schema. The tools judge all the cases at once, after the last test. */
class ValidatorShapesTest {
    private static final String FORMATS = "zod json-schema ";
    private static final List<String> SETTINGS = List.of(
            "definitions=false",
            "enums suffix=false readonly indent=\t",
            "split=type enums",
            "split=package suffix=false prop-types inferPropTypesShape");

    private static final Validators VALIDATORS = new Validators();

    @AfterAll
    static void judge() throws IOException {
        VALIDATORS.verify();
    }

    private static List<Validators.Output> underEverySetting(Unit... units) {
        return SETTINGS.stream()
                .map(settings -> VALIDATORS.add(settings, Models.render(FORMATS + settings, List.of(units))))
                .toList();
    }

    private static Validators.Output add(Unit... units) {
        return VALIDATORS.add(units[0].id(), Models.render(FORMATS, List.of(units)));
    }

    private static Type tagged(Type... members) {
        return new Type.Union(List.of(members), "op", false);
    }

    @Test
    void recursionGenericsAndEnumsWorkUnderEverySetting() {
        Type t = variable("T");
        for (Validators.Output output : underEverySetting(
                object("a.Sum", "op", literal("+"), "terms", list(named("b.Term"))),
                alias("b.Term", tagged(named("a.Sum"), named("b.Leaf", INT32))),
                object("b.Leaf T", "op", union(literal("n"), literal("m")), "value", t),
                object("a.Tree T Unused", "value", t, "kids?", list(named("a.Tree", t, STRING))),
                object("a.Nest T", "value", t, "inner?", named("a.Nest", list(t))),
                alias("a.Many T", list(t)),
                alias("a.Lists", named("a.Many", named("a.Lists"))),
                enumeration("b.Role", "ADMIN", "admin", "GUEST", "it's"),
                enumeration("b.Level", "LOW", 1, "HIGH", -2),
                enumeration("b.Odd", "YES", true, "NONE", null),
                enumeration("b.None"),
                object(
                        "a.Root",
                        "tree?",
                        named("a.Tree", named("b.Role").orNull(), KEY),
                        "nest?",
                        named("a.Nest", named("b.Level")),
                        "roles?",
                        new Type.MapOf(named("b.Role"), named("b.Odd")),
                        "levels?",
                        new Type.MapOf(named("b.Level"), STRING),
                        "none?",
                        new Type.MapOf(named("b.None"), STRING),
                        "counts?",
                        new Type.MapOf(INT32, INT32),
                        "size?",
                        new Type.InlineEnum("size", List.of(Models.value("s"), Models.value("x-l")), List.of()),
                        "pair?",
                        new Type.Tuple(List.of(KEY, UNKNOWN)),
                        "open?",
                        new Type.Shape(shape("id", INT32).properties(), STRING)))) {
            output.accepts("Term", "{'op':'+','terms':[{'op':'m','value':1},{'op':'+','terms':[]}]}")
                    .rejects("Term", "{'op':'+','terms':[{'op':'n','value':'1'}]}", "{'op':'-','terms':[]}", "[]")
                    .accepts("Lists", "[[],[[]]]")
                    .rejects("Lists", "[[1]]")
                    .accepts(
                            "Root",
                            "{'tree':{'value':null,'kids':[{'value':'admin'}]},'nest':{'value':1,'inner':{'value':[-2]}}}",
                            "{'roles':{'admin':null},'levels':{'-2':'a'},'none':{},'counts':{'7':1},'size':'x-l'}",
                            "{'pair':['k',{'a':1}],'open':{'id':1,'more':'a'}}")
                    .rejects(
                            "Root",
                            "{'tree':{'value':null,'kids':[{'value':'ADMIN'}]}}",
                            "{'nest':{'value':1,'inner':{'value':1}}}",
                            "{'nest':{'value':'LOW'}}",
                            "{'roles':{'ADMIN':true}}",
                            "{'roles':{'admin':false}}",
                            "{'levels':{'2':'a'}}",
                            "{'none':{'a':'a'}}",
                            "{'counts':{'a':1}}",
                            "{'size':'m'}",
                            "{'size':null}",
                            "{'pair':['k']}",
                            "{'pair':['k',1,2]}",
                            "{'open':{'id':1,'more':1}}");
        }
    }

    @Test
    void aPlainUnionNeitherLosesKeysNorTakesAFaultyMemberForASmallerOne() {
        Type brief = shape("id", INT32);
        Type full = shape("id", INT32, "name", STRING);
        add(
                        alias("Either", union(brief, full)),
                        alias("Nested", union(list(brief), list(full))),
                        alias("Apart", union(shape("a", INT32), shape("b", INT32))))
                .accepts("Either", "{'id':1}", "{'id':1,'name':'a'}", "{'id':1,'other':2}")
                .rejects("Either", "{'id':1,'name':2}", "null")
                .accepts("Nested", "[{'id':1,'name':'a'}]")
                .accepts("Apart", "{'a':1,'b':2}");
    }

    @Test
    void aDiscriminatorThatDoesNotTellTheMembersApartIsPassedOver() {
        add(
                        alias("Mixed", tagged(shape("op", literal("a")), STRING)),
                        alias(
                                "Twice",
                                tagged(shape("op", literal("a"), "x", INT32), shape("op", literal("a"), "y", INT32))),
                        alias("Loose", tagged(shape("op?", literal("a")), shape("op", STRING, "y", INT32))))
                .accepts("Mixed", "{'op':'a'}", "'text'")
                .accepts("Twice", "{'op':'a','y':1}", "{'op':'a','x':1,'y':1}")
                .rejects("Twice", "{'op':'a'}")
                .accepts("Loose", "{}", "{'op':'b','y':1}");
    }

    @Test
    void noNameOfTheUsersHidesOneThatTheSchemasNeed() {
        List<Unit> units = List.of(
                constants("Limits", "z", 1, "int64", 2, "Number", 3, "zT", 4),
                enumeration("Object", "A", "a"),
                object(
                        "Größe$ T",
                        "t",
                        variable("T"),
                        "big",
                        Scalar.INT64,
                        "constructor?",
                        named("Object"),
                        "a/b~",
                        INT32),
                alias("Set", union(shape("a", INT32), shape("a", INT32, "b", named("Größe$", STRING)))));
        for (Validators.Output output : List.of(
                VALIDATORS.add("files", Models.render(FORMATS + "suffix=false enums", units)),
                combined(units, "suffix=false"))) {
            String json = "{\"a\":1,\"b\":{\"t\":\"\",\"big\":1,\"a/b~\":1}}";
            output.accepts("Set", json).rejects("Set", json.replace("1}}", "1,'constructor':1}}"));
        }
    }

    @Test
    void aLargeFileInBase64DoesNotExhaustTheStack() {
        add(alias("Upload", Scalar.BASE64))
                .with("large.ts", """
                        import { zUpload } from './schematics.zod.js';
                        zUpload.parse('QUJD'.repeat(5_000_000));
                        export { zUpload };
                        """)
                .importing("large.js")
                .rejects("Upload", "'QUJ'");
    }

    @Test
    void tscRefusesASchemaThatDisagreesWithItsType() {
        List<GeneratedFile> files = Models.render("zod", List.of(object("A", "id", INT32)));
        Judge tsc = Judge.tsc();
        tsc.add("as written", files)
                .importing("./schematics.zod.js")
                .passes("const id: number = out.zA.parse(0).id; void id;")
                .fails("const id: string = out.zA.parse(0).id; void id;");
        tsc.add(
                "changed",
                files.stream()
                        .map(file -> new GeneratedFile(
                                file.path(),
                                file.text()
                                        .replace("id: number", "id: string")
                                        .replace("}) satisfies", "// @ts-expect-error\n}) satisfies")))
                        .toList());
        tsc.verify();
    }

    @Test
    void theUsersOwnTypesAreImported() {
        Unit unit = object(
                "Own T",
                "money",
                new Type.External("Money", "./money.js", List.of(variable("T"))),
                "at?",
                new Type.Instance("Date"),
                "tags?",
                new Type.Instance("Set<string>"));
        add(unit)
                .with("money.ts", "export type Money<T> = { amount: T };")
                .accepts("Own", "{'money':1}")
                .expect("no instance", "Own", "{\"money\":1,\"at\":\"\"}", Verdict.INVALID, Verdict.VALID)
                .expect("no instance", "Own", "{\"money\":1,\"tags\":[]}", Verdict.INVALID, Verdict.VALID);
    }

    @Test
    void typesThatDoubleAtEachLevelStayWithinWhatTscCanDeclare() {
        List<Unit> units = new ArrayList<>(List.of(object("T0 T", "value", variable("T"))));
        for (int i = 1; i <= 40; i++) {
            Type below = named("T" + (i - 1), variable("T"));
            units.add(object("T" + i + " T", "left?", below, "right?", below));
        }
        add(units.toArray(Unit[]::new))
                .accepts("T40", "{'left':{'right':{}}}")
                .rejects("T40", "{'left':".repeat(40) + "{}" + "}".repeat(40));
    }

    @Test
    void randomSchematicFilesCompileInTheCommandLinesOneOutput(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("schematics", 6); seed++) {
            Options options =
                    Schematics.options(EntryPoint.CLI, "enums=" + (seed % 2 == 0) + " nullable=" + (seed % 3 == 0));
            Path files = Files.createDirectory(folder.resolve("run" + seed));
            for (Map.Entry<String, Object> file :
                    new RandomSchematics(new Random(seed), options).folder().entrySet()) {
                Files.writeString(files.resolve(file.getKey()), Validators.JSON.writeValueAsString(file.getValue()));
            }
            List<Unit> units = new SchematicReader(options, new Diagnostics()).read(List.of(files));
            combined(units.stream().map(ValidatorShapesTest::selfContained).toList(), "enums=" + (seed % 2 == 0));
        }
    }

    /** The modules and classes that random schematics name do not exist. */
    private static Unit selfContained(Unit unit) {
        UnaryOperator<Type> toDate = type -> type instanceof Type.Instance ? new Type.Instance("Date") : type;
        List<Declaration> declarations = unit.declarations().stream()
                .map(declaration -> declaration instanceof Declaration.OfType typed
                        ? typed.withType(TypeTree.rewrite(typed.type(), toDate))
                        : declaration)
                .toList();
        return new Unit(
                unit.id(),
                unit.name(),
                declarations,
                unit.subsets(),
                unit.constants(),
                List.of(),
                unit.resource(),
                unit.origin());
    }

    private static Validators.Output combined(List<Unit> units, String settings) {
        Function<String, String> print = format -> {
            Options options = Schematics.options(EntryPoint.CLI, settings + " " + format);
            Diagnostics diagnostics = new Diagnostics();
            return Renderers.combined(Linker.link(units, options, diagnostics), options, diagnostics);
        };
        return VALIDATORS.add(
                "the command line with " + settings,
                List.of(
                        new GeneratedFile("schematics.zod.ts", print.apply("zod")),
                        new GeneratedFile("schematics.schema.json", print.apply("json-schema"))));
    }

    @Test
    void aChainOfTenThousandTypesIsWritten() {
        List<Unit> units = IntStream.range(0, 10_000)
                .mapToObj(i ->
                        object("T" + i, "next", named("T" + (i + 1) % 10_000).orNull()))
                .toList();
        List<GeneratedFile> files = Models.render(FORMATS, units);

        assertThat(Models.text(files, "schematics.zod.ts").split("export const z", -1))
                .hasLength(10_001);
        assertThat(Models.text(files, "schematics.schema.json").split("\\$ref", -1))
                .hasLength(10_001);
    }

    @Test
    void theJsonSchemaAloneIsOneFileThatIsMarkedAsOurs() {
        List<GeneratedFile> files =
                Models.render("json-schema split=type fileName=api", List.of(object("A", "id", KEY)));

        assertThat(files.stream().map(GeneratedFile::path)).containsExactly("api.schema.json");
        assertThat(files.get(0).text()).startsWith("{\n  \"$comment\": \"" + GeneratedMark.TEXT);
    }
}
