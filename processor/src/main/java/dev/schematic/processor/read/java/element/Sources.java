package dev.schematic.processor.read.java.element;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.net.URI;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The source code of this compilation, as far as the compiler shows it. Only javac has syntax trees. */
public final class Sources {
    private final @Nullable Trees trees;
    private final Set<String> rootNames;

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

    /** The file that declares a class or package; null where that is not known. */
    public @Nullable Path fileOf(Element element) {
        TreePath path = trees == null ? null : trees.getPath(element);
        URI uri =
                path == null ? null : path.getCompilationUnit().getSourceFile().toUri();
        return uri != null && "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    }
}
