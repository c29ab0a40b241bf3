package dev.schematic.processor.read.java.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ModuleElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Reads class files from wherever the compiler has them, each once. */
final class ClassFiles {

    private final JavaClasses classes;
    private final Map<String, byte[]> known = new HashMap<>();

    ClassFiles(JavaClasses classes) {
        this.classes = classes;
    }

    byte @Nullable [] read(String internalName) {
        return known.computeIfAbsent(internalName, name -> {
            byte[] bytes = find(name);
            return bytes == null || bytes.length <= ClassFile.MAJOR_VERSION_OFFSET
                    ? null
                    : ClassFile.withKnownVersion(bytes);
        });
    }

    private byte @Nullable [] find(String internalName) {
        String file = internalName + ".class";
        if (internalName.startsWith("java/")) {
            return inJdk(file);
        }
        Sources sources = classes.sources();
        String topLevel = topLevelOf(internalName.replace('/', '.'));
        if (sources.isOutdated(topLevel) || classes.isLeftover(topLevel)) {
            return null;
        } else if (sources.compiling().contains(topLevel)) {
            return justWritten(file, sources.pathOf(topLevel));
        }
        byte[] bytes = classes.folders().find(StandardLocation.CLASS_PATH, "", file);
        bytes = bytes != null ? bytes : classes.folders().find(StandardLocation.CLASS_OUTPUT, "", file);
        bytes = bytes != null ? bytes : inJdk(file);
        return bytes != null ? bytes : inModuleOf(topLevel, file);
    }

    /** A top-level class may have a dollar sign in its own name. */
    private String topLevelOf(String binaryName) {
        int first = binaryName.indexOf('$', binaryName.lastIndexOf('.') + 2);
        for (int end = first; end > 0; end = binaryName.indexOf('$', end + 1)) {
            if (classes.sources().isOwn(binaryName.substring(0, end))) {
                return binaryName.substring(0, end);
            }
        }
        return first < 0 || classes.sources().isOwn(binaryName) ? binaryName : binaryName.substring(0, first);
    }

    private byte @Nullable [] justWritten(String file, @Nullable Path source) {
        byte[] bytes = classes.folders().find(StandardLocation.CLASS_OUTPUT, "", file);
        try {
            // Without -d, javac puts each class beside its source.
            return bytes != null || source == null
                    ? bytes
                    : Files.readAllBytes(source.resolveSibling(file.substring(file.lastIndexOf('/') + 1)));
        } catch (IOException notThere) {
            return null;
        }
    }

    private byte @Nullable [] inModuleOf(String topLevel, String file) {
        JavaClass type = SourceVersion.isName(topLevel) ? classes.find(topLevel) : null;
        ModuleElement module = type == null ? null : classes.elements().getModuleOf(type.element());
        return module == null || module.isUnnamed()
                ? null
                : classes.folders().find(StandardLocation.MODULE_PATH, module.getQualifiedName() + "/", file);
    }

    private static byte @Nullable [] inJdk(String file) {
        try (InputStream in = ClassLoader.getPlatformClassLoader().getResourceAsStream(file)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
