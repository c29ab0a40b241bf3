package dev.schematic.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line in this JVM. */
record Run(int exitCode, String out, String err) {
    /** @param command words with spaces between, in which {@code ~} stands for the folder */
    static Run in(Path folder, String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = Main.run(words(folder, command), out, err);
        return new Run(exitCode, out.toString(UTF_8), err.toString(UTF_8).replace(folder.toString(), "~"));
    }

    static List<String> words(Path folder, String command) {
        return Stream.of(command.split(" +"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("~", folder.toString()))
                .toList();
    }

    /** The output of a run that must succeed without a message. */
    String cleanOutput() {
        assertThat(err).isEmpty();
        assertThat(exitCode).isEqualTo(0);
        return out;
    }
}
