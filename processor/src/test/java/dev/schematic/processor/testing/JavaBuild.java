package dev.schematic.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.schematic.processor.SchematicProcessor;
import dev.schematic.processor.SchematicProcessorClaims;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A small project on disk that real javac compiles with our processor, as often as a test likes. */
public final class JavaBuild {
    /** On one line, so that a message's line is that of the test's text. */
    private static final String IMPORTS =
            "import dev.schematic.*; import java.math.*; import java.time.*; import java.util.*; "
                    + "import com.fasterxml.jackson.annotation.*; import org.jspecify.annotations.*; ";

    private final Path root;
    private final List<String> arguments = new ArrayList<>(List.of("-parameters", "-encoding", "UTF-8"));
    private final List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    private final Set<Path> sources = new TreeSet<>();

    public JavaBuild(Path root) {
        this.root = root;
    }

    /** What a compilation said. Each message is {@code File.java:LINE: kind: text}, or without the place. */
    public record Result(boolean succeeded, List<String> messages) {
        /** Fails unless it succeeded without a word. */
        public void assertClean() {
            assertThat(messages).isEmpty();
            assertThat(succeeded).isTrue();
        }
    }

    /** Declares the package of the file's folder and imports the everyday ones, unless the text has a package. */
    public static String complete(String path, String text) {
        boolean whole =
                Pattern.compile("(?m)^package ").matcher(text).find() || !path.endsWith(".java") || !path.contains("/");
        return whole
                ? text
                : "package " + path.substring(0, path.lastIndexOf('/')).replace('/', '.') + "; " + IMPORTS + text;
    }

    /** Lombok's processors, which are not public classes. */
    public static List<Processor> lombok() {
        return ServiceLoader.load(Processor.class).stream()
                .filter(provider -> provider.type().getName().startsWith("lombok."))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    public Path root() {
        return root;
    }

    public Path classes() {
        return root.resolve("classes");
    }

    public JavaBuild source(String path, String text) {
        Path file = write("src/" + path, complete(path, text));
        if (path.endsWith(".java")) {
            sources.add(file);
        }
        return this;
    }

    public Path write(String path, String text) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            return Files.writeString(root.resolve(path), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void deleteSource(String path) throws IOException {
        sources.remove(root.resolve("src/" + path));
        Files.delete(root.resolve("src/" + path));
    }

    public JavaBuild option(String name, Object value) {
        return argument("-Aschematic." + name + "=" + value);
    }

    public JavaBuild argument(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    public JavaBuild withoutParameterNames() {
        arguments.remove("-parameters");
        return this;
    }

    public JavaBuild dependOn(Path entry) {
        classPath.add(entry.toString());
        return this;
    }

    /** Takes the tests' own libraries off the class path. */
    public JavaBuild isolate() {
        classPath.remove(System.getProperty("java.class.path"));
        return this;
    }

    /** Compiles every source. */
    public Result compile() {
        return compileWith(List.of(new SchematicProcessor(), new SchematicProcessorClaims()));
    }

    /** Compiles these sources against the classes of the rest, as an IDE does. */
    public Result compileOnly(Collection<String> paths) {
        return compileOnly(paths, List.of(new SchematicProcessor()));
    }

    public Result compileOnly(Collection<String> paths, List<? extends Processor> processors) {
        return run(paths.stream().map(path -> root.resolve("src/" + path)).toList(), processors);
    }

    public Result compileWith(List<? extends Processor> processors) {
        return run(sources, processors);
    }

    /** Packs the class output, and gives the file back. */
    public Path jar(Path file) {
        int exitCode = java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        file.toString(),
                        "-C",
                        classes().toString(),
                        ".");
        assertThat(exitCode).isEqualTo(0);
        return file;
    }

    /** A generated file in the class output. */
    public String generated(String name) {
        return read("classes/schematics/" + name);
    }

    public String read(String path) {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that is in the class output's {@code schematics} folder, for a {@link Judge}. */
    public List<GeneratedFile> generatedFiles() {
        return filesIn(classes().resolve("schematics"));
    }

    public static List<GeneratedFile> filesIn(Path folder) {
        try (Stream<Path> walk = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            List<GeneratedFile> files = new ArrayList<>();
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                files.add(new GeneratedFile(
                        folder.relativize(file).toString().replace('\\', '/'), Files.readString(file)));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public URLClassLoader classLoader() throws IOException {
        return new URLClassLoader(
                new URL[] {classes().toUri().toURL()}, getClass().getClassLoader());
    }

    private Result run(Collection<Path> files, List<? extends Processor> processors) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, Locale.ROOT, null)) {
            Files.createDirectories(classes());
            List<String> all =
                    new ArrayList<>(List.of("-d", classes().toString(), "-Xmaxerrs", "1000", "-Xmaxwarns", "1000"));
            all.addAll(List.of("-cp", classes() + File.pathSeparator + String.join(File.pathSeparator, classPath)));
            all.addAll(arguments);
            JavaCompiler.CompilationTask task =
                    javac.getTask(null, manager, collector, all, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(processors);
            boolean succeeded = task.call();
            return new Result(
                    succeeded,
                    collector.getDiagnostics().stream()
                            .filter(found -> found.getKind() != Diagnostic.Kind.NOTE
                                    || found.getMessage(null).contains("[schematic:explanation]"))
                            .map(JavaBuild::describe)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
        String place = diagnostic.getSource() == null
                ? ""
                : Path.of(diagnostic.getSource().getName()).getFileName() + ":" + diagnostic.getLineNumber() + ": ";
        return place + diagnostic.getKind().name().toLowerCase(Locale.ROOT) + ": " + diagnostic.getMessage(Locale.ROOT);
    }
}
