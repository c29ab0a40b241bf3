package dev.schematic.processor.compile;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What the files that we keep between builds have in common, and how we look through folders. */
final class DiskFiles {
    private DiskFiles() {}

    /** Relative, so that the project can be moved. Windows cannot relate two drives. */
    static String relative(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        boolean related = Objects.equals(absolute.getRoot(), folder.getRoot());
        return (related ? folder.relativize(absolute) : absolute).toString();
    }

    /** Empty where the file cannot be read. */
    static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException none) {
            return List.of();
        }
    }

    /** The files below a folder, by their paths in it, in order. */
    static Map<String, Path> below(Path root) {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> files = Files.isDirectory(root)
                ? Files.find(
                        root, Integer.MAX_VALUE, (file, kind) -> kind.isRegularFile(), FileVisitOption.FOLLOW_LINKS)
                : Stream.empty()) {
            files.forEach(file -> {
                Path inRoot = file.subpath(root.getNameCount(), file.getNameCount());
                found.put(inRoot.toString().replace(File.separatorChar, '/'), file);
            });
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return found;
    }

    static String crc32(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return Long.toHexString(checksum.getValue());
    }
}
