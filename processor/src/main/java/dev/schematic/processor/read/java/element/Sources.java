package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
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
        TreePath path = pathOf(element);
        URI uri =
                path == null ? null : path.getCompilationUnit().getSourceFile().toUri();
        return uri != null && "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    }
}
