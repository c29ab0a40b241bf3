package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.element.Sources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A folder of class files. */
record ClassFolder(Path root) {
    Path fileOf(String binaryName) {
        return root.resolve(binaryName.replace('.', '/') + ".class");
    }

    boolean has(String binaryName) {
        return Files.exists(fileOf(binaryName));
    }

    /** The names of its top-level classes, and of each {@code p.package-info}. */
    NavigableSet<String> topLevelNames() {
        NavigableSet<String> names = new TreeSet<>();
        try (Stream<Path> files =
                Files.isDirectory(root) ? Files.walk(root, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
            files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .filter(name -> name.indexOf('-') < 0 || name.endsWith(Sources.PACKAGE_INFO))
                    .forEach(names::add);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        names.removeIf(name -> name.indexOf('$', name.lastIndexOf('.') + 2) > 0);
        return names;
    }
}
