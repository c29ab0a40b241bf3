package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.processor.model.Scalar.BOOLEAN;
import static dev.schematic.processor.model.Scalar.INT32;
import static dev.schematic.processor.model.Scalar.INT64;
import static dev.schematic.processor.model.Scalar.NULL;
import static dev.schematic.processor.model.Scalar.STRING;
import static dev.schematic.processor.model.Scalar.UNKNOWN;
import static dev.schematic.processor.render.Models.ORIGIN;
import static dev.schematic.processor.render.Models.alias;
import static dev.schematic.processor.render.Models.enumeration;
import static dev.schematic.processor.render.Models.importing;
import static dev.schematic.processor.render.Models.list;
import static dev.schematic.processor.render.Models.literal;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;
import static dev.schematic.processor.render.Models.shape;
import static dev.schematic.processor.render.Models.text;
import static dev.schematic.processor.render.Models.union;
import static dev.schematic.processor.render.Models.unit;
import static dev.schematic.processor.render.Models.variable;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Case;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Each test states its case, and the real tools judge them all at the end. */
class TypesTest {
    private static final Consumers CONSUMERS = new Consumers();
    private static final Type T = variable("T");

    @AfterAll
    static void judge() {
        CONSUMERS.verify();
    }

    @Test
    void nullAndAbsenceAreKeptApart() {
        CONSUMERS
                .add("null", object("A", "a", STRING, "b", STRING.orNull(), "c?", INT32, "d", UNKNOWN, "e", NULL))
                .accepts("A", "{ a: '', b: null, d: null, e: null }", "{ a: '', b: '', c: 1, d: [1], e: null }")
                .rejects(
                        "A",
                        "{ a: null, b: '', d: 1, e: null }",
                        "{ a: '', b: '', c: '1', d: 1, e: null }",
                        "{ a: '', b: '', d: 1, e: 1 }")
                .staticallyRejects(
                        "A",
                        "{ a: '', d: 1, e: null }",
                        "{ a: '', b: '', c: null, d: 1, e: null }",
                        "{ a: '', b: '', e: null }");
    }

    @Test
    void anAliasThatAllowsNullIsNotRequired() {
        CONSUMERS
                .add(
                        "nullable aliases",
                        object(
                                "A",
                                "a",
                                named("Outer"),
                                "b",
                                list(named("Maybe", STRING.orNull())),
                                "c",
                                named("Maybe", STRING)),
                        alias("Outer", union(named("Inner"), BOOLEAN)),
                        alias("Inner", STRING.orNull()),
                        alias("Maybe T", T))
                .accepts("A", "{ a: null, b: [null, ''], c: '' }")
                .rejects("A", "{ a: 1, b: [], c: '' }", "{ a: true, b: [], c: null }");
    }

    @Test
    void genericsKeepTheirArguments() {
        Consumers.Output output = CONSUMERS.add(
                "generics",
                object(
                        "Shelf",
                        "users",
                        named("Page", named("User")),
                        "pages",
                        named("Page", named("Page", INT32)),
                        "tree",
                        named("Tree", STRING)),
                object("Page T", "items", list(T)),
                object("Tree T", "value", T, "children", list(named("Tree", T))),
                object("Tagged T", "id", STRING),
                object("User", "id", INT32));
        String tree = "tree: { value: '', children: [{ value: 'a', children: [] }] }";
        output.accepts("Shelf", "{ users: { items: [{ id: 1 }] }, pages: { items: [{ items: [1] }] }, " + tree + " }")
                .rejects(
                        "Shelf",
                        "{ users: { items: [1] }, pages: { items: [] }, " + tree + " }",
                        "{ users: { items: [] }, pages: { items: [{ items: ['1'] }] }, " + tree + " }",
                        "{ users: { items: [] }, pages: { items: [] }, " + tree.replace("'a'", "1") + " }");
        output.typescript().accepts("Page<out.User>", "{ items: [{ id: 1 }] }").accepts("Tagged<1>", "{ id: '' }");
        output.javascript().accepts("Page", "{ items: [1, null] }").rejects("PageOfUser", "{ items: [1] }");
    }

    @Test
    void argumentsThatGrowForEverAreCutOffWithAWarning() {
        Diagnostics diagnostics = new Diagnostics();
        List<Unit> units = List.of(
                object("A", "nest", named("Nest", STRING)),
                object(
                        "Nest T",
                        "value",
                        T,
                        "next?",
                        named("Nest", list(T)),
                        "other?",
                        named("Nest", named("Nest", T))));

        CONSUMERS
                .add("growing", render("suffix=false", units, diagnostics))
                .accepts("A", "{ nest: { value: '', next: { value: [''], next: { value: [['']] } } } }")
                .rejects("A", "{ nest: { value: '', next: { value: [''], next: { value: [''] } } } }");

        assertThat(diagnostics.all().stream().map(Diagnostic::tagged))
                .containsExactly(
                        "[schematic:growing-type] The type arguments of Nest grow at each level, so PropTypes checks them for 4 levels"
                                + " and accepts any value below. The static types are exact.");
    }

    @Test
    void aliasesMayReferToThemselves() {
        CONSUMERS
                .add(
                        "recursive aliases",
                        alias("Json", union(STRING, list(named("Json")), new Type.MapOf(STRING, named("Json")))),
                        alias("Forest", named("Many", named("Forest"))),
                        alias("Even", named("Many", named("Odd"))),
                        alias("Odd", union(STRING, named("Many", named("Even")))),
                        alias("Many T", list(T)),
                        alias("Same", named("Holder")),
                        object("Holder", "same", list(named("Same"))))
                .accepts("Json", "['', { a: [''] }]")
                .rejects("Json", "['', { a: [1] }]")
                .accepts("Forest", "[[], [[]]]")
                .rejects("Forest", "[[1]]")
                .accepts("Even", "['', [['']]]")
                .rejects("Even", "[['']]")
                .accepts("Same", "{ same: [{ same: [] }] }")
                .rejects("Holder", "{ same: [null] }");
    }

    @Test
    void tuplesHaveTheirLengthAndOrder() {
        CONSUMERS
                .add(
                        "tuples",
                        alias("Pair", new Type.Tuple(List.of(STRING, INT32.orNull()))),
                        object("A", "none", new Type.Tuple(List.of())))
                .accepts("Pair", "['', 1]", "['', null]")
                .rejects("Pair", "[1, '']", "['']", "['', 1, 1]", "{ a: 1 }")
                .accepts("A", "{ none: [] }")
                .rejects("A", "{ none: [1] }", "{ none: null }");
    }

    @Test
    void unionsNarrowAndMayHoldEmptyObjects() {
        Consumers.Output output = CONSUMERS.add(
                "unions",
                alias("Pet", union(named("Cat"), named("Dog"))),
                object("Cat", "kind", literal("cat"), "lives", INT32),
                object("Dog", "kind", literal("dog")),
                alias("Either", union(named("Empty"), named("Dog"))),
                object("Empty"));
        output.accepts("Pet", "{ kind: 'cat', lives: 9 }", "{ kind: 'dog' }")
                .rejects("Pet", "{ kind: 'cat' }", "{ kind: 'cow' }")
                .accepts("Either", "{}", "{ kind: 'dog' }")
                .rejects("Either", "1", "'a'")
                .staticallyRejects("Empty", "{ a: 1 }", "[1]");
        output.typescript().passes("void ((pet: out.Pet): number => (pet.kind === 'cat' ? pet.lives : 1));");
    }

    @Test
    void furtherEntriesLeaveTheDeclaredPropertiesChecked() {
        List<Property> known = shape("id", INT32, "note?", list(STRING)).properties();
        CONSUMERS
                .add(
                        "rest",
                        alias("Flags", new Type.Shape(known, BOOLEAN)),
                        alias("Open", new Type.Shape(known, UNKNOWN)))
                .accepts("Flags", "{ id: 1 }", "{ id: 1, note: [''], other: true }")
                .rejects("Flags", "{ id: true }", "{ other: true }", "{ id: 1, other: 'a' }")
                .accepts("Open", "{ id: 1, other: null }")
                .rejects("Open", "{ id: '' }");
    }

    @Test
    void mapsWithKnownKeysNeedNoneOfThem() {
        CONSUMERS
                .add(
                        "maps",
                        enumeration("Day", "MON", "mon", "TUE", "tue"),
                        enumeration("Answer", "YES", true, "NONE", null),
                        enumeration("Nothing"),
                        alias("ByDay", new Type.MapOf(named("Day"), INT32)),
                        alias("ByAnswer", new Type.MapOf(named("Answer"), INT32)),
                        alias("ByNothing", new Type.MapOf(named("Nothing"), named("Day"))),
                        alias("ByFlag", new Type.MapOf(BOOLEAN, INT32)),
                        alias("ByLiteral", new Type.MapOf(union(literal("a"), literal(2)), INT32)),
                        alias("ByNumber", new Type.MapOf(INT64, INT32)),
                        alias("ByAny K", new Type.MapOf(variable("K"), INT32)))
                .accepts("ByDay", "{}", "{ mon: 1 }")
                .rejects("ByDay", "{ mon: '' }", "1")
                .staticallyRejects("ByDay", "{ MON: 1 }")
                .accepts("ByAnswer", "{ 'true': 1, 'null': 1 }")
                .accepts("ByNothing", "{}")
                .staticallyRejects("ByNothing", "{ a: 'mon' }", "1")
                .accepts("ByFlag", "{ 'false': 1 }")
                .staticallyRejects("ByFlag", "{ maybe: 1 }")
                .accepts("ByLiteral", "{ '2': 1 }")
                .accepts("ByNumber", "{ '1': 1 }");
    }

    @Test
    void anEnumIsItsValuesAndAnObjectOfThem() {
        Consumers.Output output = CONSUMERS.add(
                "enums",
                enumeration("Mixed", "A", "it's", "B", -1.5, "C", true, "D", null, "E", "it's", "__proto__", "p"),
                enumeration("Nothing"),
                object("A", "mixed", named("Mixed"), "none", list(named("Nothing"))));
        output.accepts(
                        "A",
                        "{ mixed: \"it's\", none: [] }",
                        "{ mixed: null, none: [] }",
                        "{ mixed: out.Mixed.B, none: [] }")
                .rejects("A", "{ mixed: 'A', none: [] }", "{ mixed: false, none: [] }", "{ mixed: true, none: [''] }");
        output.javascript()
                .passes("assert.deepEqual(Object.values(out.Mixed), [\"it's\", -1.5, true, null, \"it's\", 'p']);")
                .rejects("MixedShape", "'A'");
    }

    @Test
    void aPropertyMayHaveAnyName() {
        Consumers.Output output = CONSUMERS.add(
                "names",
                object(
                        "A",
                        "first-name",
                        STRING,
                        "",
                        STRING,
                        "1",
                        STRING,
                        "01",
                        STRING,
                        "it's \\\n",
                        STRING,
                        "new",
                        STRING,
                        "static",
                        STRING,
                        "😀",
                        STRING),
                object("B", "__proto__", STRING));
        String right =
                "{ 'first-name': '', '': '', '1': '', '01': '', 'it\\'s \\\\\\n': '', new: '', static: '', '😀': '' }";
        output.accepts("A", right)
                .rejects("A", right.replace("'01'", "x"), right.replace("'': ''", "'': 1"))
                .accepts("B", "{ ['__proto__']: '' }")
                .rejects("B", "{ ['__proto__']: 1 }");
    }

    @Test
    void theUsersTypesAreImportedOnlyWhereTheyAreUsed() {
        Unit unit = object(
                "A",
                "money",
                new Type.Instance("Money"),
                "day",
                new Type.Instance("Date"),
                "box",
                new Type.External("A", "./types.js", List.of(STRING)));
        Consumers.Output output = CONSUMERS
                .add("imports", importing(unit, "./money.js", "Money", "Unused"))
                .withModule("money", "export default class Money { cents = 0; } export class Unused {}");
        output.typescript().with("types.ts", "export type A<T> = { boxed: T };");
        output.flow().with("types.js", "/* @flow */ export type A<T> = { boxed: T };");
        String value = "{ money: new (await import('./money.js')).default(), day: new Date(), box: { boxed: '' } }";
        output.accepts("A", value)
                .rejects("A", value.replace("new Date()", "''"))
                .staticallyRejects("A", value.replace("boxed: ''", "boxed: 1"));
    }

    @Test
    void theSchemaClassAndAWholeNamespaceMayBeTheUsers() {
        Unit unit =
                importing(resource(object("A", "a", new Type.Instance("models.Money"))), "./models.js", "* as models");
        Consumers.Output output = CONSUMERS
                .add("own Schema", render("suffix=false split=type import=./orm.js", List.of(unit)))
                .withModule("models", "export class Money { cents = 0; }")
                .accepts("A", "{ a: new (await import('./models.js')).Money() }")
                .rejects("A", "{ a: 1 }");
        String orm = "export default class Orm { table: string; constructor(table: string) { this.table = table; } }";
        output.typescript().with("orm.ts", orm).passes("out.aSchema.table.trim();");
        output.flow().with("orm.js", "/* @flow */" + orm).passes("out.aSchema.table.trim();");
        output.javascript().with("orm.js", orm.replace(": string", "")).passes("assert.equal(out.aSchema.table, 'A');");
    }

    @Test
    void readonlyPropertiesCannotBeAssigned() {
        List<Unit> units =
                List.of(object("A", "a", shape("readonly?", STRING)), alias("B", new Type.Shape(List.of(), STRING)));
        Consumers.Output output = CONSUMERS
                .add("readonly", render("suffix=false readonly", units))
                .accepts("A", "{ a: {} }");
        for (Case checker : List.of(output.typescript(), output.flow())) {
            checker.passes("void ((value: out.A) => value.a.readonly);")
                    .fails("void ((value: out.A) => { value.a.readonly = ''; });")
                    .fails("void ((value: out.B) => { value['b'] = ''; });");
        }
    }

    @Test
    void documentationStaysText() {
        Doc doc = new Doc("Ends */ here\u2028and @noflow goes on.\r\n\n@ts-expect-error", "Use */ B.");
        Property property = Property.of("a", STRING, ORIGIN).withDoc(new Doc("@ts-expect-error", null));
        Declaration declaration = new Declaration.OfType(
                DeclarationId.main("A"), List.of(), new Type.Shape(List.of(property)), doc, ORIGIN);
        List<GeneratedFile> files = render("suffix=false", List.of(unit("A", List.of(declaration))));

        CONSUMERS.add("docs", files).accepts("A", "{ a: '' }").rejects("A", "{ a: 1 }");

        assertThat(text(files, "schematics.ts")).isEqualTo(GeneratedFile.HEADER + """

                /**
                 * Ends *\\/ here
                 * and \\@noflow goes on.
                 *
                 * \\@ts-expect-error
                 *
                 * @deprecated Use *\\/ B.
                 */
                export interface A {
                  /** \\@ts-expect-error */
                  a: string;
                }
                """);
    }

    @Test
    void anEmptyModelGivesModulesThatCanBeImported() {
        CONSUMERS.add("nothing").javascript().passes("assert.deepEqual(Object.keys(out), []);");
    }
}
