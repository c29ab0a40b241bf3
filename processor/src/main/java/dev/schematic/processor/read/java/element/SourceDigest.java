package dev.schematic.processor.read.java.element;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;

/** Sums up the text of a source file, without the methods or the bodies that were not read. */
public final class SourceDigest {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final CompilationUnitTree file;
    private final SourcePositions positions;
    private final String text;
    private final Reach reach;
    private final boolean keepsLines;
    private final JavaClasses classes;
    private long hash = FNV_OFFSET;
    private int position;

    private SourceDigest(
            JavaClasses classes,
            CompilationUnitTree file,
            SourcePositions positions,
            String text,
            Reach reach,
            boolean keepsLines) {
        this.classes = classes;
        this.file = file;
        this.positions = positions;
        this.text = text;
        this.reach = reach;
        this.keepsLines = keepsLines;
    }

    /**
     * Of the file of a class that is being compiled. Empty where the text that the compiler parsed is not to be had.
     *
     * @param keepsLines whether it matters on which line something is
     */
    public static String of(JavaClass javaClass, Reach reach, boolean keepsLines) {
        Sources sources = javaClass.classes().sources();
        Trees trees = sources.trees();
        TreePath path = sources.pathOf(javaClass.element());
        if (trees == null || path == null) {
            return "";
        }
        try {
            CompilationUnitTree file = path.getCompilationUnit();
            return new SourceDigest(
                            javaClass.classes(),
                            file,
                            trees.getSourcePositions(),
                            file.getSourceFile().getCharContent(true).toString(),
                            reach,
                            keepsLines)
                    .digest();
        } catch (IOException unreadable) {
            return "";
        }
    }

    private String digest() {
        int end = 0;
        for (Tree declaration : file.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                end = (int) positions.getEndPosition(file, type);
                // The file may have been saved again since it was parsed.
                if (!isAt('}', end - 1)) {
                    return "";
                }
                leaveOutUnread(type);
            }
        }
        keep(Math.min(position, end), end);
        return Long.toHexString(hash);
    }

    private void leaveOutUnread(ClassTree type) {
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree nested) {
                leaveOutUnread(nested);
            } else if (member instanceof MethodTree method
                    && method.getBody() != null
                    && !reach.includesBodyOf(classes.textOf(method.getName()))) {
                int start = (int) positions.getStartPosition(file, method.getBody());
                int end = (int) positions.getEndPosition(file, method.getBody());
                // What another processor added has the position of something else.
                if (start >= position && end > start && isAt('{', start) && isAt('}', end - 1)) {
                    leaveOut(
                            reach.members()
                                    ? start
                                    : Math.max(
                                            position, Math.min(start, (int) positions.getStartPosition(file, method))),
                            end);
                }
            }
        }
    }

    private void leaveOut(int start, int end) {
        int first = position;
        int last = start;
        while (!reach.members() && first < last && Character.isWhitespace(text.charAt(first))) {
            first++;
        }
        while (!reach.members() && first < last && Character.isWhitespace(text.charAt(last - 1))) {
            last--;
        }
        keep(first, last);
        for (int i = start; keepsLines && !reach.bodies().isEmpty() && i < end; i++) {
            if (text.charAt(i) == '\n') {
                keep(i, i + 1);
            }
        }
        position = end;
    }

    private void keep(int start, int end) {
        long sum = hash;
        for (int i = start; i < end; i++) {
            sum = (sum ^ text.charAt(i)) * FNV_PRIME;
        }
        hash = sum;
    }

    private boolean isAt(char expected, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) == expected;
    }
}
