package dev.schematic.processor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds again whenever an input changes. It polls, which unlike the system's events also works on mounted folders,
 * through links, and for files that do not exist yet.
 */
final class Watcher {
    private static final int POLL_MILLIS = 150;
    /** File systems stamp with a clock that lags ours. */
    private static final int STAMP_LAG_MILLIS = 20;

    private final Request request;
    private final Terminal terminal;

    /** A folder's time changes when a file is added to it or removed. */
    private record Stamp(
            Instant modified, long size, @Nullable Object identity) {
        static final Stamp MISSING = new Stamp(Instant.MIN, 0, null);

        static Stamp of(Path path) {
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(file.lastModifiedTime().toInstant(), file.size(), file.fileKey());
            } catch (IOException e) {
                return MISSING;
            }
        }

        boolean isWithin(Instant start, Instant end) {
            return modified.isAfter(start) && !modified.isAfter(end);
        }
    }

    Watcher(Request request, Terminal terminal) {
        this.request = request;
        this.terminal = terminal;
    }

    /** Returns once the thread is interrupted. */
    void watch() {
        try {
            Build last = null;
            while (true) {
                last = buildAndWait(last);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Build buildAndWait(@Nullable Build last) throws InterruptedException {
        Instant start = Instant.now().minusMillis(STAMP_LAG_MILLIS);
        Build build = Build.run(request);
        List<Stamp> stamps = stampsOf(build);
        Instant end = Instant.now();
        boolean changedMeanwhile = stamps.stream().anyMatch(stamp -> stamp.isWithin(start, end));
        if (last == null || !build.showsTheSameAs(last)) {
            boolean succeeded = build.showOn(terminal);
            terminal.tell((succeeded ? "Up to date." : "Failed.") + " Watching for changes.");
        }
        do {
            Thread.sleep(POLL_MILLIS);
        } while (!changedMeanwhile && stamps.equals(stampsOf(build)));
        return build;
    }

    private static List<Stamp> stampsOf(Build build) {
        return build.inputs().stream().map(Stamp::of).toList();
    }
}
