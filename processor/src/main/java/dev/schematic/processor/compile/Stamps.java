package dev.schematic.processor.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * Tells one state of a file from another by its size, and by its being older than some time. So what is stored has
 * no time in it, which keeps builds reproducible, and nothing of a file's content: configuration holds passwords.
 */
record Stamps(FileTime limit) {
    /** No stored stamp is this. */
    static final String NEWER = "newer";

    static final Stamps OF_ANY_AGE = new Stamps(FileTime.fromMillis(Long.MAX_VALUE));

    private static final String ABSENT = "-";

    String of(@Nullable Path file) {
        try {
            if (file == null) {
                return ABSENT;
            }
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                return ofFolder(file);
            }
            // A file system's clock ticks slowly, so an equal time may be a later one.
            return attributes.lastModifiedTime().compareTo(limit) >= 0 ? NEWER : String.valueOf(attributes.size());
        } catch (IOException notThere) {
            return ABSENT;
        }
    }

    /** For files that we wrote ourselves, just before the limit. */
    Stamps inclusive() {
        return new Stamps(FileTime.from(limit.toInstant().plusNanos(1)));
    }

    boolean holds(String stored, @Nullable Path file) {
        return !stored.contains(NEWER) && stored.equals(of(file));
    }

    /** By the names of its files, but for ours: we may keep the state in it. */
    static String ofFolder(Path folder) {
        String[] names = folder.toFile().list();
        long sum = 0;
        for (String name : names == null ? new String[0] : names) {
            sum += name.indexOf('.') > 0 && !name.startsWith("schematic.") ? name.hashCode() : 0;
        }
        return "folder " + sum;
    }
}
