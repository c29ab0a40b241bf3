package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.schematic.processor.testing.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --compare}: its files, its reports and its exit codes. */
class CompareCommandTest {
    private static final String API = """
            openapi: 3.0.1
            paths:
              /users:
                get:
                  responses:
                    200:
                      content:
                        '*/*':
                          schema: {$ref: '#/components/schemas/User'}
            components:
              schemas:
                User:
                  type: object
                  properties:
                    email: {type: string}
            """;

    @TempDir
    Path root;

    @Test
    void jsonAndYamlOfOneApiAreCompatibleWhateverTheirNamesAndEncodings() throws IOException {
        Files.writeString(root.resolve("old"), API);
        Files.writeString(root.resolve("new"), """
                {"openapi": "3.1.0", "paths": {"/users": {"get": {"responses": {"200": {"content": {"application/json": {
                  "schema": {"properties": {"email": {"type": "string"}}}}}}}}}}}
                """, UTF_16);

        assertThat(Run.in(root, "--compare ~/old ~/new").cleanOutput())
                .isEqualTo("No breaking changes in 1 endpoint.\n");
    }

    @Test
    void aBreakIsReportedAsTheManualShows() throws IOException {
        Run text = compare(API.replace("email:", "mail:"), "");
        Run markdown = compare(API.replace("email:", "mail:"), "--markdown");

        assertThat(text.exitCode()).isEqualTo(1);
        assertThat(text.out().replace(root.toString(), "api")).isEqualTo(Manual.example("breaking-changes.md", "text"));
        assertThat(markdown.exitCode()).isEqualTo(1);
        assertThat(markdown.out().replace(root.toString(), "api")).isEqualTo("""
                ## 1 breaking change

                - `User.email` is gone.
                  - In responses of `GET /users`.

                If it is meant, write this in `api/accepted-breaks.txt`:

                ```text
                schematic-accepted-breaks 1
                User.email: removed
                ```
                """);
    }

    @Test
    void anAcceptedBreakPassesAndALineThatIsLeftOverIsNamed() throws IOException {
        Files.writeString(
                root.resolve("meant"),
                "\uFEFF" + Manual.example("breaking-changes.md", "properties").replace("\n", " \r\n"));

        Run run = compare(API.replace("email:", "mail:"), "--accepted-breaks ~/meant");

        assertThat(run.exitCode()).isEqualTo(0);
        assertThat(run.out()).contains("Accepted:\n  `User.email` is gone.");
        assertThat(run.err()).startsWith("~/meant:5:1: note: [schematic:unused-accepted-break] `Status: value-added");
    }

    @ParameterizedTest
    @ValueSource(strings = {"User.email: removed", "schematic-accepted-breaks 2"})
    void aListWithoutAKnownVersionIsRefused(String line) throws IOException {
        Files.writeString(root.resolve("accepted-breaks.txt"), "# Ours.\n" + line);

        Run run = compare(API, "");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("~/accepted-breaks.txt:2:1: error: [schematic:invalid-accepted-breaks]");
    }

    @Test
    void aDocumentsTextStaysTextInTheReport() throws IOException {
        Files.writeString(root.resolve("old.yaml"), API.replace("email:", "\"a```\\n# <b>\\e[2J\":"));
        Files.writeString(root.resolve("new.yaml"), API);

        String report =
                Run.in(root, "--compare --markdown ~/old.yaml ~/new.yaml").out();

        String escaped = "User.a```\\" + "u000a# <b>\\" + "u001b[2J";
        assertThat(report).contains("- ```` " + escaped + " ```` is gone.");
        assertThat(report).endsWith("\n" + escaped + ": removed\n````\n");
    }

    @Test
    void whatIsNotUnderstoodIsNamedAndNoOtherFileIsRead() throws IOException {
        Files.writeString(root.resolve("other.yaml"), "Not: [valid");
        String text = API + "        home: {$ref: 'other.yaml#/Home'}\n      patternProperties: {'^x': {}}\n";
        Files.writeString(root.resolve("api.yaml"), text);

        assertThat(Run.in(root, "--compare ~/api.yaml ~/api.yaml").cleanOutput())
                .contains("""
                Passed over:
                  `patternProperties` in the old document, at `#/components/schemas/User/patternProperties`.
                  `$ref: other.yaml#/Home` in the old document, at `#/components/schemas/User/properties/home/$ref`.
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {type: string}  | {type: strnig}    | 15:23 | Did you mean "string"?
            {type: string}  | {maxLength: many} | 15:28 | is a string. Make it a number.
            {type: string}  | [string]          | 15:16 | is an array. Make it an object.
            schemas/User    | schemas/Usr       | 9:30  | which is not in the document
            type: object    | $ref: '#/components/schemas/User' | 13:7 | is defined by itself alone
            200:            | ok:               | 7:11  | is not a status
            /users:         | users:            | 4:5   | is not a path
            openapi: 3.0.1  | swagger: '2.0'    | 1:10  | This is Swagger 2.
            openapi: 3.0.1  | openapi: 4.0.0    | 1:10  | Only OpenAPI 3 can be compared.
            openapi: 3.0.1  | name: User        | 1:1   | This is not an OpenAPI document
            """)
    void aMalformedDocumentGetsItsPosition(String before, String after, String position, String words)
            throws IOException {
        Run run = compare(API.replace(before, after), "");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("~/new.yaml:" + position + ": error: [schematic:invalid-openapi] ");
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"openapi": "3.1.0", "paths": {"/a": {"get": {"parameters": [{"in": "query", "name": "a"}, 7]}}}} | :1:92: | Make it an object.
            {"openapi": "3.1.0", "x-schematic": {"version": 3}} | :1:49: | this Schematic reads up to version 2
            {"openapi": "3.1.0", "paths": {}, "paths": {}}      | :1:35: | is in this object twice
            {"openapi": "3.1.0", "paths": {                     | :1:32: | This is not valid JSON
            ~~                                                  | :      | The file holds no OpenAPI document.
            """)
    void soDoesOneInJson(String text, String position, String words) throws IOException {
        Run run = compare(text, "");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("~/new.yaml" + position + " error: ");
        assertThat(run.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --compare ~/a                      | takes two OpenAPI documents
            --compare ~/a ~/b                  | ~/a: error: [schematic:file-not-found]
            --compare ~ ~                      | [schematic:cannot-read]
            --compare --typescript -w ~/a ~/b  | Leave out --formats, --watch.
            --markdown ~/a ~/b                 | is for the report of --compare
            """)
    void aWrongCommandIsNoVerdict(String command, String words) {
        Run run = Run.in(root, command);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    private Run compare(String newer, String flags) throws IOException {
        Files.writeString(root.resolve("old.yaml"), API);
        Files.writeString(root.resolve("new.yaml"), newer);
        return Run.in(root, "--compare ~/old.yaml ~/new.yaml " + flags);
    }
}
