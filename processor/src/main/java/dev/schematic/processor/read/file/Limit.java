package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.util.Locale;

/** The bounds that keep one file from taking all the time or memory there is. Each is far above real use. */
enum Limit {
    FILE_SIZE(16 * 1024 * 1024, "bytes in a file", "Split it into files that refer to each other."),
    NESTING(200, "levels of nesting", "Move the inner parts to shapes or to files of their own."),
    VALUES(500_000, "values in a file", "Split it into files that refer to each other.");

    private final int most;
    private final String counted;
    private final String fix;

    Limit(int most, String counted, String fix) {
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

    Refusal exceeded(Origin origin) {
        String figure = String.format(Locale.ROOT, "%,d", most);
        return new Refusal(
                Tag.LIMIT_EXCEEDED, origin, "This is past the limit of " + figure + " " + counted + ". " + fix);
    }
}
