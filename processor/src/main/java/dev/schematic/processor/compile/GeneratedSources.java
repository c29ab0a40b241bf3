package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.CompilerFolders;
import dev.schematic.processor.render.code.GeneratedFile;
import dev.schematic.processor.render.java.JavaRenderer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * Hands generated sources to the compiler, in a build that may still have those of the last one.
 *
 * <p>That takes care: javac 17 crashes on the source of a record that it has already read from a class file.
 */
record GeneratedSources(Elements elements, CompilerFolders folders, Diagnostics diagnostics) {
    /** The first that is known not to crash. */
    private static final int SOUND_JAVAC = 25;

    void write(List<GeneratedFile> files, Element carrier) {
        List<String> stuck = new ArrayList<>();
        for (GeneratedFile file : files) {
            String className = withoutExtension(file).replace('/', '.');
            try {
                if (!write(file, className, carrier)) {
                    stuck.add(className);
                }
            } catch (IOException | InvalidPathException refused) {
                diagnostics.error(
                        Tag.CANNOT_WRITE,
                        new Origin.InJava(carrier),
                        className + " cannot be generated (" + refused.getMessage() + "). If the class is yours, "
                                + "choose another javaPackage; if it is from an earlier build, run a clean one.");
            }
        }
        if (!stuck.isEmpty()) {
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    new Origin.InJava(carrier),
                    "The schematic of " + String.join(", ", stuck) + " has changed, but this javac cannot replace a "
                            + "record that it has read from an earlier build. That has now been deleted: build again.");
        }
    }

    /** Returns false if it has to wait for the next build. */
    private boolean write(GeneratedFile file, String className, Element carrier) throws IOException {
        byte[] bytes = folders.read(StandardLocation.SOURCE_OUTPUT, file.path());
        String earlier = bytes == null ? "" : new String(bytes, UTF_8);
        boolean unchanged = earlier.equals(file.text());
        boolean outdated = !unchanged && earlier.contains(JavaRenderer.HEADER);
        if (outdated) {
            delete(StandardLocation.CLASS_OUTPUT, withoutExtension(file) + ".class");
            delete(StandardLocation.SOURCE_OUTPUT, file.path());
        }
        TypeElement existing = elements.getTypeElement(className);
        if (existing != null && unchanged) {
            return true;
        } else if (existing != null
                && existing.getKind() == ElementKind.RECORD
                && Runtime.version().feature() < SOUND_JAVAC) {
            if (outdated) {
                return false;
            }
            throw new FilerException("there is a record of that name");
        }
        try (Writer out = folders.filer().createSourceFile(className, carrier).openWriter()) {
            out.write(file.text());
        }
        return true;
    }

    private void delete(StandardLocation location, String path) throws IOException {
        Path root = folders.rootOf(location);
        if (root != null) {
            Files.deleteIfExists(root.resolve(path));
        }
    }

    private static String withoutExtension(GeneratedFile file) {
        return file.path().substring(0, file.path().lastIndexOf('.'));
    }
}
