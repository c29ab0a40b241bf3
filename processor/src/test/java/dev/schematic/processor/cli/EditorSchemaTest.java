package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.schematic.processor.testing.Workspace;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An editor should underline what we would complain of, and nothing else. */
class EditorSchemaTest {
    private static final String SECTIONS = """
            '$schema': 's.json', 'name': 'A', 'references': {'B': './b.json'}, 'shapes': {'P': {'x': 'num'}},
            'constants': {'ONE': 1}, 'imports': [{'path': './m', 'default': 'M', 'named': ['n']}],
            'meta': {'resourceName': 'as', 'primaryKey': ['a'], 'more': 1},
            'subsets': {'S': ['a'], 'T': {'attributes': ['a'], 'nullable': {'a': true}, 'required': {'a': false}}}
            """;
    private static final String RIGHT_DEFINITIONS = """
            'string'
            'fk'
            'unknown'
            {'type': 'bool', 'nullable': true, 'optional': false}
            {'type': 'int', 'null': true, 'required': false}
            {'type': 'list', 'valueType': {'type': 'map', 'keyType': 'key', 'valueType': 'float'}}
            {'type': 'enum', 'valueType': 'string', 'values': ['a']}
            {'type': 'enum', 'valueType': 'number', 'values': ['ONE'], 'constant': true}
            {'type': 'struct', 'attributes': {'b': 'str'}}
            {'type': 'shape', 'reference': 'P'}
            {'type': 'union', 'valueTypes': ['string', {'type': 'inst', 'contract': 'M'}]}
            {'type': 'ref', 'reference': 'B', 'relation': 'belongsTo', 'export': false}
            {'type': 'reference', 'self': true, 'subset': 'S'}
            {'type': 'morph', 'keySuffix': '_fk', 'valueTypes': [{'type': 'shape', 'reference': 'P', 'name': 'P', 'typeSuffix': '_t'}]}
            """;
    private static final String WRONG_DEFINITIONS = """
            'strnig'
            'array'
            7
            {}
            {'type': 'string', 'nulable': true}
            {'type': 'string', 'nullable': 'yes'}
            {'type': 'string', 'valueType': 'string'}
            {'type': 'array'}
            {'type': 'array', 'valueType': {'type': 'nope'}}
            {'type': 'enum', 'valueType': 'string', 'values': []}
            {'type': 'shape'}
            {'type': 'shape', 'reference': 'P', 'attributes': {'b': 'str'}}
            {'type': 'union', 'valueTypes': ['nope']}
            {'type': 'reference'}
            {'type': 'reference', 'reference': 'B', 'relation': 'owns'}
            {'type': 'reference', 'reference': 'B', 'name': 'B'}
            {'type': 'polymorph', 'valueTypes': ['string']}
            {'type': 'instance'}
            """;
    private static final String WRONG_FILES = """
            {'attributes': {'a': 'key'}}
            {'name': 'A', 'attributes': {}}
            {'name': 'A', 'attributes': {'a': 'key'}, 'subset': {}}
            {'name': 'A', 'attributes': {'a': 'key'}, 'subsets': {'S': {}}}
            {'name': 'A', 'attributes': {'a': 'key'}, 'imports': [{'path': './m'}]}
            """;
    private static final String AJV = """
            import Ajv from 'ajv';
            import { readFileSync } from 'node:fs';
            const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
            const validate = new Ajv({ strictSchema: true, strictTypes: false }).compile(read('schema.json'));
            console.log(JSON.stringify(read('all.json').map((schematic) => validate(schematic))));
            """;

    @Test
    void ajvAndTheReaderAgree() {
        List<String> right =
                RIGHT_DEFINITIONS.lines().map(EditorSchemaTest::fileWith).toList();
        List<String> all = Stream.of(
                        right.stream(), WRONG_DEFINITIONS.lines().map(EditorSchemaTest::fileWith), WRONG_FILES.lines())
                .flatMap(Function.identity())
                .map(text -> text.replace('\'', '"'))
                .toList();
        Workspace workspace = new Workspace();
        workspace.write(
                "schema.json", Run.in(workspace.root(), "--editor-schema").cleanOutput());
        workspace.write("all.json", all.toString());
        workspace.write("b.json", "{\"name\": \"B\", \"attributes\": {\"id\": \"key\"}}");

        JsonNode verdicts =
                workspace.node(workspace.write("judge.mjs", AJV).toString()).json();

        for (int i = 0; i < all.size(); i++) {
            workspace.write("a.json", all.get(i));
            String messages = Run.in(workspace.root(), "--flow ~/a.json").err();
            assertWithMessage("Ajv on %s", all.get(i))
                    .that(verdicts.get(i).asBoolean())
                    .isEqualTo(i < right.size());
            assertWithMessage("%s on %s", messages, all.get(i))
                    .that(messages.isEmpty())
                    .isEqualTo(i < right.size());
        }
        workspace.delete();
    }

    private static String fileWith(String definition) {
        return "{" + SECTIONS + ", 'attributes': {'a': " + definition + "}}";
    }
}
