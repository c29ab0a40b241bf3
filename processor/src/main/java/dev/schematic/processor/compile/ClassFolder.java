package dev.schematic.processor.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Tells which class files a folder has, with one listing for each package. */
final class ClassFolder {
    private final Path root;
    private final Map<String, Set<String>> filesByPackage = new HashMap<>();

    ClassFolder(Path root) {
        this.root = root;
    }

    boolean has(String binaryName) {
        int start = binaryName.lastIndexOf('.') + 1;
        String packagePrefix = binaryName.substring(0, start);
        Set<String> files = filesByPackage.get(packagePrefix);
        if (files == null) {
            String[] names =
                    root.resolve(packagePrefix.replace('.', '/')).toFile().list();
            files = names == null ? Set.of() : Set.of(names);
            filesByPackage.put(packagePrefix, files);
        }
        return files.contains(binaryName.substring(start) + ".class");
    }
}
