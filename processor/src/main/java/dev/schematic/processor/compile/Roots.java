package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.schematic.processor.read.java.element.HostCompiler;
import dev.schematic.processor.read.java.element.SourceFile;
import dev.schematic.processor.read.java.element.SourceParser;
import dev.schematic.processor.read.java.element.Sources;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Collects the top-level classes and the packages that are being compiled, and waits until javac has written them.
 *
 * <p>The rounds may not present them all: javac passes over us in a round whose annotations an earlier processor has
 * claimed, as Lombok does. But it enters every file again before the next.
 */
public final class Roots implements TaskListener {
    private final HostCompiler compiler;
    private final @Nullable Trees trees;

    /** Those that javac was given. It may find others on the source path, and need not write them. */
    private final Set<String> given = new TreeSet<>();

    private final Map<String, JavaFileObject> files = new HashMap<>();
    private final Set<String> generated = new HashSet<>();
    private final Map<String, CompilationUnitTree> unanalyzed = new HashMap<>();
    private final Set<CompilationUnitTree> entering = new LinkedHashSet<>();
    private @Nullable Consumer<Sources> action;
    private boolean awaitsFiles;
    private boolean isOver;
    private boolean isAnalyzed;

    public Roots(ProcessingEnvironment environment) {
        compiler = new HostCompiler(environment);
        trees = compiler.trees();
        if (trees != null) {
            JavacTask.instance(compiler.unwrapped()).addTaskListener(this);
        }
    }

    /** The names of the classes and packages that the compiler was given, as sources or by name. */
    public Set<String> given() {
        return given;
    }

    public void addThoseOf(RoundEnvironment round) {
        for (Element root : round.getRootElements()) {
            if (root instanceof TypeElement || root instanceof PackageElement) {
                given.add(Sources.nameOf(root));
                Path file = trees == null ? compiler.fileOf(root) : null;
                if (file != null) {
                    files.put(Sources.nameOf(root), SourceParser.open(file, UTF_8));
                }
            }
        }
        isOver = round.processingOver();
    }

    /** Runs the action unless the compilation fails. Another compiler does not tell when it is done, so there it runs at once. */
    public void whenCompiled(Consumer<Sources> last) {
        if (trees == null) {
            last.accept(new Sources(given, files, UTF_8, false));
        } else {
            action = last;
        }
    }

    @Override
    public void started(TaskEvent event) {
        if (event.getKind() == TaskEvent.Kind.ENTER) {
            CompilationUnitTree unit = event.getCompilationUnit();
            for (String name : namesIn(unit)) {
                files.put(name, unit.getSourceFile());
                if (!isAnalyzed) {
                    unanalyzed.put(name, unit);
                }
            }
            if (awaitsFiles) {
                entering.add(unit);
            }
        }
    }

    @Override
    public void finished(TaskEvent event) {
        switch (event.getKind()) {
            case ANNOTATION_PROCESSING_ROUND -> awaitsFiles = !isOver;
            case ENTER -> finishEntering(event.getCompilationUnit());
            case ANALYZE -> {
                isAnalyzed = true;
                unanalyzed.clear();
            }
            case GENERATE -> {
                CompilationUnitTree unit = event.getCompilationUnit();
                namesIn(unit).forEach(name -> files.put(name, unit.getSourceFile()));
                generated.add(event.getTypeElement().getQualifiedName().toString());
            }
            case COMPILATION -> finishCompilation();
            default -> {}
        }
    }

    /** All given files are begun before the first is finished. One that javac finds on the source path is finished in between. */
    private void finishEntering(CompilationUnitTree unit) {
        if (!entering.isEmpty() && entering.iterator().next().equals(unit)) {
            entering.forEach(each -> given.addAll(namesIn(each)));
            entering.clear();
            awaitsFiles = false;
        }
        entering.remove(unit);
    }

    private void finishCompilation() {
        if (action == null || trees == null) {
            return;
        }
        // A package without annotations gets no class file.
        boolean isWritten = given.stream()
                .allMatch(name ->
                        generated.contains(name) || !files.containsKey(name) || name.endsWith(Sources.PACKAGE_INFO));
        // Nothing is analyzed with -proc:only, nor when a declaration names a class that is missing.
        if (isWritten || (!isAnalyzed && !UnresolvedNames.existIn(new HashSet<>(unanalyzed.values()), trees))) {
            Set<String> compiling = new TreeSet<>(files.keySet());
            compiling.removeIf(name -> !given.contains(name) && !generated.contains(name));
            action.accept(new Sources(compiling, files, encoding(), isWritten));
        }
    }

    /** That of {@code -encoding}, which only a file's reader tells. */
    private Charset encoding() {
        for (JavaFileObject file : files.values()) {
            try (Reader reader = file.openReader(true)) {
                if (reader instanceof InputStreamReader decoding) {
                    return Charset.forName(decoding.getEncoding());
                }
            } catch (IOException | UnsupportedOperationException inMemory) {
                // The next may be on the disk.
            }
        }
        return UTF_8;
    }

    private static List<String> namesIn(CompilationUnitTree unit) {
        List<String> names = SourceFile.classesOf(unit);
        if (unit.getPackageName() != null
                && unit.getSourceFile().isNameCompatible("package-info", JavaFileObject.Kind.SOURCE)) {
            names.add(unit.getPackageName() + Sources.PACKAGE_INFO);
        }
        return names;
    }
}
