package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.schematic.processor.model.Scalar.KEY;
import static dev.schematic.processor.model.Scalar.STRING;
import static dev.schematic.processor.render.Models.alias;
import static dev.schematic.processor.render.Models.constants;
import static dev.schematic.processor.render.Models.named;
import static dev.schematic.processor.render.Models.object;
import static dev.schematic.processor.render.Models.render;
import static dev.schematic.processor.render.Models.resource;
import static dev.schematic.processor.render.Models.text;
import static dev.schematic.processor.render.Models.variable;

import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.Judge;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** What the JavaScript does when Node runs it. */
class RuntimeTest {
    private static final Judge NODE = Judge.node();

    /** Each is given the class as S, and another resource as b. */
    private static final List<String> USES_OF_SCHEMA = List.of(
            "({ ...S })",
            "new S('a')",
            "new S('a', ['x', 'y'], { m: 1 })",
            "new S('a', { m: 1 })",
            "new S('a', 'key').addAttributes(['x', 'x']).addAttributes(['y', 'x'])",
            "new S('a').hasOne({ x: b }).hasMany({ y: b, z: b }).belongsTo({ v: b }).belongsToMany({ w: b }).hasOne({ x: b })",
            "new S('a').define({ x: b, y: [b] })",
            "new S('a').morphTo({ X: b, Y: b }, 'item').morphTo({ X: b }, 'other', '_model', '_uuid')",
            "new S('a').addRelations({ x: b }, S.HAS_MANY).addRelation('y', b, S.BELONGS_TO)",
            "new S('a').hasOne({ x: b }).hasMany({ x: b })",
            "new S('a').hasOne({ x: {} })");

    @AfterAll
    static void judge() {
        NODE.verify();
    }

    @Test
    void ourSchemaClassBehavesAsShapeshiftersDoes() {
        Case schema = NODE.add("Schema", render("prop-types", List.of(resource(object("A")))))
                .importing("./schematics.runtime.js");

        for (String use : USES_OF_SCHEMA) {
            schema.passes("""
                    const outcome = (S) => {
                      const b = new S('b');
                      try { return JSON.parse(JSON.stringify(%s)); } catch (error) { return error.name; }
                    };
                    assert.deepEqual(outcome(out.default), outcome((await import('shapeshifter')).default.default));
                    """.formatted(use));
        }
        schema.passes(
                "const a = new out.default('a'); a.hasOne({ constructor: a, ['__proto__']: a }); assert.equal(Object.keys(a.relationTypes).length, 2);");
    }

    @Test
    void theSchemaClassIsWrittenOnlyWhereItIsUsed() {
        List<Unit> resources = List.of(resource(object("A")));

        assertThat(paths(render("fileName=api", resources)))
                .containsExactly(
                        "api.ts", "api.js", "api.js.flow", "api.runtime.ts", "api.runtime.js", "api.runtime.js.flow");
        assertThat(paths(render("flow import=orm", resources))).containsExactly("schematics.js", "schematics.js.flow");
        assertThat(paths(render("typescript", List.of(object("A"))))).containsExactly("schematics.ts");
    }

    @Test
    void everyFileStartsWithTheHeader() {
        for (GeneratedFile file : render("split=type disableEslint", List.of(resource(object("A", "id", KEY))))) {
            assertWithMessage(file.path())
                    .that(file.text())
                    .startsWith(GeneratedFile.HEADER + "\n/* eslint-disable */\n");
        }
    }

    @Test
    void numbersAreSpeltAsJavaScriptSpellsThem() {
        Random random = new Random(1);
        List<Double> numbers = new ArrayList<>(List.of(
                Double.parseDouble("2e23"), 1e21, 1e20, 1e-6, 1e-7, 0x1p53, Double.MIN_VALUE, Double.MAX_VALUE));
        for (int i = 0; i < 500; i++) {
            numbers.add(Double.longBitsToDouble(random.nextLong()));
            numbers.add(random.nextInt(100_000) * Math.pow(10, random.nextInt(40) - 15));
        }
        List<String> spelt = numbers.stream()
                .map(number -> CodeWriter.literal(new Value.Numeric(number)))
                .toList();

        NODE.add("numbers", render("prop-types", List.of(constants("A", "SPELT", spelt))))
                .passes("assert.deepEqual(out.SPELT, " + numbers + ".map(String));");
    }

    @Test
    void strippedShapesCheckNothingInProduction() {
        NODE.add("strip", render("stripPropTypes", List.of(object("A", "id", KEY))))
                .rejects("AShape", "{}")
                .passes("""
                        process.env.NODE_ENV = 'production';
                        const stripped = await import('./schematics.js?production').finally(() => delete process.env.NODE_ENV);
                        assert.equal(stripped.AShape, (await import('prop-types')).default.any);
                        """);
    }

    @Test
    void aChainOfTenThousandTypesRendersAndLoads() {
        List<Unit> units = new ArrayList<>();
        int length = 10_000;
        for (int i = 0; i < length; i++) {
            units.add(alias(
                    "Alias" + i + " T", i + 1 < length ? named("Alias" + (i + 1), variable("T")) : variable("T")));
        }
        units.add(object("Head", "next", named("Alias0", STRING.orNull())));

        List<GeneratedFile> files = render("", units);

        assertThat(text(files, "schematics.js")).contains("next: Alias0OfNullableStringShape,");
        NODE.add("chain", files).accepts("HeadShape", "{ next: null }").rejects("HeadShape", "{ next: 1 }");
    }

    private static List<String> paths(List<GeneratedFile> files) {
        return files.stream().map(GeneratedFile::path).toList();
    }
}
