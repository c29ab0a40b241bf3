package dev.schematic.processor.read.java.element;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the source of a compiled class below folders such as {@code src/main/java}. */
public final class SourceRoots {
    private final Collection<Path> roots;
    private final Map<String, List<Path>> foldersByPackage = new HashMap<>();

    public SourceRoots(Collection<Path> roots) {
        this.roots = roots;
    }

    /** The file that a top-level class, or {@code p.package-info}, was probably compiled from; null if there is none. */
    public @Nullable Path find(String className, JavaClasses classes) {
        int start = className.lastIndexOf('.') + 1;
        List<Path> folders = foldersByPackage.computeIfAbsent(
                className.substring(0, start).replace('.', '/'),
                name -> roots.stream()
                        .map(root -> root.resolve(name))
                        .filter(Files::isDirectory)
                        .toList());
        Path named = firstIn(folders, className.substring(start) + ".java");
        if (named != null || folders.isEmpty()) {
            return named;
        }
        String recorded = ClassFile.sourceNameIn(classes.classFiles().read(className.replace('.', '/')));
        return recorded != null && recorded.endsWith(".java") ? firstIn(folders, recorded) : null;
    }

    private static @Nullable Path firstIn(List<Path> folders, String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }
}
