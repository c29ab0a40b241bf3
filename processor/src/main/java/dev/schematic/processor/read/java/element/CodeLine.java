package dev.schematic.processor.read.java.element;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A line in the code of a member, as the place of a message. */
public record CodeLine(JavaMember member, int line) {
    /** Prints at the line where javac has a tree for it. Returns false if it printed nothing. */
    public boolean print(Diagnostic.Kind kind, String message) {
        Sources sources = member.owner().classes().sources();
        Trees trees = sources.trees();
        TreePath path = member.owner().isSource() ? sources.pathOf(member.element()) : null;
        if (trees == null || path == null) {
            return false;
        }
        CompilationUnitTree file = path.getCompilationUnit();
        List<Tree> onLine = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                boolean isName = tree instanceof MemberSelectTree || tree instanceof IdentifierTree;
                long end = isName ? trees.getSourcePositions().getEndPosition(file, tree) : -1;
                if (end > 0 && file.getLineMap().getLineNumber(end - 1) == line) {
                    onLine.add(tree);
                }
                return super.scan(tree, null);
            }
        }.scan(path.getLeaf(), null);
        if (!onLine.isEmpty()) {
            trees.printMessage(kind, message, onLine.get(0), file);
        }
        return !onLine.isEmpty();
    }

    @Override
    public String toString() {
        return member.describe();
    }
}
