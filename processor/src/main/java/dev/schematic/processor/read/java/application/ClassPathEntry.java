package dev.schematic.processor.read.java.application;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** One jar or folder of the class path. */
final class ClassPathEntry implements AutoCloseable {
    private static final String CLASS = ".class";

    private final Path path;
    private final @Nullable ZipFile jar;
    private @Nullable Set<String> packages;

    private ClassPathEntry(Path path, @Nullable ZipFile jar) {
        this.path = path;
        this.jar = jar;
    }

    /** Null for what the compiler passes over as well: a path that is not there, or a file that is no archive. */
    static @Nullable ClassPathEntry open(Path path) {
        try {
            return new ClassPathEntry(path, Files.isDirectory(path) ? null : new ZipFile(path.toFile()));
        } catch (IOException noArchive) {
            return null;
        }
    }

    Path path() {
        return path;
    }

    /** The internal names of its classes. */
    List<String> classNames() {
        List<String> names = new ArrayList<>();
        forEachClassFile(file -> names.add(file.substring(0, file.length() - CLASS.length())));
        return names;
    }

    /** The packages that have a class, with dots. */
    Set<String> packages() {
        if (packages == null) {
            Set<String> folders = new HashSet<>();
            forEachClassFile(file -> folders.add(file.substring(0, file.lastIndexOf('/') + 1)));
            packages = folders.stream().map(ClassHeader::packageOf).collect(Collectors.toSet());
        }
        return packages;
    }

    private void forEachClassFile(Consumer<String> action) {
        try (Stream<String> files = jar != null
                ? jar.stream().map(ZipEntry::getName)
                : Files.walk(path, FileVisitOption.FOLLOW_LINKS)
                        .map(file -> path.relativize(file).toString().replace(File.separatorChar, '/'))) {
            // No class has a hyphen in its name, unlike module-info, package-info and all of META-INF.
            files.filter(file -> file.endsWith(CLASS) && file.indexOf('-') < 0).forEach(action);
        } catch (IOException | UncheckedIOException unreadable) {
            throw new UnreadableClassPathException(path.toString(), unreadable);
        }
    }

    boolean has(String file) {
        return jar != null ? jar.getEntry(file) != null : new File(path.toFile(), file).isFile();
    }

    byte[] read(String file) {
        try (InputStream in =
                jar != null ? jar.getInputStream(jar.getEntry(file)) : Files.newInputStream(path.resolve(file))) {
            return in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UnreadableClassPathException(file + " in " + path, unreadable);
        }
    }

    @Override
    public void close() {
        try {
            if (jar != null) {
                jar.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
