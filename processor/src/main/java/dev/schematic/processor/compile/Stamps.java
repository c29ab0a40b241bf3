package dev.schematic.processor.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * Tells one state of a file from another by its size, and by its being no newer than some time. So what is stored has
 * no time in it, which keeps builds reproducible, and nothing of a file's content: configuration holds passwords.
 */
record Stamps(FileTime latest) {
    /** No stored stamp is this. */
    static final String NEWER = "newer";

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
            return attributes.lastModifiedTime().compareTo(latest) > 0 ? NEWER : String.valueOf(attributes.size());
        } catch (IOException notThere) {
            return ABSENT;
        }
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
