package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private final @Nullable JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final Map<Path, Optional<Parsed>> parsed = new HashMap<>();
    private @Nullable StandardJavaFileManager fileManager;

    /** Null where the file cannot be read, no longer declares the class, or the Java runtime has no compiler. */
    @Nullable
    ClassSyntax syntaxOf(JavaClass javaClass, Path path) {
        Parsed source = parsed.computeIfAbsent(path, this::parse).orElse(null);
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

    private Optional<Parsed> parse(Path path) {
        if (compiler == null) {
            return Optional.empty();
        }
        if (fileManager == null) {
            fileManager = compiler.getStandardFileManager(null, null, UTF_8);
        }
        try {
            String text = new String(Files.readAllBytes(path), UTF_8);
            JavaFileObject file = new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
                @Override
                public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return text;
                }
            };
            // Faults of the file are for the compilation that is given it to report.
            JavacTask task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(), fileManager, fault -> {}, List.of("-proc:none"), null, List.of(file));
            return Optional.of(new Parsed(
                    task.parse().iterator().next(), Trees.instance(task).getSourcePositions()));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
