package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** A parsed source file, for what class files lack: positions and {@code @SuppressWarnings}. */
public final class SourceFile {
    private final CompilationUnitTree unit;
    private final Trees trees;
    private final Map<Tree, Map<String, List<Tree>>> membersByName = new HashMap<>();

    SourceFile(CompilationUnitTree unit, Trees trees) {
        this.unit = unit;
        this.trees = trees;
    }

    /** Whether it has a top-level class of this qualified name. */
    boolean declares(String className) {
        return classesOf(unit).contains(className);
    }

    static String packagePrefixOf(CompilationUnitTree unit) {
        return unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    }

    /** The qualified names of a file's top-level classes. */
    public static List<String> classesOf(CompilationUnitTree unit) {
        List<String> names = new ArrayList<>(1);
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                names.add(packagePrefixOf(unit) + type.getSimpleName());
            }
        }
        return names;
    }

    /** Null for what is not written here, such as a method that Lombok or the compiler adds. */
    private @Nullable TreePath declarationOf(Element element) {
        if (element instanceof PackageElement) {
            return unit.getPackage() == null ? null : new TreePath(new TreePath(unit), unit.getPackage());
        }
        Element owner = requireNonNull(element.getEnclosingElement());
        TreePath parent = owner instanceof PackageElement ? new TreePath(unit) : declarationOf(owner);
        if (parent == null) {
            return null;
        } else if (parent.getLeaf() instanceof MethodTree method) {
            int index = ((ExecutableElement) owner).getParameters().indexOf(element);
            return index < 0
                    ? null
                    : new TreePath(parent, method.getParameters().get(index));
        }
        Map<String, List<Tree>> members = membersByName.computeIfAbsent(parent.getLeaf(), this::index);
        for (Tree member : members.getOrDefault(element.getSimpleName().toString(), List.of())) {
            if (WrittenSignature.of(member).matches(element)) {
                return new TreePath(parent, member);
            }
        }
        return null;
    }

    /** The declaration, or else the field that a generated accessor or parameter stands for, or else what is around it. */
    @Nullable
    TreePath nearestTo(Element element) {
        TreePath exact = declarationOf(element);
        Element owner = element.getEnclosingElement();
        if (exact != null || owner == null || owner instanceof PackageElement || element instanceof PackageElement) {
            return exact;
        }
        TreePath around = nearestTo(owner);
        if (around != null && around.getLeaf() instanceof ClassTree type) {
            String name = element.getSimpleName().toString();
            for (Tree member : type.getMembers()) {
                String accessor = "(?i)(get|is|set)?" + Pattern.quote(WrittenSignature.nameOf(member));
                if (member instanceof VariableTree && name.matches(accessor)) {
                    return new TreePath(around, member);
                }
            }
        }
        return around;
    }

    /** The first name on a line, or else the first of anything that starts there. */
    @Nullable
    TreePath at(int line) {
        SourcePositions positions = trees.getSourcePositions();
        List<TreePath> names = new ArrayList<>();
        List<TreePath> others = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree instanceof MemberSelectTree || tree instanceof IdentifierTree) {
                    if (lineAt(positions.getEndPosition(unit, tree) - 1) == line) {
                        names.add(new TreePath(getCurrentPath(), tree));
                    }
                } else if (tree != null && lineAt(positions.getStartPosition(unit, tree)) == line) {
                    others.add(new TreePath(getCurrentPath(), tree));
                }
                return super.scan(tree, null);
            }
        }.scan(new TreePath(unit), null);
        return !names.isEmpty() ? names.get(0) : others.isEmpty() ? null : others.get(0);
    }

    @Nullable
    List<String> parameterNamesOf(Element method) {
        TreePath path = declarationOf(method);
        return path != null && path.getLeaf() instanceof MethodTree written
                ? written.getParameters().stream().map(WrittenSignature::nameOf).toList()
                : null;
    }

    /** The texts in each {@code @SuppressWarnings} on a declaration and around it. */
    public static Set<String> suppressedAt(TreePath path) {
        Set<String> texts = new HashSet<>();
        TreeScanner<@Nullable Void, @Nullable Void> collector = new TreeScanner<>() {
            @Override
            public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void unused) {
                texts.add(String.valueOf(literal.getValue()));
                return null;
            }
        };
        for (Tree scope : path) {
            for (AnnotationTree annotation : annotationsOn(scope)) {
                if (annotation.getAnnotationType().toString().matches("(java\\.lang\\.)?SuppressWarnings")) {
                    collector.scan(annotation.getArguments(), null);
                }
            }
        }
        return texts;
    }

    private static List<? extends AnnotationTree> annotationsOn(Tree scope) {
        if (scope instanceof ClassTree type) {
            return type.getModifiers().getAnnotations();
        } else if (scope instanceof MethodTree method) {
            return method.getModifiers().getAnnotations();
        }
        return scope instanceof VariableTree variable ? variable.getModifiers().getAnnotations() : List.of();
    }

    private long lineAt(long position) {
        return position < 0 ? -1 : unit.getLineMap().getLineNumber(position);
    }

    private Map<String, List<Tree>> index(Tree parent) {
        List<? extends Tree> members = parent instanceof ClassTree type ? type.getMembers() : unit.getTypeDecls();
        return members.stream().collect(Collectors.groupingBy(WrittenSignature::nameOf));
    }
}
