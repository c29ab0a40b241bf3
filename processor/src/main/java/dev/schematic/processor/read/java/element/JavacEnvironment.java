package dev.schematic.processor.read.java.element;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Finds javac's own environment, which its tree and task APIs insist on. */
public final class JavacEnvironment {
    private JavacEnvironment() {}

    /** Whether Gradle runs this compilation. It wraps the environment of a processor that may be incremental. */
    public static boolean isGradles(ProcessingEnvironment environment) {
        return environment.getClass().getName().startsWith("org.gradle.");
    }

    public static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
        return isGradles(environment) ? unwrapGradles(environment) : unwrapIntelliJs(environment);
    }

    private static ProcessingEnvironment unwrapGradles(ProcessingEnvironment environment) {
        try {
            java.lang.reflect.Field delegate = environment.getClass().getDeclaredField("delegate");
            delegate.setAccessible(true);
            return (ProcessingEnvironment) delegate.get(environment);
        } catch (ReflectiveOperationException otherVersion) {
            return environment;
        }
    }

    /** IntelliJ IDEA's build hands processors a proxy, and offers this way to see through it. */
    private static ProcessingEnvironment unwrapIntelliJs(ProcessingEnvironment environment) {
        if (!java.lang.reflect.Proxy.isProxyClass(environment.getClass())) {
            return environment;
        }
        try {
            Object unwrapped = environment
                    .getClass()
                    .getClassLoader()
                    .loadClass("org.jetbrains.jps.javac.APIWrappers")
                    .getMethod("unwrap", Class.class, Object.class)
                    .invoke(null, ProcessingEnvironment.class, environment);
            return unwrapped instanceof ProcessingEnvironment real ? real : environment;
        } catch (ReflectiveOperationException otherProxy) {
            return environment;
        }
    }

    /** Null under another compiler. */
    public static @Nullable Trees treesOf(ProcessingEnvironment environment) {
        try {
            return Trees.instance(unwrap(environment));
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return null;
        }
    }

    /** The file that declares a class or a package, during the rounds; null where that is not known. */
    public static @Nullable Path fileOf(Element element, ProcessingEnvironment environment) {
        Trees trees = treesOf(environment);
        if (trees == null) {
            return fileByEcj(element);
        }
        TreePath path = trees.getPath(element);
        URI uri =
                path == null ? null : path.getCompilationUnit().getSourceFile().toUri();
        return uri != null && "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    }

    private static @Nullable Path fileByEcj(Element element) {
        try {
            Object name = element.getClass().getMethod("getFileName").invoke(element);
            Path file = name instanceof String text && text.endsWith(".java")
                    ? Path.of(text).toAbsolutePath()
                    : null;
            return file != null && Files.isRegularFile(file) ? file : null;
        } catch (ReflectiveOperationException | InvalidPathException otherCompiler) {
            return null;
        }
    }
}
