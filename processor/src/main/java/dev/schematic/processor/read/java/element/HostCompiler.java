package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The compiler that runs the processor. All that its API does not tell, and that takes reflection, is asked here. */
public record HostCompiler(ProcessingEnvironment environment) {
    private static final String JAVAC = "com.sun.tools.javac.";

    public CompilerFolders folders() {
        return new CompilerFolders(environment.getFiler());
    }

    /** Whether Gradle runs this compilation. It wraps the environment of a processor that may be incremental. */
    public boolean isGradles() {
        return environment.getClass().getName().startsWith("org.gradle.");
    }

    /** The compiler's own environment, which javac's tree and task APIs insist on. */
    public ProcessingEnvironment unwrapped() {
        Class<?> type = environment.getClass();
        try {
            Object inner = environment;
            if (isGradles()) {
                Field delegate = type.getDeclaredField("delegate");
                delegate.setAccessible(true);
                inner = delegate.get(environment);
            } else if (Proxy.isProxyClass(type)) {
                // IntelliJ IDEA's build hands processors a proxy, and offers this way to see through it.
                inner = type.getClassLoader()
                        .loadClass("org.jetbrains.jps.javac.APIWrappers")
                        .getMethod("unwrap", Class.class, Object.class)
                        .invoke(null, ProcessingEnvironment.class, environment);
            }
            return inner instanceof ProcessingEnvironment real ? real : environment;
        } catch (ReflectiveOperationException otherWrapper) {
            return environment;
        }
    }

    /** Null unless it is javac. */
    public @Nullable Trees trees() {
        try {
            return Trees.instance(unwrapped());
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return null;
        }
    }

    /** The file that declares a class or a package, during the rounds; null where that is not known. */
    public @Nullable Path fileOf(Element element) {
        Trees trees = trees();
        if (trees != null) {
            TreePath path = trees.getPath(element);
            JavaFileObject file =
                    path == null ? null : path.getCompilationUnit().getSourceFile();
            return file == null ? null : CompilerFolders.pathOf(file.toUri());
        }
        try {
            // ECJ's elements offer it.
            Object name = element.getClass().getMethod("getFileName").invoke(element);
            Path file = name instanceof String text && text.endsWith(".java") ? Path.of(text) : null;
            return file != null && Files.isRegularFile(file) ? file.toAbsolutePath() : null;
        } catch (ReflectiveOperationException | InvalidPathException otherCompiler) {
            return null;
        }
    }

    /** Whether javac was given {@code -Werror}. False where it does not tell. */
    public boolean failsOnWarnings() {
        try {
            Object context = context();
            Class<?> type = Class.forName(
                    JAVAC + "util.Options", false, context.getClass().getClassLoader());
            Object options = call(type.getMethod("instance", context.getClass()), context);
            return (Boolean) call(type.getMethod("isSet", String.class), options, "-Werror");
        } catch (ReflectiveOperationException | RuntimeException otherCompiler) {
            return false;
        }
    }

    /**
     * The module path and the class path, in order, but for the class output. Null where the compiler does not tell. A
     * processor's API finds only the first file of a known name, so it cannot list sub-packages, or the
     * auto-configurations of each jar.
     */
    @Nullable
    List<Path> classPath() {
        try {
            StandardJavaFileManager files = standardIn(fileManager());
            List<Location> locations = new ArrayList<>();
            if (files.hasLocation(StandardLocation.MODULE_PATH)) {
                files.listLocationsForModules(StandardLocation.MODULE_PATH).forEach(locations::addAll);
            }
            locations.add(StandardLocation.CLASS_PATH);
            List<Path> entries = new ArrayList<>();
            for (Location location : locations) {
                for (File file : requireNonNullElse(files.getLocation(location), List.<File>of())) {
                    entries.add(file.toPath().toAbsolutePath().normalize());
                }
            }
            Path output = folders().classOutput();
            return entries.stream().filter(entry -> !entry.equals(output)).toList();
        } catch (ReflectiveOperationException | IOException | RuntimeException otherCompiler) {
            return null;
        }
    }

    private Object fileManager() throws ReflectiveOperationException {
        ProcessingEnvironment own = unwrapped();
        if (!own.getClass().getName().startsWith(JAVAC)) {
            // ECJ's batch compiler offers it.
            return own.getClass().getMethod("getFileManager").invoke(own);
        }
        Object context = context();
        return call(context.getClass().getMethod("get", Class.class), context, JavaFileManager.class);
    }

    /** Lombok wraps the file manager in one of its own, which tells no paths. */
    private static StandardJavaFileManager standardIn(Object manager) throws ReflectiveOperationException {
        if (manager instanceof StandardJavaFileManager standard) {
            return standard;
        }
        for (Class<?> type = manager.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (JavaFileManager.class.isAssignableFrom(field.getType())) {
                    return standardIn(call(lookupIn(type).unreflectGetter(field), manager));
                }
            }
        }
        throw new NoSuchFieldException(manager.getClass().getName());
    }

    private Object context() throws ReflectiveOperationException {
        ProcessingEnvironment javacs = unwrapped();
        return call(javacs.getClass().getMethod("getContext"), javacs);
    }

    private static Object call(Method method, Object... arguments) throws ReflectiveOperationException {
        return call(lookupIn(method.getDeclaringClass()).unreflect(method), arguments);
    }

    private static Object call(MethodHandle handle, Object... arguments) throws ReflectiveOperationException {
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable refused) {
            throw new ReflectiveOperationException(refused);
        }
    }

    /** The compiler's packages are not exported. Unlike {@code Unsafe}, this prints no warning. */
    private static Lookup lookupIn(Class<?> type) throws ReflectiveOperationException {
        Class<?> factoryClass = Class.forName("sun.reflect.ReflectionFactory");
        Object factory = factoryClass.getMethod("getReflectionFactory").invoke(null);
        Method maker = factoryClass.getMethod("newConstructorForSerialization", Class.class, Constructor.class);
        Object constructor = maker.invoke(factory, Lookup.class, Lookup.class.getDeclaredConstructor(Class.class));
        return (Lookup) ((Constructor<?>) constructor).newInstance(type);
    }
}
