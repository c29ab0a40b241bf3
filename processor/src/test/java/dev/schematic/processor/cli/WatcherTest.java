package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.schematic.processor.diagnostic.Diagnostics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Edits at the worst moments, and counts the builds. Time is counted too, never waited for. */
class WatcherTest {
    private static final int WATCHED_MILLIS = 60_000;
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

    @TempDir
    Path root;

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private int builds;
    private long elapsedMillis;
    private final TreeMap<Long, Edit> editsByMillis = new TreeMap<>();

    enum Moment {
        DURING_THE_BUILD(0),
        JUST_AFTER(500),
        AT_REST(10_000);

        final long millis;

        Moment(long millis) {
            this.millis = millis;
        }
    }

    private interface Edit {
        void make() throws IOException;
    }

    @BeforeEach
    void writeSchematics() throws IOException {
        Files.createDirectory(root.resolve("in"));
        write("in/user.yml", """
                name: User
                references: {Team: ../team.yml}
                attributes: {team: {type: reference, reference: Team}}
                """);
        write("team.yml", "{name: Team, attributes: {before: bool}}");
    }

    @ParameterizedTest
    @EnumSource
    void seesAFileDeleted(Moment moment) throws IOException {
        watch(moment, () -> Files.delete(root.resolve("team.yml")));

        assertThat(messages.toString(UTF_8).strip()).endsWith("Failed. Watching for changes.");
        assertThat(output()).contains("before: boolean;");
    }

    @ParameterizedTest
    @EnumSource
    void seesAnOlderFileMovedIntoPlace(Moment moment) throws IOException {
        Path older = write("older.yml", "{name: Team, attributes: {behind: bool}}");

        watch(moment, () -> Files.move(older, root.resolve("team.yml"), REPLACE_EXISTING));

        assertThat(output()).contains("behind: boolean;");
    }

    @ParameterizedTest
    @EnumSource
    void seesAnEditStampedByAnotherClock(Moment moment) throws IOException {
        FileTime ahead = FileTime.from(Instant.now().plusSeconds(3600));

        watch(
                moment,
                () -> Files.setLastModifiedTime(write("team.yml", "{name: Team, attributes: {future: bool}}"), ahead));

        assertThat(output()).contains("future: boolean;");
    }

    @ParameterizedTest
    @EnumSource(names = {"DURING_THE_BUILD", "JUST_AFTER"})
    void seesAnEditWithinOneTickOfACoarseClock(Moment moment) throws IOException {
        watch(moment, () -> write("team.yml", "{name: Team, attributes: {second: bool}}"));

        assertThat(output()).contains("second: boolean;");
    }

    @ParameterizedTest
    @EnumSource(names = {"DURING_THE_BUILD", "JUST_AFTER"})
    void seesAFileAddedWithinOneTickOfACoarseClock(Moment moment) throws IOException {
        watch(moment, () -> write("in/tag.gql", "type Tag { label: String! }"));

        assertThat(output()).contains("label: string;");
    }

    @Test
    void buildsOnceForASaveInSeveralSteps() throws IOException {
        Path user = root.resolve("in/user.yml");
        editsByMillis.put(10_000L, () -> Files.move(user, root.resolve("in/user.yml~")));
        editsByMillis.put(10_150L, () -> Files.writeString(user, ""));
        editsByMillis.put(10_300L, () -> Files.writeString(user, "{name: User, attributes: {saved: bool}}"));
        editsByMillis.put(15_000L, () -> Files.delete(root.resolve("in/user.yml~")));

        watch("~/api.ts");

        assertThat(builds).isEqualTo(2);
        assertThat(output()).contains("saved: boolean;");
        assertThat(messages.toString(UTF_8)).doesNotContain("Failed");
    }

    @Test
    void buildsOnceForAnEditThatBringsInAnotherFile() throws IOException {
        write("club.yml", "{name: Club, attributes: {fee: number}}");

        watch(
                Moment.AT_REST,
                () -> write("team.yml", "{name: Team, references: {C: club.yml}, attributes: {a: bool}}"));

        assertThat(output()).contains("fee: number;");
    }

    @Test
    void doesNotWaitForAFileThatNeverRests() throws IOException {
        for (long millis = 1000; millis <= WATCHED_MILLIS; millis += 100) {
            String text = "{name: Team, attributes: {busy: bool}}" + " ".repeat((int) millis / 100);
            editsByMillis.put(millis, () -> write("team.yml", text));
        }

        watch("~/api.ts");

        assertThat(output()).contains("busy: boolean;");
    }

    @Test
    void buildsAndSpeaksOnceIfOnlyItsOwnOutputAndAnEditorsFilesAppear() {
        editsByMillis.put(5000L, () -> Files.writeString(root.resolve("in/.user.yml.swp"), ""));

        watch("~/in/api.js");

        assertThat(builds).isEqualTo(1);
        assertThat(messages.toString(UTF_8).lines().toList()).containsExactly("Up to date. Watching for changes.");
    }

    /** Also checks that the one edit takes one build, after that at the start. */
    private void watch(Moment moment, Edit edit) {
        editsByMillis.put(moment.millis, edit);
        watch("~/api.ts");
        assertThat(builds).isEqualTo(2);
    }

    private void watch(String output) {
        Diagnostics diagnostics = new Diagnostics();
        Arguments arguments =
                new Arguments(Run.words(root, "--typescript --definitions -o " + output + " ~/in"), diagnostics);
        Request request = Request.of(arguments, diagnostics);
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), messages);

        new Watcher(beforeRead -> buildAndEdit(request, beforeRead), this::pass, terminal).watch();

        // Also clears the flag, for the next test.
        assertThat(Thread.interrupted()).isTrue();
    }

    private Build buildAndEdit(Request request, Consumer<Path> beforeRead) {
        Build build = Build.run(request, beforeRead);
        builds++;
        makeEditsThatAreDue();
        return build;
    }

    private void pass(long millis) throws InterruptedException {
        elapsedMillis += millis;
        if (elapsedMillis > WATCHED_MILLIS) {
            throw new InterruptedException();
        }
        makeEditsThatAreDue();
    }

    private void makeEditsThatAreDue() {
        while (editsByMillis.floorKey(elapsedMillis) != null) {
            try {
                editsByMillis.pollFirstEntry().getValue().make();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private String output() throws IOException {
        return Files.readString(root.resolve("api.ts"));
    }

    /** Every file gets the same time, so that only the edit under test tells two versions apart. */
    private Path write(String name, String text) throws IOException {
        Path file = Files.writeString(root.resolve(name), text);
        Files.setLastModifiedTime(file.getParent(), LONG_AGO);
        return Files.setLastModifiedTime(file, LONG_AGO);
    }
}
