package dev.schematic.processor.read.file;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format. */
class DocumentsTest {
    private static final Map<String, String> SAME_SCHEMATIC = Map.of(
            "json",
                    "{\n\"name\": \"Café\",\n\"values\": {\"b\": [1, 2.5, true, null, \"😀\"], \"10\": 3000000000, \"9\": \"a\\nb\"}}\n",
            "yml", "# é\nname: Café\nvalues:\n  b: [1, 2.5, true, null, 😀]\n  10: 3000000000\n  9: |-\n    a\n    b\n",
            "js", "module.exports = {\nname: 'Café',\nvalues: {b: [1, 2.5, true, null, '😀'], 10: 3e9, 9: `a\nb`}};\n",
            "gql", "# é\ntype Cafe {\n  id: ID\n}\n");

    @TempDir
    Path root;

    private Folder folder;

    @BeforeEach
    void makeFolder() {
        folder = new Folder(root);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yml", "js"})
    void givesTheSameDataInJavaScriptsOrder(String extension) {
        Object data = folder.data("a." + extension, SAME_SCHEMATIC.get(extension));

        assertThat(data).isEqualTo(folder.data("b.json", SAME_SCHEMATIC.get("json")));
        assertThat(data.toString())
                .isEqualTo("{name=Café, values={9=a\nb, 10=3000000000, b=[1, 2.5, true, null, 😀]}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yml", "js", "gql"})
    void readsAFileHoweverItWasSaved(String extension) {
        String text = SAME_SCHEMATIC.get(extension);
        Object expected = folder.data("clean." + extension, text);
        int count = 0;
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String saved : List.of(text, "\uFEFF" + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
                String name = count++ + "." + extension.toUpperCase(Locale.ROOT);
                Node document = folder.documents.read(folder.write(name, saved.getBytes(Charset.forName(charset))));

                assertThat(folder.messages()).isEmpty();
                assertWithMessage(charset).that(document.data()).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"json, 2:13", "yml, 1:3", "js, 2:11", "gql, 1:3"})
    void namesALegacyCodePage(String extension, String position) {
        byte[] bytes = SAME_SCHEMATIC.get(extension).getBytes(Charset.forName("windows-1252"));

        assertThat(folder.documents.read(folder.write("a." + extension, bytes))).isNull();
        assertThat(folder.messages())
                .isEqualTo("a." + extension + ":" + position
                        + ": error: [schematic:encoding] The byte 0xE9 is not valid UTF-8. "
                        + "The file seems to be in a legacy code page, such as Windows-1252 or Shift JIS. "
                        + "Save it with the encoding UTF-8.");
    }

    @ParameterizedTest
    @CsvSource({"json, 3:1, 3:21", "yml, 3:1, 4:10", "js, 3:1, 3:17"})
    void knowsWhereKeysAndValuesStand(String extension, String key, String value) {
        Node document = folder.read("a." + extension, SAME_SCHEMATIC.get(extension));

        assertThat(document.at(List.of("values")).keyOrigin().describe()).endsWith(extension + ":" + key);
        assertThat(document.at(List.of("values", "b", 1)).origin().describe()).endsWith(extension + ":" + value);
        assertThat(document.at(List.of("values", "b", 1, "missing")).origin().describe())
                .endsWith(extension + ":" + value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.json | {"a": 1,~"a": 2}
            a.yml  | a: 1~a: 2
            a.js   | module.exports = {a: 1,~'a': 2}
            a.gql  | type A { a: Int~a: ID }
            """)
    void warnsOfARepeatedKey(String name, String text) {
        folder.read(name, text.replace('~', '\n'));

        assertThat(folder.messages())
                .startsWith(name + ":2:1: warning: [schematic:repeated-key] \"a\" is already at " + name + ":1:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.json | {"a": 1 "b": 2}  | a.json:1:9: error: [schematic:syntax] This is not valid JSON: Unexpected character ('"'): was expecting comma to separate Object entries.
            a.json | {"a": [1}        | expected ']' (for Array starting at line: 1, column: 7).
            a.json | {"a": NaN}       | Non-standard token 'NaN'.
            a.json | {} {}            | more follows the schematic
            a.json | // nothing       | a.json: error: [schematic:syntax] The file holds no schematic.
            a.yml  | # nothing        | The file holds no schematic.
            a.yml  | a: [1~b: 2       | a.yml:2:2: error: [schematic:syntax] This is not valid YAML: expected ',' or ']'
            a.yml  | a: 1~---~b: 2    | a.yml:3:1: error: [schematic:syntax] A second YAML document starts here.
            a.yml  | a: &x [*x]       | no value with the anchor &x ends before this alias
            a.yml  | a: 1~b:\u00A02~c: 3 | The cause may be the no-break space at a.yml:2:3.
            a.yml  | [a]: 1           | A key cannot be a list or a mapping.
            a.yml  | <<: 1            | Only mappings can be merged.
            a.yml  | a: !!js/function x | This value cannot be read as !!js/function.
            a.yml  | a: b\7c          | a.yml:1:5: error: [schematic:syntax] This is not valid YAML: the character U+0007
            a.gql  | type A { a: ID b } | a.gql:1:16: error: [schematic:syntax] This is not valid GraphQL: a field has no type.
            a.gql  | type A { a: ID!! } | a.gql:1:16: error: [schematic:syntax] This is not valid GraphQL: "!" cannot stand here.
            a.gql  | type A { a: Int  | the file ends too soon
            a.gql  | type A { a: % }  | This is not valid GraphQL
            a.gql  | enum A { B }     | The file has no "type"
            a.gql  | union U = Int \\ U type A { a: U } | The union U is a member of itself.
            a.js   | let a = 1;~a b   | a.js:2:
            a.js   | module.exports = { | This cannot be read as JavaScript
            a.js   | export default {} | Use module.exports and require.
            a.txt  | {}               | a.txt: error: [schematic:cannot-read] The extension does not tell the file's format. Use one of: .json,
            """)
    void explainsAFileThatItCannotRead(String name, String text, String expected) {
        assertThat(folder.refusal(name, text.replace('~', '\n').replace('\\', '|')))
                .contains(expected);
    }

    @Test
    void reportsAMissingFileOnce() {
        folder.documents.read(root.resolve("a.json"));
        folder.documents.read(root.resolve("./a.json"));

        assertThat(folder.messages())
                .isEqualTo("a.json: error: [schematic:file-not-found] There is no such file. Check the path.");
        assertThat(folder.documents.files()).containsExactly(root.resolve("a.json"));
    }

    @Test
    void takesCommentsAndTrailingCommasInJson() {
        assertThat(folder.data("a.json", "// one\n{/* two */ \"a\": [1,],}")).isEqualTo(Map.of("a", List.of(1)));
    }

    @Test
    void readsYamlByTheCoreSchemaOfVersion12() {
        String yaml =
                "---\n- [NO, on, 2024-01-01, 1_000, '1', !!str 2]\n- [010, 0x1F, 0o17, -1e3, ~, True, !!int '3']\n---\n";

        assertThat(folder.data("a.yml", yaml))
                .isEqualTo(List.of(
                        List.of("NO", "on", "2024-01-01", "1_000", "1", "2"),
                        Arrays.asList(10, 31, 15, -1000.0, null, true, 3)));
    }

    @Test
    void followsYamlAnchorsAndMergeKeys() {
        String yaml = "a: &a {x: 1, y: 2}\nb: *a\nc: {z: 0, <<: [*a, {x: 9, z: 9}], y: 3}\n";

        assertThat(folder.data("a.yml", yaml).toString()).isEqualTo("{a={x=1, y=2}, b={x=1, y=2}, c={z=0, x=1, y=3}}");
        assertThat(folder.messages()).isEmpty();
    }

    @Test
    void readsAndRequiresInsideAnArchive() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(root.resolve("a.jar"), Map.of("create", "true"))) {
            Files.writeString(zip.getPath("/b.json"), "{\"b\": 1}");
            Path script = Files.writeString(zip.getPath("/a.js"), "module.exports = require('./b');");

            Node document = folder.documents.read(script);

            assertThat(document.data()).isEqualTo(Map.of("b", 1));
            assertThat(document.at(List.of()).origin().describe()).endsWith("a.jar!/a.js:1:18");
        }
    }
}
