package dev.schematic.processor.cli;

import dev.schematic.processor.mark.GeneratedMark;
import dev.schematic.processor.read.file.Documents;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** A file or folder as it was just before a build read it. */
final class WatchedInput {
    /** FAT's. Two edits within one tick of a file system's clock can leave the same stamp. */
    private static final int COARSEST_TICK_MILLIS = 2000;

    private final Path path;
    private final Object content;
    private Stamp stamp;
    /** Until a tick has passed, the stamp does not vouch for the content. */
    private long millisInDoubt = COARSEST_TICK_MILLIS;

    /** A folder's time changes when a file is added to it or removed. */
    record Stamp(
            @Nullable FileTime modified,
            long size,
            @Nullable Object identity,
            boolean isFolder) {
        static Stamp of(Path path) {
            try {
                BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
                return new Stamp(file.lastModifiedTime(), file.size(), file.fileKey(), file.isDirectory());
            } catch (IOException missing) {
                return new Stamp(null, 0, null, false);
            }
        }
    }

    WatchedInput(Path path) {
        this.path = path;
        stamp = Stamp.of(path);
        content = contentOf(path);
    }

    /** @param millis the time since the last call */
    boolean hasChangedAfter(long millis) {
        Stamp now = Stamp.of(path);
        if (now.equals(stamp)) {
            boolean doubtEnds = millisInDoubt > 0 && millisInDoubt <= millis;
            millisInDoubt -= millis;
            return doubtEnds && !content.equals(contentOf(path));
        }
        // Editors keep their own files beside the user's, and our output may lie there too.
        if (now.isFolder() && stamp.isFolder()) {
            stamp = now;
            millisInDoubt = COARSEST_TICK_MILLIS;
            return !content.equals(contentOf(path));
        }
        return true;
    }

    /** A folder's schematics and folders, or a file's checksum. */
    private static Object contentOf(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return Documents.candidatesIn(path).stream()
                        .filter(entry -> !Files.isRegularFile(entry) || !GeneratedMark.isOn(entry))
                        .toList();
            }
            return Files.isRegularFile(path) ? checksumOf(path) : "no file";
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static long checksumOf(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }
}
