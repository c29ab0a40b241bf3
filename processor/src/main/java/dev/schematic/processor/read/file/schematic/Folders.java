package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.read.file.Documents;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the schematic files in a folder. */
final class Folders {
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
        Map<String, Path> byName = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                byName.put(String.valueOf(entry.getFileName()), entry);
            }
        }
        for (Map.Entry<String, Path> entry : byName.entrySet()) {
            if (entry.getKey().startsWith(".") || entry.getKey().equals("node_modules")) {
                continue;
            }
            if (Files.isDirectory(entry.getValue())) {
                collect(entry.getValue(), documents, visited, files);
            } else if (Documents.isSchematic(entry.getValue()) && !documents.isGenerated(entry.getValue())) {
                files.add(entry.getValue());
            }
        }
    }
}
