package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The source code of this compilation, as far as the compiler shows it. Only javac has syntax trees. */
public final class Sources {
    private final @Nullable Trees trees;
    private final Set<String> rootNames;
    private final Map<Element, TreePath> paths = new HashMap<>();
    private final Map<String, Path> earlierFiles = new HashMap<>();
    private @Nullable SourceParser parser;

    /** @param rootNames the top-level classes that the rounds presented */
    public Sources(ProcessingEnvironment environment, Set<String> rootNames) {
        this.trees = treesOf(environment);
        this.rootNames = rootNames;
    }

    private static @Nullable Trees treesOf(ProcessingEnvironment environment) {
        try {
            return Trees.instance(JavacEnvironment.unwrap(environment));
        } catch (IllegalArgumentException | LinkageError notJavac) {
            return null;
        }
    }

    public @Nullable Trees trees() {
        return trees;
    }

    public Set<String> rootNames() {
        return rootNames;
    }

    boolean contains(TypeElement element) {
        TypeElement outermost = element;
        while (outermost.getEnclosingElement() instanceof TypeElement outer) {
            outermost = outer;
        }
        // A class that javac found on the source path, or in a round that another processor claimed, is no root.
        return rootNames.contains(outermost.getQualifiedName().toString())
                || (trees != null && trees.getTree(outermost) != null);
    }

    /** Null for what has no source. javac searches the whole file for each element, so a file's classes are noted together. */
    public @Nullable TreePath pathOf(Element element) {
        TreePath path = paths.get(element);
        if (path == null && trees != null) {
            path = trees.getPath(element);
            if (path != null && element instanceof TypeElement) {
                noteClasses(
                        trees,
                        new TreePath(path.getCompilationUnit()),
                        path.getCompilationUnit().getTypeDecls());
            }
        }
        return path;
    }

    private void noteClasses(Trees trees, TreePath parent, List<? extends Tree> children) {
        for (Tree child : children) {
            if (child instanceof ClassTree declaration) {
                TreePath path = new TreePath(parent, child);
                paths.put(trees.getElement(path), path);
                noteClasses(trees, path, declaration.getMembers());
            }
        }
    }

    /** The file that declares a class or package; null where that is not known. */
    public @Nullable Path fileOf(Element element) {
        if (trees == null) {
            return fileByEcj(element);
        }
        TreePath path = pathOf(element);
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

    /** Notes the source file of a class that an earlier compilation left behind. */
    public void addEarlier(String className, Path file) {
        earlierFiles.put(className, file);
    }

    /** The source file of one of the project's classes, whether it is being compiled or not; null if it is not known. */
    public @Nullable Path fileOf(JavaClass javaClass) {
        Path earlier = earlierFiles.get(javaClass.name());
        return earlier == null && javaClass.isSource() ? fileOf(javaClass.element()) : earlier;
    }

    @Nullable
    ClassSyntax syntaxOf(JavaClass javaClass) {
        TreePath path = javaClass.isSource() ? pathOf(javaClass.element()) : null;
        if (path != null && trees != null) {
            return new ClassSyntax(
                    javaClass, (ClassTree) path.getLeaf(), path.getCompilationUnit(), trees.getSourcePositions());
        }
        Path file = fileOf(javaClass);
        if (file == null) {
            return null;
        } else if (parser == null) {
            parser = new SourceParser(earlierFiles.values());
        }
        return parser.syntaxOf(javaClass, file);
    }
}
