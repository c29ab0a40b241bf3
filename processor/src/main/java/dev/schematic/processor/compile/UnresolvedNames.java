package dev.schematic.processor.compile;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Looks for a name in an import or a declaration that javac could not resolve. */
final class UnresolvedNames extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Trees trees;
    private boolean found;

    private UnresolvedNames(Trees trees) {
        this.trees = trees;
    }

    static boolean existIn(Set<CompilationUnitTree> files, Trees trees) {
        UnresolvedNames scanner = new UnresolvedNames(trees);
        files.forEach(file -> scanner.scan(new TreePath(file), null));
        return scanner.found;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
            TypeMirror type = trees.getTypeMirror(new TreePath(getCurrentPath(), tree));
            found |= type != null && type.getKind() == TypeKind.ERROR;
        }
        return found || tree instanceof BlockTree ? null : super.scan(tree, null);
    }
}
