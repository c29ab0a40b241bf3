package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String TYPES = "--typescript --definitions ";

    @TempDir
    Path root;

    @BeforeEach
    void writeSchematics() throws IOException {
        write("in/README.md", "Not a schematic.");
        write("in/user.json", """
                {"name": "User", "meta": {"resourceName": "users"}, "references": {"Team": "../team.yml"},
                 "attributes": {"naïve": "string", "team": {"type": "reference", "reference": "Team"}}}
                """);
        write("team.yml", "{name: Team, meta: {resourceName: teams}, attributes: {id: key}}");
    }

    @Test
    void combinesFilesAndFoldersOfAllFormats() throws IOException {
        write("in/more/tag.GQL", "type Tag { label: String }");
        write("note.cjs", "module.exports = { name: 'Note', attributes: require('./team.yml').attributes };");

        assertThat(run(TYPES + "~/in ~/note.cjs ~/team.yml").cleanOutput()).isEqualTo(GeneratedFile.HEADER + """

                        export type Key = string | number;

                        export interface TagInterface {
                          label: string | null;
                        }

                        export interface TeamInterface {
                          id: Key;
                        }

                        export interface UserInterface {
                          naïve: string;
                          team: TeamInterface;
                        }

                        export interface NoteInterface {
                          id: Key;
                        }

                        """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            build --types                               | --prop-types --definitions
            build --format flow --types -n              | --flow --definitions --nullable
            --format=react --schemas --useDefine        | --prop-types --schemas --use-define
            --propTypes --definitions --stripPropTypes  | --prop-types --definitions --strip-prop-types
            --format typescript --format flow --types   | --typescript --flow --definitions
            --flow true --definitions=true --suffix false | --flow --definitions --no-suffix
            --flow --typescript --no-flow --definitions | --typescript --definitions
            --flow --definitions --no-suffix --suffix   | --flow --definitions
            --flow --types --required=false             | --flow --definitions --optional
            --flow --types --indent 8 --indent 2 --     | --flow --definitions
            """)
    void takesEverySpellingOfAFlag(String spelling, String target) {
        String output = run(spelling + " ~/in").cleanOutput();

        assertThat(output).contains("export ");
        assertThat(output).isEqualTo(run(target + " ~/in").cleanOutput());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --typscript ~/in            | schematic: error: [schematic:unknown-option] --typscript is not an option. Did you mean "--typescript"?
            --flow ~/in --use-defin=true | --use-defin is not an option. Did you mean "--use-define"?
            --flow ~/in --indent        | Missing required parameter for option '--indent'
            --flow --schemas=maybe ~/in | 'maybe' is not a boolean
            --format flo ~/in           | Did you mean "flow"?
            --flow                      | There is nothing to read.
            --definitions ~/in          | No format is chosen. Add one or more of --typescript, --prop-types, --flow
            --flow --check ~/in         | --check needs a file to compare with.
            --flow --dependency-file ~/in/a.json ~/in | --dependency-file names ~/in/a.json, which would be read as a schematic.
            --flow -o ~/in ~/team.yml   | --output names the folder ~/in.
            --flow a\0b                 | cannot be a path here.
            """)
    void explainsAWrongCommandLine(String command, String expected) {
        Run run = run(command);

        assertThat(run.err()).contains(expected);
        assertThat(run.err().lines().count()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void reportsEveryErrorAndKeepsTheLastGoodOutput() throws IOException {
        run(TYPES + "--output ~/out/api.ts ~/in").cleanOutput();
        String good = Files.readString(root.resolve("out/api.ts"));
        write("team.yml", "name: Team\nattributes:\n  id: strnig");

        for (Run run : List.of(run(TYPES + "~/in ~/gone.json"), run(TYPES + "-o ~/out/api.ts ~/in ~/gone.json"))) {
            assertThat(run.err()).contains("~/team.yml:3:7: error: [schematic:unknown-type]");
            assertThat(run.err()).contains("~/gone.json: error: [schematic:file-not-found]");
            assertThat(run.out()).isEmpty();
            assertThat(run.exitCode()).isEqualTo(1);
        }
        assertThat(good).contains("UserInterface");
        assertThat(Files.readString(root.resolve("out/api.ts"))).isEqualTo(good);
    }

    @Test
    void passesOverItsOwnOutputAmongTheSchematicsAndNeverReplacesOne() {
        run("--prop-types --definitions -o ~/in/api.js ~/in").cleanOutput();
        run("--prop-types --definitions -o ~/in/api.js --check ~/in").cleanOutput();

        assertThat(run("--prop-types -o ~/in/user.json ~/in").err()).contains("[schematic:cannot-write]");
    }

    @Test
    void readsEachSwitchAsPicocliDoes() {
        for (String name : FlagTarget.ofSwitches().keySet()) {
            String flags = "--prop-types --definitions --schemas " + name;

            assertWithMessage(name).that(run(flags + " ~/in")).isEqualTo(run(flags + " -- ~/in"));
        }
    }

    @Test
    void checksTheOutputWithoutWritingIt() {
        run(TYPES + "-o ~/api.ts ~/in").cleanOutput();

        Run stale = run(TYPES + "--optional --check -o ~/api.ts ~/in");

        assertThat(stale.exitCode()).isEqualTo(1);
        assertThat(stale.err()).contains("+   id?: Key;");
        assertThat(run(TYPES + "--check -o ~/api.ts ~/in").cleanOutput()).isEmpty();
    }

    @Test
    void printsWarningsApartUnlessTheyAreSuppressed() throws IOException {
        write("a.yml", "{name: A, name: B, attributes: {id: key}}");

        Run run = run(TYPES + "~/a.yml");

        assertThat(run.err()).contains("warning: [schematic:repeated-key]");
        assertThat(run.exitCode()).isEqualTo(0);
        assertThat(run(TYPES + "--suppress repeated-key ~/a.yml").cleanOutput()).isEqualTo(run.out());
    }

    @Test
    void listsWhatTheOutputDependsOnEvenAfterAnError() throws IOException {
        Files.delete(root.resolve("team.yml"));
        Files.createDirectory(root.resolve("in/more"));

        run(TYPES + "--dependency-file ~/list.json ~/in");

        List<String> paths = Stream.of("in", "in/more", "in/user.json", "team.yml")
                .map(path -> root.resolve(path).toString())
                .toList();
        assertThat(new ObjectMapper().readValue(root.resolve("list.json").toFile(), Object.class))
                .isEqualTo(Map.of("version", 1, "paths", paths));
        assertThat(run(TYPES + "--dependency-file ~/no/list.json ~/in").err())
                .contains("The dependency file cannot be written.");
    }

    @Test
    void failsIfStandardOutputCannotBeWritten() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(Run.words(root, TYPES + "~/in"), closed, err)).isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("[schematic:cannot-write] Standard output cannot be written");
    }

    @Test
    void hasAFlagInTheHelpForEveryOptionAndFormat() {
        String help = run("--help").cleanOutput();

        for (Option option : Option.values()) {
            if (option.appliesTo(EntryPoint.CLI)) {
                assertThat(help).contains(" " + EntryPoint.CLI.spell(option.key()) + " ");
            }
        }
        for (Format format : Format.values()) {
            assertThat(help.contains(" --" + format.text() + " ")).isEqualTo(!format.needsJava());
        }
        assertThat(help).contains("Examples:");
    }

    @Test
    void saysThatOnlyTheProcessorMakesAClient() {
        Run run = run("--client ~");

        assertThat(run.exitCode()).isNotEqualTo(0);
        assertThat(run.err()).contains("schematic files have none. Run the annotation processor");
    }

    @Test
    void watchesThroughEditsMistakesAndNewFiles() throws Exception {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> command = Run.words(root, TYPES + "--watch -o ~/api.ts ~/in");
        Thread watcher = new Thread(() -> Main.run(command, OutputStream.nullOutputStream(), err));
        watcher.start();
        try {
            awaitOutput("id: Key;");
            write("team.yml", "{name: Team, attributes: {size: number}}");
            awaitOutput("size: number;");
            Files.delete(root.resolve("team.yml"));
            await(() -> err.toString(UTF_8), "Failed. Watching for changes.");
            write("team.yml", "{name: Team, attributes: {open: bool}}");
            awaitOutput("open: boolean;");
            write("in/more/tag.gql", "type Tag { label: String }");
            awaitOutput("TagInterface");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private void awaitOutput(String expected) throws Exception {
        Path output = root.resolve("api.ts");
        await(() -> Files.exists(output) ? Files.readString(output) : "", expected);
    }

    /** The bound only keeps a failure from hanging. */
    private static void await(Callable<String> text, String expected) throws Exception {
        for (int tries = 0; tries < 3000 && !text.call().contains(expected); tries++) {
            Thread.sleep(20);
        }
        assertThat(text.call()).contains(expected);
    }

    private Run run(String command) {
        return Run.in(root, command);
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
