package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.read.file.Documents;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the schematic files in a folder. */
public final class Folders {
    private Folders() {}

    /** Those at any depth, in the order of their names. Hidden entries and {@code node_modules} are passed over. */
    static List<Path> schematicsIn(Path folder, Documents documents) throws IOException {
        List<Path> files = new ArrayList<>();
        collect(folder, documents, new HashSet<>(), files);
        return files;
    }

    private static void collect(Path folder, Documents documents, Set<Path> visited, List<Path> files)
            throws IOException {
        // A link may lead back to a folder above.
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        documents.dependOn(folder);
        for (Path entry : candidatesIn(folder)) {
            if (Files.isDirectory(entry)) {
                collect(entry, documents, visited, files);
            } else if (!documents.isGenerated(entry)) {
                files.add(entry);
            }
        }
    }

    /** The folders, and the files with a schematic's extension, that are directly in the folder. */
    public static Collection<Path> candidatesIn(Path folder) throws IOException {
        Map<String, Path> byName = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                boolean isPassedOver = name.startsWith(".") || name.equals("node_modules");
                if (!isPassedOver && (Documents.isSchematic(entry) || Files.isDirectory(entry))) {
                    byName.put(name, entry);
                }
            }
        }
        return byName.values();
    }
}
