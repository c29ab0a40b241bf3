package dev.schematic.processor.render;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.testing.Case;
import dev.schematic.processor.testing.Judge;
import dev.schematic.processor.testing.Schematics;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line writes where Shapeshifter's output is wrong. The real tools judge all the cases at the end. */
class CorrectionsTest {
    private static final Judge TSC = Judge.tscAllowingEnums();
    private static final Judge FLOW = Judge.flow();
    private static final Judge NODE = Judge.node();
    private static final String WORDS =
            "{ 'type': 'enum', 'valueType': 'string', 'values': ['x', 'y'], 'nullable': true }";

    @TempDir
    private Path folder;

    @AfterAll
    static void judge() {
        assertAll(TSC::verify, FLOW::verify, NODE::verify);
    }

    private void write(String file, String text) {
        Schematics.write(folder.resolve(file), text);
    }

    private void writeA(String attributes, String more) {
        write(
                "a.json",
                "{ 'name': 'A', 'attributes': { " + attributes + " }" + (more.isEmpty() ? "" : ", " + more) + " }");
    }

    private Schematics read(String settings) {
        return new Schematics(
                Schematics.options(EntryPoint.CLI, "definitions " + settings), List.of(folder.resolve("a.json")));
    }

    private Case judged(Judge judge, String file, String settings) {
        String name = StackWalker.getInstance()
                .walk(frames -> frames.skip(2).findFirst())
                .orElseThrow()
                .getMethodName();
        return judge.add(name, List.of(new GeneratedFile(file, read(settings).combined())));
    }

    private Case typescript(String settings) {
        return judged(TSC, "schematics.ts", "typescript " + settings);
    }

    private Case flow() {
        return judged(FLOW, "schematics.js", "flow");
    }

    private Case propTypes(String settings) {
        return judged(NODE, "schematics.js", "prop-types " + settings)
                .with("schema.js", "import module from 'shapeshifter'; export default module.default;");
    }

    private Case schemas() {
        return propTypes("schemas attributes import=./schema.js");
    }

    @Test
    void quotesBackslashesAndLineBreaksAreEscaped() {
        writeA(
                "'a': 'str'",
                "'constants': { 'X': 'it\\u0027s \\\\ \\n\\r\\u2028\\u0000' }, 'meta': { 'resourceName': '\\u0027', '\\n': '\\\\' }");

        schemas()
                .passes("assert.equal(out.X, \"it's \\\\ \\n\\r\\u2028\\0\");")
                .passes(
                        "assert.deepEqual([out.aSchema.resourceName, out.aSchema.metadata], [\"'\", { '\\n': '\\\\' }]);");
    }

    @Test
    void namesThatAreNoIdentifiersAreQuotedOrChanged() {
        List<Integer> thirty = IntStream.range(0, 30).boxed().toList();
        writeA(
                "'first-name': { 'type': 'enum', 'valueType': 'string', 'values': ['in-progress', '1', '', 'x', 'x'] },"
                        + " 'n': { 'type': 'enum', 'valueType': 'number', 'values': " + thirty + " }",
                "");

        typescript("")
                .accepts(
                        "AInterface",
                        "{ 'first-name': out.AFirstNameEnum['in-progress'], n: out.ANEnum.AD }",
                        "{ 'first-name': out.AFirstNameEnum._1, n: 29 }")
                .rejects("AInterface", "{ 'first-name': out.AFirstNameEnum.x, n: 30 }");
        flow().accepts("AType", "{ 'first-name': 'in-progress', n: 29 }");
        propTypes("").accepts("AShape", "{ 'first-name': '', n: 29 }").rejects("AShape", "{ n: 29 }");
    }

    @Test
    void aSchematicsNameMayStartWithADigitOrHaveNoAsciiLetter() {
        write(
                "a.json",
                "{ 'name': '3d', 'attributes': { 'a': { 'type': 'ref', 'reference': 'B' } }, 'references': { 'B': 'b.json' } }");
        write("b.json", "{ 'name': '用户', 'attributes': { 'b': 'str' } }");

        typescript("suffix=false").accepts("_3d", "{ a: { b: '' } }").rejects("用户", "{ b: 1 }");
    }

    @Test
    void aNullableEnumKeepsItsNull() {
        writeA("'a': " + WORDS, "");

        typescript("enums=false").accepts("AInterface", "{ a: null }").rejects("AInterface", "{ a: 'z' }");
        flow().accepts("AType", "{ a: null }").rejects("AType", "{ a: 'z' }");
    }

    @Test
    void anEnumOfConstantsHasTheirValues() {
        writeA(
                "'n': { 'type': 'enum', 'valueType': 'number', 'values': ['ONE'], 'constant': true },"
                        + " 's': { 'type': 'enum', 'valueType': 'string', 'values': ['TEXT'], 'constant': true }",
                "'constants': { 'ONE': 1, 'TEXT': 't' }");

        typescript("")
                .accepts("AInterface", "{ n: 1, s: out.ASEnum.TEXT }")
                .passes("const text: `${out.ASEnum}` = 't'; void text;");
        typescript("enums=false")
                .accepts("AInterface", "{ n: 1, s: 't' }")
                .rejects("AInterface", "{ n: 2, s: 't' }", "{ n: 1, s: 'TEXT' }");
        flow().accepts("AType", "{ n: 1, s: 't' }").rejects("AType", "{ n: 2, s: 't' }");
    }

    @Test
    void anEnumOfConstantsMayHavePlainNumbersToo() {
        writeA(
                "'n': { 'type': 'enum', 'valueType': 'number', 'values': [0, 'ONE', 2.5], 'constant': true }",
                "'constants': { 'ONE': 1 }");
        String[] members = {"{ n: 0 }", "{ n: 1 }", "{ n: 2.5 }"};

        typescript("").accepts("AInterface", members).rejects("AInterface", "{ n: 2 }");
        flow().accepts("AType", members).rejects("AType", "{ n: 2 }");
        propTypes("").accepts("AShape", members).rejects("AShape", "{ n: 2 }");
    }

    @Test
    void twoEnumsThatWantOneNameStayTwo() {
        writeA(
                "'a': " + WORDS + ", 'inner': { 'type': 'shape', 'attributes': { 'a': " + WORDS.replace("'x'", "'z'")
                        + " } }",
                "");

        typescript("")
                .accepts("AInterface", "{ a: out.AAEnum.x, inner: { a: out.AA2Enum.z } }")
                .rejects("AInterface", "{ a: out.AA2Enum.z, inner: { a: null } }");
    }

    @Test
    void filesMayReferToEachOther() {
        writeA(
                "'b': { 'type': 'ref', 'reference': 'B' }",
                "'references': { 'B': './b.json' }, 'meta': { 'resourceName': 'as' }");
        write(
                "b.json",
                "{ 'name': 'B', 'attributes': { 'as': { 'type': 'array', 'valueType': { 'type': 'ref', 'reference': 'A' } } },"
                        + " 'references': { 'A': './a.json' }, 'meta': { 'resourceName': 'bs' } }");

        typescript("").accepts("AInterface", "{ b: { as: [{ b: { as: [] } }] } }");
        schemas()
                .accepts("AShape", "{ b: { as: [{ b: { as: [] } }] } }")
                .rejects("AShape", "{ b: { as: [{}] } }", "{ b: { as: [null] } }")
                .passes("assert.equal(out.aSchema.relations[0].schema.relations[0].schema, out.aSchema);");
    }

    @Test
    void aRequiredSelfReferenceIsChecked() {
        writeA("'children': { 'type': 'array', 'valueType': { 'type': 'ref', 'self': true } }", "");

        propTypes("")
                .accepts("AShape", "{ children: [{ children: [] }] }")
                .rejects("AShape", "{ children: [null] }", "{ children: [{}] }");
    }

    @Test
    void aShapeMayUseItselfOrOneThatComesLater() {
        writeA(
                "'x': { 'type': 'shape', 'reference': 'X' }",
                "'shapes': { 'X': { 'y': { 'type': 'shape', 'reference': 'Y' } }, 'Y': { 'y': { 'type': 'shape', 'reference': 'Y', 'nullable': true } } }");

        propTypes("")
                .accepts("AShape", "{ x: { y: { y: { y: null } } } }")
                .rejects("AShape", "{ x: {} }", "{ x: { y: { y: 1 } } }");
    }

    @Test
    void aReferenceIsResolvedFromTheFileThatHoldsIt() {
        String refers = "'attributes': { 'next': { 'type': 'ref', 'reference': 'N' } }, 'references': { 'N': ";
        write("a.json", "{ 'name': 'A', " + refers + "'./sub/b.json' } }");
        write("sub/b.json", "{ 'name': 'B', " + refers + "'./c.json' } }");
        write("sub/c.json", "{ 'name': 'C', 'attributes': { 'right': 'str' } }");
        write("c.json", "{ 'name': 'C', 'attributes': { 'wrong': 'str' } }");

        typescript("").accepts("AInterface", "{ next: { next: { right: '' } } }");
    }

    @Test
    void aRelationToASchematicWithoutResourceNameIsLeftOut() {
        writeA(
                "'b': { 'type': 'ref', 'reference': 'B' }",
                "'references': { 'B': './b.json' }, 'meta': { 'resourceName': 'as' }");
        write("b.json", "{ 'name': 'B', 'attributes': { 'id': 'key' } }");

        schemas().passes("assert.deepEqual(out.aSchema.relations, []);");

        assertThat(read("schemas").messages()).contains("a.json:1:37: warning: [schematic:no-resource-name]");
    }

    @Test
    void versionTwosModifiersAreHonoured() {
        writeA(
                "'a': { 'type': 'str', 'required': true }, 'b': { 'type': 'str', 'null': true }, 'c': 'str'",
                "'subsets': { 'S': { 'attributes': ['a', 'c'], 'required': { 'a': false, 'c': true }, 'null': { 'c': true } } }");

        typescript("optional")
                .accepts("AInterface", "{ a: '', b: null }")
                .rejects("AInterface", "{}", "{ a: '', c: null }")
                .accepts("ASInterface", "{ c: null }")
                .rejects("ASInterface", "{}");
    }

    @Test
    void aPolymorphHonoursItsSettingsAndRepeatsNoAttribute() {
        String self = "{ 'type': 'ref', 'self': true, 'name': 'A' }";
        writeA(
                "'p': { 'type': 'poly', 'nullable': true, 'valueTypes': [{ 'type': 'shape', 'reference': 'S', 'name': 'S', 'keySuffix': '_fk' }, "
                        + self + "] },"
                        + " 'p_type': 'num', 'q': { 'type': 'poly', 'optional': true, 'export': false, 'valueTypes': ["
                        + self + "] }",
                "'shapes': { 'S': { 's': 'str' } }, 'meta': { 'resourceName': 'as' }");

        typescript("").accepts("AInterface", "{ p: { s: '' }, p_fk: 1, p_type: 1 }");
        schemas()
                .passes(
                        "assert.deepEqual(out.aSchema.relations.map((r) => r.polymorph), [{ keySuffix: '_fk', type: 'A', typeSuffix: '_type' }]);");
    }

    @Test
    void aSubsetHasEachAttributeOnce() {
        writeA("'a': 'str'", "'subsets': { 'S': ['a', 'a'] }");

        typescript("").accepts("ASInterface", "{ a: '' }");
    }

    @Test
    void whatWouldBeDeclaredTwiceIsAnError() {
        writeA("'a': 'str'", "'constants': { 'X': 1 }, 'references': { 'B': './b.json' }");
        write("b.json", "{ 'name': 'A', 'attributes': { 'b': 'str' }, 'constants': { 'X': 2 } }");

        String messages = read("").messages();

        assertThat(messages).contains("error: [schematic:name-clash] The name A is taken by both");
        assertThat(messages).contains("error: [schematic:name-clash] The constant X has one value");
    }

    @Test
    void aMapMayHaveBooleanKeys() {
        writeA("'a': { 'type': 'map', 'keyType': 'bool', 'valueType': 'num' }", "");

        typescript("").accepts("AInterface", "{ a: { true: 1 } }").rejects("AInterface", "{ a: { maybe: 1 } }");
    }

    @Test
    void noNameIsBoundTwice() {
        write(
                "a.json",
                "{ 'name': 'Key', 'attributes': { 'id': 'key', 'm': { 'type': 'inst', 'contract': 'M' } }, 'constants': { 'PropTypes': 1, 'class': 2 },"
                        + " 'imports': [{ 'path': './m.js', 'named': ['M'] }, { 'path': './m.js', 'named': ['N', 'M'] }] }");

        propTypes("")
                .with("m.js", "export const M = Date, N = 1;")
                .accepts("KeyShape", "{ id: 1, m: new Date() }")
                .rejects("KeyShape", "{ id: true, m: new Date() }")
                .passes("assert.deepEqual([out.PropTypes, out.class], [1, 2]);");
    }
}
