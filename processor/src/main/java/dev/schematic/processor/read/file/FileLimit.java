package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.util.Locale;

/** The bounds that keep one file from taking all the time or memory there is. Each is far above real use. */
enum FileLimit {
    FILE_SIZE(10 * 1024 * 1024, "bytes in a file", Fix.SPLIT),
    DATA_FILE_SIZE(256 * 1024 * 1024, "bytes in a file", "Check that it is the right file."),
    NESTING(200, "levels of nesting", "Move the inner parts to shapes or to files of their own."),
    VALUES(500_000, "values in a file", Fix.SPLIT),
    YAML_ALIASES(200_000, "values repeated through YAML aliases", "Share them through shapes or references."),
    GRAPHQL_TOKENS(250_000, "GraphQL tokens", Fix.SPLIT),
    GRAPHQL_WHITE_SPACE(1_500_000, "white space characters in GraphQL", Fix.SPLIT),
    SCRIPT_STEPS(300_000_000, "steps in a script", Fix.END_LOOP),
    SCRIPT_CALLS(2_000, "nested calls in a script", "Look for a recursion that does not end."),
    SCRIPT_SECONDS(5, "seconds of processor time for a script", Fix.END_LOOP),
    SCRIPT_MEMORY(1024, "MiB of memory allocated by a script", "Look for data that grows without end.");

    private static final class Fix {
        static final String SPLIT = "Split it into files that refer to each other.";
        static final String END_LOOP = "Look for a loop that does not end.";
    }

    private final int most;
    private final String counted;
    private final String fix;

    FileLimit(int most, String counted, String fix) {
        this.most = most;
        this.counted = counted;
        this.fix = fix;
    }

    int most() {
        return most;
    }

    void check(long amount, Origin origin) {
        if (amount > most) {
            throw exceeded(origin);
        }
    }

    UnreadableFileException exceeded(Origin origin) {
        String figure = String.format(Locale.ROOT, "%,d", most);
        return new UnreadableFileException(
                Tag.LIMIT_EXCEEDED, origin, "This is past the limit of " + figure + " " + counted + ". " + fix);
    }

    static UnreadableFileException outOfMemory(Origin origin) {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        String message = "Reading this takes too much of Java's memory limit of " + mebibytes
                + " MiB. Look for data that grows without end, or raise the limit with -Xmx.";
        return new UnreadableFileException(Tag.LIMIT_EXCEEDED, origin, message);
    }
}
