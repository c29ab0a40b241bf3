package dev.schematic.processor.read.java;

import dev.schematic.processor.read.java.element.ClassLocations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** A compiler lists no sub-packages, and no class path. It does tell where a class is, and the rest lies beside that. */
final class LibraryPackages {
    private LibraryPackages() {}

    /** The packages below one, in each jar or folder that has a class in it. */
    static Set<String> below(String root, JavaClasses classes) {
        Set<String> names = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (PackageElement element : classes.elements().getAllPackageElements(root)) {
            for (TypeElement type : ElementFilter.typesIn(element.getEnclosedElements())) {
                JavaClass javaClass = classes.of(type);
                URI file = javaClass.isOwn() ? null : ClassLocations.of(javaClass);
                if (file != null && seen.add(file.toString().replaceAll("[^/]*$", ""))) {
                    addFolders(root, file, names);
                }
            }
        }
        return names;
    }

    private static void addFolders(String root, URI classFile, Set<String> names) {
        String[] parts = classFile.toString().split("!/", 2);
        try (FileSystem jar = parts.length == 1
                ? null
                : FileSystems.newFileSystem(Path.of(URI.create(parts[0].substring("jar:".length()))))) {
            Path folder = jar == null ? Path.of(classFile).resolveSibling("") : jar.getPath("/", root.split("\\.", -1));
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(Files::isDirectory)
                        .skip(1)
                        .forEach(below -> names.add(
                                root + "." + folder.relativize(below).toString().replaceAll("[/\\\\]", ".")));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
