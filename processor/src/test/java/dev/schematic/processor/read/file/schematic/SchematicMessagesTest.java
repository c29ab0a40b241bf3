package dev.schematic.processor.read.file.schematic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.testing.Schematics;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchematicMessagesTest {
    @TempDir
    private Path folder;

    private String messages(EntryPoint entryPoint, String text) {
        Path file = Schematics.write(folder.resolve("a.json"), text);
        return new Schematics(Options.defaults(entryPoint), List.of(file))
                .messages()
                .replace(folder + File.separator, "");
    }

    private static Arguments attribute(String definition, String message) {
        return Arguments.of(
                "{ 'name': 'A', 'constants': { 'ONE': 1 }, 'meta': { 'resourceName': 'a' }, 'attributes': { 'a':\n"
                        + definition + " } }",
                message);
    }

    private static Arguments section(String section, String message) {
        return Arguments.of("{ 'name': 'A', 'attributes': { 'id': 'key' },\n" + section + " }", message);
    }

    static List<Arguments> mistakes() {
        return List.of(
                Arguments.of(
                        "[]", "1:1: error: [schematic:invalid-schematic] The schematic: Must be a map, but is a list."),
                Arguments.of("null", "1:1: error: [schematic:invalid-schematic] The schematic: Must not be null."),
                Arguments.of(
                        "{ 'attributes': { 'a': 'str' } }",
                        "1:1: error: [schematic:invalid-schematic] name: Is required."),
                Arguments.of(
                        "{ 'name': '-', 'attributes': { 'a': 'str' } }",
                        "1:11: error: [schematic:invalid-name] \"-\" cannot name a type. Use a name with letters in it."),
                Arguments.of(
                        "{ 'name': 'A', 'attributes': {} }",
                        "1:30: error: [schematic:invalid-schematic] attributes: Must not be empty."),
                attribute(
                        "{ 'type': 'enum', 'valueType': 'int', 'constant': true, 'values': ['ONE', 2, true] }",
                        "2:78: error: [schematic:invalid-schematic] attributes.a.values[2]: Must be a number, but is true."),
                attribute(
                        "'strnig'",
                        "2:1: error: [schematic:unknown-type] \"strnig\" is not a type. Did you mean \"string\"?"),
                attribute(
                        "{ 'type': 'Strnig' }",
                        "2:11: error: [schematic:unknown-type] \"Strnig\" is not a type. Did you mean \"string\"?"),
                attribute(
                        "'array'",
                        "2:1: error: [schematic:invalid-schematic] The type \"array\" needs more than its name. Write it as { \"type\": \"array\", ... }."),
                attribute("1", "2:1: error: [schematic:invalid-schematic] attributes.a: Must be a string, but is 1."),
                attribute("null", "2:1: error: [schematic:invalid-schematic] attributes.a: Must not be null."),
                attribute("{}", "2:1: error: [schematic:invalid-schematic] attributes.a.type: Is required."),
                attribute(
                        "{ 'type': 'str', 'nulable': true }",
                        "2:18: warning: [schematic:unknown-key] attributes.a.nulable: Is not a known field. Did you mean \"nullable\"?"),
                attribute(
                        "{ 'type': 'str', 'nullable': 'yes' }",
                        "2:30: error: [schematic:invalid-schematic] attributes.a.nullable: Must be a boolean, but is \"yes\"."),
                attribute(
                        "{ 'type': 'array' }",
                        "2:1: error: [schematic:invalid-schematic] attributes.a.valueType: Is required."),
                attribute(
                        "{ 'type': 'map', 'valueType': 'str', 'keyType': { 'type': 'array', 'valueType': 'str' } }",
                        "2:49: error: [schematic:invalid-schematic] A key cannot be of the type array. Use one of: string, number, boolean, key, enum."),
                attribute(
                        "{ 'type': 'enum', 'valueType': 'int', 'values': ['1'] }",
                        "2:50: error: [schematic:invalid-schematic] attributes.a.values[0]: Must be a number, but is \"1\"."),
                attribute(
                        "{ 'type': 'enum', 'valueType': 'int', 'values': [] }",
                        "2:49: error: [schematic:invalid-schematic] attributes.a.values: Must not be empty."),
                attribute(
                        "{ 'type': 'enum', 'valueType': 'int', 'values': ['ONF'], 'constant': true }",
                        "2:50: error: [schematic:unknown-reference] No constant \"ONF\" holds a string, number or boolean. Did you mean \"ONE\"?"),
                attribute(
                        "{ 'type': 'shape' }",
                        "2:1: error: [schematic:invalid-schematic] attributes.a: Must have exactly one of \"attributes\" and \"reference\", but has none."),
                attribute(
                        "{ 'type': 'shape', 'reference': 'Price' }",
                        "2:33: error: [schematic:unknown-reference] \"Price\" is not a key of \"shapes\". Declare it under \"shapes\"."),
                attribute(
                        "{ 'type': 'ref' }",
                        "2:1: error: [schematic:invalid-schematic] A reference has one target. Give either \"reference\", with a key of \"references\", or \"self\": true."),
                attribute(
                        "{ 'type': 'ref', 'reference': 'B' }",
                        "2:31: error: [schematic:unknown-reference] \"B\" is not a key of \"references\". Declare it under \"references\"."),
                attribute(
                        "{ 'type': 'ref', 'self': true, 'subset': 'Min' }",
                        "1:92: error: [schematic:unknown-subset] A has no subset \"Min\". Declare it there, or refer to the whole type."),
                attribute(
                        "{ 'type': 'ref', 'self': true, 'relation': 'hasMony' }",
                        "2:44: error: [schematic:invalid-schematic] attributes.a.relation: Must be \"belongsTo\", \"belongsToMany\", \"hasMany\" or \"hasOne\", but is \"hasMony\". Did you mean \"hasMany\"?"),
                attribute(
                        "{ 'type': 'poly', 'valueTypes': ['str'] }",
                        "2:34: error: [schematic:invalid-schematic] A polymorph's member cannot be of the type string. Use one of: reference, shape."),
                attribute(
                        "{ 'type': 'poly', 'valueTypes': [{ 'type': 'ref', 'self': true }] }",
                        "2:34: error: [schematic:invalid-schematic] This member of a polymorph has no \"name\". Give it the text that a_type holds for it."),
                attribute(
                        "{ 'type': 'inst', 'contract': 'Date; run()' }",
                        "2:31: error: [schematic:invalid-name] \"Date; run()\" is not the name of a class. Write one such as Date or models.User."),
                section(
                        "'atributes': {}",
                        "2:1: warning: [schematic:unknown-key] atributes: Is not a known field. Did you mean \"attributes\"?"),
                section(
                        "'meta': { 'primaryKey': ['idd'] }",
                        "2:26: error: [schematic:unknown-attribute] The primary key \"idd\" is not an attribute. Did you mean \"id\"?"),
                section(
                        "'references': { 'B': './b' }",
                        "2:22: error: [schematic:file-not-found] There is no file b. Give its path from this file's folder, with its extension."),
                section(
                        "'constants': { 'a-b': 1 }",
                        "2:16: error: [schematic:invalid-name] \"a-b\" cannot name a JavaScript variable. Use letters, digits, _ and $, with no digit first."),
                section(
                        "'constants': { 'BIG': 9007199254740993 }",
                        "2:23: warning: [schematic:inexact-number] JavaScript cannot hold 9007199254740993 exactly, so it is rounded. Write it as a string to keep every digit."),
                section(
                        "'imports': [{ 'path': 'a' }]",
                        "2:13: error: [schematic:invalid-schematic] This imports nothing. Give it \"default\" or \"named\"."),
                section(
                        "'imports': [{ 'path': 'a', 'named': ['b } from'] }]",
                        "2:38: error: [schematic:invalid-name] \"b } from\" cannot name a JavaScript variable. Use letters, digits, _ and $, with no digit first."),
                section(
                        "'shapes': { 'a_b': {}, 'aB': {} }",
                        "2:24: error: [schematic:name-clash] The shapes \"a_b\" and \"aB\" would both be named AB. Rename one."),
                section(
                        "'subsets': { 'S': ['idd'] }",
                        "2:14: error: [schematic:unknown-attribute] The subset \"S\" names \"idd\", which A does not have. Did you mean \"id\"?"),
                section(
                        "'subsets': { 'S': { 'attributes': ['id'], 'nullable': { 'idd': true } } }",
                        "2:57: warning: [schematic:unknown-key] \"idd\" is not in this subset, so this has no effect. Did you mean \"id\"?"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeGetsOneMessageWithItsPlaceAndItsFix(String text, String message) {
        assertThat(messages(EntryPoint.PROCESSOR, text)).isEqualTo("a.json:" + message);
    }

    @Test
    void allMistakesAreReportedInOneRun() {
        Schematics.write(folder.resolve("b.json"), "{ 'name': 'B', 'attributes': { 'b': 'nmber' } }");

        String messages = messages(EntryPoint.PROCESSOR, """
                { 'name': 'A', 'references': { 'B': 'b.json' },
                  'subsets': { 'S': ['z'] },
                  'attributes': { 'a': 'strnig',
                    'b': { 'type': 'ref', 'reference': 'C' } } }
                """);

        assertThat(messages.lines().map(line -> line.substring(0, line.indexOf(": "))))
                .containsExactly("a.json:2:16", "a.json:3:24", "a.json:4:40", "b.json:1:37");
    }

    @Test
    void theCommandLineOnlyWarnsOfAPrimaryKeyThatIsNoAttribute() {
        assertThat(messages(
                        EntryPoint.CLI,
                        "{ 'name': 'A', 'attributes': { 'a': 'str' }, 'meta': { 'primaryKey': 'id' } }"))
                .startsWith("a.json:1:70: warning: [schematic:unknown-attribute]");
    }

    @ParameterizedTest
    @CsvSource({
        "Größe, Größe",
        "Gro\u0308ße, Größe",
        "cafe\u0301 noir, CaféNoir",
        "User名前, User名前",
        "किताब, किताब",
        "𠮷田, 𠮷田"
    })
    void aNameKeepsItsLettersComposed(String name, String generated) {
        Path file =
                Schematics.write(folder.resolve("a.json"), "{ 'name': '" + name + "', 'attributes': { 'a': 'str' } }");
        Schematics run = new Schematics(Schematics.options(EntryPoint.CLI, "typescript definitions"), List.of(file));

        assertThat(run.messages()).isEmpty();
        assertThat(run.combined()).contains("export interface " + generated + "Interface ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"order_line 2", "order–line", "заказ клиента", "名前"})
    void whatStandsBetweenWordsIsDroppedWithoutAWarning(String name) {
        assertThat(messages(EntryPoint.CLI, "{ 'name': '" + name + "', 'attributes': { 'größe': 'str' } }"))
                .isEmpty();
    }

    @Test
    void aFolderWithoutSchematicsIsAnError() {
        assertThat(new Schematics(Options.defaults(EntryPoint.CLI), List.of(folder)).messages())
                .isEqualTo(
                        folder
                                + ": error: [schematic:file-not-found] The folder holds no JSON, YAML, GraphQL or JavaScript file. Check the path.");
    }

    @Test
    void aValueOfAnyTypeInAnyPlaceIsReportedAndNeverThrows() {
        String valid = """
                { 'name': 'A', 'meta': { 'resourceName': 'a', 'primaryKey': ['e'] }, 'constants': { 'ONE': 1 },
                  'imports': [{ 'path': 'm', 'default': 'M', 'named': ['n'] }], 'references': { 'B': 'a.json' },
                  'shapes': { 'P': { 'i': { 'type': 'inst', 'contract': 'M' } } },
                  'subsets': { 'S': { 'attributes': ['e'], 'null': { 'e': true } } },
                  'attributes': { 'e': { 'type': 'enum', 'valueType': 'int', 'values': ['ONE'], 'constant': true },
                    'm': { 'type': 'map', 'keyType': 'str', 'valueType': { 'type': 'union', 'valueTypes': ['str'] } },
                    'p': { 'type': 'poly', 'valueTypes': [{ 'type': 'ref', 'reference': 'B', 'subset': 'S', 'name': 'b' },
                      { 'type': 'shape', 'reference': 'P' }] } } }
                """;
        assertThat(messages(EntryPoint.PROCESSOR, valid)).isEmpty();
        Matcher scalars = Pattern.compile("('[\\w.]+'|true|1)(?=[, \\]])").matcher(valid);
        while (scalars.find()) {
            for (String wrong : List.of("null", "''", "7", "[{}]", "{ 'x': [] }")) {
                String text = valid.substring(0, scalars.start()) + wrong + valid.substring(scalars.end());
                Schematics run = new Schematics(
                        Options.defaults(EntryPoint.PROCESSOR),
                        List.of(Schematics.write(folder.resolve("a.json"), text)));
                if (!run.messages().contains(": error: ")) {
                    assertWithMessage(text).that(run.files()).isNotEmpty();
                }
            }
        }
    }
}
