package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Parses the project's files for which the compiler has no tree: those that a partial compilation leaves alone, and
 * all of them under ECJ. So no code has to be kept in the state.
 */
final class SourceParser {
    private record Parsed(CompilationUnitTree file, SourcePositions positions) {}

    /** Setting up a compiler costs as much as parsing dozens of files, so past this many a folder is parsed at once. */
    private static final int MOST_ALONE = 3;

    private final Collection<Path> projectFiles;
    private final @Nullable JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final Map<Path, Optional<Parsed>> parsed = new HashMap<>();
    private @Nullable StandardJavaFileManager fileManager;

    SourceParser(Collection<Path> projectFiles) {
        this.projectFiles = projectFiles;
    }

    /** Null where the file cannot be read, no longer declares the class, or the Java runtime has no compiler. */
    @Nullable
    ClassSyntax syntaxOf(JavaClass javaClass, Path path) {
        if (!parsed.containsKey(path)) {
            parse(withNeighbours(path));
        }
        Parsed source = requireNonNull(parsed.get(path)).orElse(null);
        ClassTree tree = source == null ? null : find(javaClass.element(), source.file());
        return source == null || tree == null
                ? null
                : new ClassSyntax(javaClass, tree, source.file(), source.positions());
    }

    private static @Nullable ClassTree find(TypeElement type, CompilationUnitTree file) {
        List<? extends Tree> siblings = file.getTypeDecls();
        if (type.getEnclosingElement() instanceof TypeElement outer) {
            ClassTree around = find(outer, file);
            siblings = around == null ? List.of() : around.getMembers();
        }
        for (Tree sibling : siblings) {
            if (sibling instanceof ClassTree tree
                    && tree.getSimpleName().toString().contentEquals(type.getSimpleName())) {
                return tree;
            }
        }
        return null;
    }

    private Set<Path> withNeighbours(Path path) {
        Set<Path> batch = new LinkedHashSet<>(List.of(path));

        for (Path other : parsed.size() < MOST_ALONE ? List.<Path>of() : projectFiles) {
            if (!parsed.containsKey(other) && Objects.equals(other.getParent(), path.getParent())) {
                batch.add(other);
            }
        }
        return batch;
    }

    private void parse(Set<Path> paths) {
        Map<URI, Path> byUri = new HashMap<>();
        List<JavaFileObject> files = new ArrayList<>();
        for (Path path : paths) {
            parsed.put(path, Optional.empty());
            JavaFileObject file = read(path);
            if (file != null) {
                files.add(file);
                byUri.put(file.toUri(), path);
            }
        }
        if (compiler == null || files.isEmpty()) {
            return;
        } else if (fileManager == null) {
            fileManager = compiler.getStandardFileManager(null, null, UTF_8);
        }
        // Faults of a file are for the compilation that is given it to report.
        JavacTask task = (JavacTask)
                compiler.getTask(Writer.nullWriter(), fileManager, fault -> {}, List.of("-proc:none"), null, files);
        try {
            for (CompilationUnitTree file : task.parse()) {
                parsed.put(
                        requireNonNull(byUri.get(file.getSourceFile().toUri())),
                        Optional.of(new Parsed(file, Trees.instance(task).getSourcePositions())));
            }
        } catch (IOException unreadable) {
            // Their code stays unknown, as that of a library is.
        }
    }

    private static @Nullable JavaFileObject read(Path path) {
        try {
            String text = new String(Files.readAllBytes(path), UTF_8);
            return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
                @Override
                public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return text;
                }
            };
        } catch (IOException unreadable) {
            return null;
        }
    }
}
