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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits at the worst moment: just after a build has read the file. Time is counted here, never waited for. */
class WatcherTest {
    private static final int WATCHED_MILLIS = 60_000;
    private static final int BUILDS_UNTIL_REST = 3;
    private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

    @TempDir
    Path root;

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private int builds;
    private long elapsedMillis;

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
    @ValueSource(ints = {1, 2, BUILDS_UNTIL_REST})
    void seesAFileDeleted(int build) throws IOException {
        watch(build, () -> Files.delete(root.resolve("team.yml")));

        assertThat(messages.toString(UTF_8).strip()).endsWith("Failed. Watching for changes.");
        assertThat(output()).contains("before: boolean;");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, BUILDS_UNTIL_REST})
    void seesAnOlderFileMovedIntoPlace(int build) throws IOException {
        Path older = write("older.yml", "{name: Team, attributes: {behind: bool}}");

        watch(build, () -> Files.move(older, root.resolve("team.yml"), REPLACE_EXISTING));

        assertThat(output()).contains("behind: boolean;");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, BUILDS_UNTIL_REST})
    void seesAnEditStampedByAnotherClock(int build) throws IOException {
        FileTime ahead = FileTime.from(Instant.now().plusSeconds(3600));

        watch(
                build,
                () -> Files.setLastModifiedTime(write("team.yml", "{name: Team, attributes: {future: bool}}"), ahead));

        assertThat(output()).contains("future: boolean;");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void seesAnEditWithinOneTickOfACoarseClock(int build) throws IOException {
        watch(build, () -> write("team.yml", "{name: Team, attributes: {second: bool}}"));

        assertThat(output()).contains("second: boolean;");
    }

    @Test
    void comesToRestAndSpeaksOnceIfNothingChanges() {
        watch(1, () -> {});

        assertThat(builds).isEqualTo(BUILDS_UNTIL_REST);
        assertThat(messages.toString(UTF_8).lines().toList()).containsExactly("Up to date. Watching for changes.");
    }

    private void watch(int editedBuild, Edit edit) {
        Diagnostics diagnostics = new Diagnostics();
        Arguments arguments =
                new Arguments(Run.words(root, "--typescript --definitions -o ~/api.ts ~/in"), diagnostics);
        Request request = Request.of(arguments, diagnostics);
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), messages);

        new Watcher(() -> buildAndEdit(request, editedBuild, edit), this::pass, terminal).watch();

        // Also clears the flag, for the next test.
        assertThat(Thread.interrupted()).isTrue();
    }

    private Build buildAndEdit(Request request, int editedBuild, Edit edit) {
        Build build = Build.run(request);
        builds++;
        if (builds == editedBuild) {
            try {
                edit.make();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return build;
    }

    private void pass(long millis) throws InterruptedException {
        elapsedMillis += millis;
        if (elapsedMillis > WATCHED_MILLIS) {
            throw new InterruptedException();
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
