package dev.schematic.processor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds again whenever an input changes. It polls, which unlike the system's events also works on mounted folders,
 * through links, and for files that do not exist yet.
 */
final class Watcher {
    private static final int POLL_MILLIS = 150;
    /** FAT's. Two edits within one tick of a file system's clock can leave the same stamp. */
    private static final int COARSEST_TICK_MILLIS = 2000;

    private final Supplier<Build> builder;
    private final Pause pause;
    private final Terminal terminal;

    interface Pause {
        void forMillis(long millis) throws InterruptedException;
    }

    /** A folder's time changes when a file is added to it or removed. */
    private record Stamp(
            @Nullable FileTime modified,
            long size,
            @Nullable Object identity) {
        static final Stamp MISSING = new Stamp(null, 0, null);

        static Stamp of(Path path) {
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(file.lastModifiedTime(), file.size(), file.fileKey());
            } catch (IOException e) {
                return MISSING;
            }
        }
    }

    Watcher(Supplier<Build> builder, Pause pause, Terminal terminal) {
        this.builder = builder;
        this.pause = pause;
        this.terminal = terminal;
    }

    /** Returns once the thread is interrupted. */
    void watch() {
        try {
            Build last = null;
            Map<Path, Stamp> stamps = Map.of();
            boolean settled = false;
            while (true) {
                last = buildAndShow(last);
                // After a change, one more build a tick later finds any edit that the stamps cannot show.
                Map<Path, Stamp> next =
                        awaitChange(last.inputs(), stamps, settled ? Long.MAX_VALUE : COARSEST_TICK_MILLIS);
                settled = next.equals(stamps);
                stamps = next;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Build buildAndShow(@Nullable Build last) {
        Build build = builder.get();
        if (last == null || !build.showsTheSameAs(last)) {
            boolean succeeded = build.showOn(terminal);
            terminal.tell((succeeded ? "Up to date." : "Failed.") + " Watching for changes.");
        }
        return build;
    }

    /**
     * Returns the stamps once they differ or the time is up.
     *
     * @param beforeBuild later stamps would hide an edit made during the build. A new input has none, so it differs.
     */
    private Map<Path, Stamp> awaitChange(Set<Path> inputs, Map<Path, Stamp> beforeBuild, long limitMillis)
            throws InterruptedException {
        Map<Path, Stamp> stamps = new HashMap<>();
        long waitedMillis = 0;
        do {
            pause.forMillis(POLL_MILLIS);
            waitedMillis += POLL_MILLIS;
            inputs.forEach(input -> stamps.put(input, Stamp.of(input)));
        } while (stamps.equals(beforeBuild) && waitedMillis < limitMillis);
        return stamps;
    }
}
