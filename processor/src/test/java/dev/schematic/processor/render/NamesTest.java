package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static dev.schematic.processor.model.Scalar.BOOLEAN;
import static dev.schematic.processor.model.Scalar.INT32;
import static dev.schematic.processor.model.Scalar.KEY;
import static dev.schematic.processor.model.Scalar.STRING;
import static dev.schematic.processor.render.Models.constants;
import static dev.schematic.processor.render.Models.enumeration;
import static dev.schematic.processor.render.Models.importing;
import static dev.schematic.processor.render.Models.list;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.relation;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;
import static dev.schematic.processor.render.Models.variable;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.testing.Case;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No name breaks a file. The real tools judge all the cases at the end. */
class NamesTest {
    private static final Consumers CONSUMERS = new Consumers();
    private static final List<String> AWKWARD = List.of(
            ("Array Record Partial Date Error Object Function Promise Key KeyShape Schema PropTypes Validator tupleOf shapeWithRest process"
                            + " string number unknown never mixed empty any type key args undefined NaN Infinity Readonly ReadonlyArray Values $Keys"
                            + " delete await require Money T Array_")
                    .split(" "));

    @AfterAll
    static void judge() {
        CONSUMERS.verify();
    }

    /** Units that need every name of ours, two globals and an import. */
    private static List<Unit> bystanders() {
        Type rest = new Type.Shape(List.of(), BOOLEAN);
        Unit user = object(
                "User",
                "id",
                KEY,
                "tags",
                list(STRING),
                "pair?",
                new Type.Tuple(List.of(INT32)),
                "rest?",
                rest,
                "day?",
                new Type.Instance("Date"),
                "money?",
                new Type.Instance("Money"),
                "boss?",
                named("User"));
        return List.of(
                importing(resource(user), "./money.js", "Money"),
                constants("Limits", "LIST", List.of(Double.NaN, Double.POSITIVE_INFINITY)));
    }

    /** Flow cannot parse a keyword after a namespace, so it only checks the file that exports such a type. */
    private static List<Case> ableToName(String name, Consumers.Output output) {
        return Character.isLowerCase(name.charAt(0)) ? List.of(output.typescript(), output.javascript()) : output.all();
    }

    private static Consumers.Output addBeside(String settings, List<Unit> units) {
        List<Unit> all = new ArrayList<>(units);
        all.addAll(bystanders());
        Consumers.Output output = CONSUMERS
                .add(
                        settings + " " + units.get(0).id(),
                        render("suffix=false stripPropTypes schemaGenerics " + settings, all))
                .withModule("money", "export default class Money { cents = 0; }")
                .accepts("User", "{ id: 1, tags: [''], pair: [1], rest: { a: true }, day: new Date() }")
                .rejects(
                        "User", "{ id: true, tags: [] }", "{ id: 1, tags: [1] }", "{ id: 1, tags: [], day: { x: 1 } }");
        output.javascript()
                .passes(
                        "assert.deepEqual(out.LIST, [NaN, Infinity]); assert.equal(out.userSchema.resourceName, 'User');");
        return output;
    }

    @ParameterizedTest
    @ValueSource(strings = {"split=off", "split=type"})
    void aDeclarationKeepsItsName(String split) {
        List<Unit> units = new ArrayList<>(List.of(enumeration("Day", "MON", "mon")));
        for (String name : AWKWARD) {
            units.add(object(
                    name,
                    "x",
                    INT32,
                    "next?",
                    named(name),
                    "byDay?",
                    new Type.MapOf(named("Day"), named(name)),
                    "box?",
                    named("Box", named(name))));
        }
        units.add(object("Box T", "item", variable("T"), "plain?", named("T")));

        Consumers.Output output = addBeside(split, units);

        for (String name : AWKWARD) {
            for (Case tested : ableToName(name, output)) {
                tested.accepts(name, "{ x: 1, next: { x: 1 }, byDay: { mon: { x: 1 } }, box: { item: { x: 1 } } }")
                        .rejects(name, "{ x: 1, next: { x: '' } }");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"split=off", "split=type"})
    void anEnumKeepsItsName(String split) {
        Consumers.Output output = addBeside(
                split, AWKWARD.stream().map(name -> enumeration(name, "A", "a")).toList());

        for (String name : AWKWARD) {
            output.typescript().accepts(name, "out." + name + ".A").rejects(name, "'b'");
            if (ableToName(name, output).contains(output.flow())) {
                output.flow().accepts(name, "out." + name + ".A").rejects(name, "'b'");
            }
            output.javascript().passes("assert.equal(out." + name + ".A, 'a');");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"split=off", "split=type"})
    void aConstantKeepsItsName(String split) {
        Consumers.Output output = addBeside(
                split,
                AWKWARD.stream()
                        .map(name -> constants("Holder" + name, name, name))
                        .toList());

        for (String name : AWKWARD) {
            String typed = "const value: '" + name + "' = out." + name + "; void value;";
            output.typescript().passes(typed);
            output.flow().passes(typed);
            output.javascript().passes("assert.equal(out." + name + ", '" + name + "');");
        }
    }

    @Test
    void aValueGivesWayToAConstantWithAWarning() {
        Diagnostics diagnostics = new Diagnostics();
        List<Unit> units = List.of(
                constants("Limits", "User", 1, "Day", 2),
                enumeration("Day", "MON", "mon"),
                resource(object("User", "day", named("Day"))),
                resource(object("user", "id", INT32), relation("id", Relation.Kind.HAS_ONE, "User")));

        Consumers.Output output = CONSUMERS.add("clashes", render("suffix=false", units, diagnostics));

        output.typescript().accepts("User", "{ day: out.DayEnum.MON }");
        output.flow().accepts("User", "{ day: out.DayEnum.MON }");
        output.javascript()
                .rejects("UserShape", "{ day: 2 }")
                .passes("assert.equal(out.user2Schema.relations[0].schema, out.userSchema);");
        assertThat(diagnostics.all().stream().map(Diagnostic::message))
                .containsExactly(
                        "Another export is named Day, so this one is DayEnum. Rename one of them to choose the names yourself.",
                        "Another export is named User, so this one is UserShape. Rename one of them to choose the names yourself.",
                        "Another export is named userSchema, so this one is user2Schema. Rename one of them to choose the names yourself.");
        CONSUMERS
                .add("clashes in an index", render("suffix=false split=type", units))
                .typescript()
                .accepts("UserInterface", "{ day: 'mon' }");
    }

    @Test
    void oneNameCannotBeImportedFromTwoModules() {
        Diagnostics diagnostics = new Diagnostics();

        render(
                "",
                List.of(importing(object("A"), "./a.js", "Model"), importing(object("B"), "./b.js", "", "Model")),
                diagnostics);

        assertThat(diagnostics.all().stream().map(Diagnostic::format))
                .containsExactly(
                        "schematic: error: [schematic:name-clash] Model is imported from \"./b.js\" here, and as something else from"
                                + " \"./a.js\" at schematic. Import one of them under another name.");
    }
}
