package dev.schematic.processor.read.java.element;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileManager.Location;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Asks the compiler for its jars and folders. A processor's API finds only the first file of a known name, so it cannot
 * list sub-packages, or the auto-configurations of each jar. The compiler's file manager can, but has to be reached by
 * reflection.
 */
final class CompilerClassPath {
    private static final String JAVAC = "com.sun.tools.javac.";

    private CompilerClassPath() {}

    /** The module path and the class path, in order. Null where the compiler does not tell. */
    static @Nullable List<Path> of(ProcessingEnvironment environment) {
        try {
            StandardJavaFileManager files = unwrap(fileManagerOf(JavacEnvironment.unwrap(environment)));
            List<Path> entries = new ArrayList<>();
            if (files.hasLocation(StandardLocation.MODULE_PATH)) {
                for (Set<Location> modules : files.listLocationsForModules(StandardLocation.MODULE_PATH)) {
                    modules.forEach(module -> add(files.getLocation(module), entries));
                }
            }
            add(files.getLocation(StandardLocation.CLASS_PATH), entries);
            return entries;
        } catch (ReflectiveOperationException | IOException | RuntimeException otherCompiler) {
            return null;
        }
    }

    private static void add(@Nullable Iterable<? extends File> files, List<Path> entries) {
        if (files != null) {
            files.forEach(file -> entries.add(file.toPath().toAbsolutePath().normalize()));
        }
    }

    private static Object fileManagerOf(ProcessingEnvironment environment) throws ReflectiveOperationException {
        Class<?> type = environment.getClass();
        if (!type.getName().startsWith(JAVAC)) {
            // ECJ's batch compiler offers it.
            return type.getMethod("getFileManager").invoke(environment);
        }
        return JavacInternals.componentOf(environment, JavaFileManager.class);
    }

    /** Lombok wraps the file manager in one of its own, which tells no paths. */
    private static StandardJavaFileManager unwrap(Object manager) throws ReflectiveOperationException {
        if (manager instanceof StandardJavaFileManager standard) {
            return standard;
        }
        for (Class<?> type = manager.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (JavaFileManager.class.isAssignableFrom(field.getType())) {
                    return unwrap(
                            JavacInternals.call(JavacInternals.lookupIn(type).unreflectGetter(field), manager));
                }
            }
        }
        throw new NoSuchFieldException(manager.getClass().getName());
    }
}
