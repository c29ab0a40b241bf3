package dev.schematic.processor.read.java.element;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The syntax tree of one class, whose members it converts as they are asked for. */
final class ClassSyntax {
    /** Lombok moves the initializer of a {@code @Builder.Default} field into a method with this prefix. */
    private static final String LOMBOK_DEFAULT = "$default$";

    private final JavaClass owner;
    private final CompilationUnitTree file;
    private final SourcePositions positions;
    private final Map<String, VariableTree> fields = new HashMap<>();
    private final Map<String, List<MethodTree>> methods = new HashMap<>();
    private final List<BlockTree> initializers = new ArrayList<>();
    private @Nullable NameScope names;

    ClassSyntax(JavaClass owner, ClassTree tree, CompilationUnitTree file, SourcePositions positions) {
        this.owner = owner;
        this.file = file;
        this.positions = positions;
        for (Tree member : tree.getMembers()) {
            if (member instanceof VariableTree field) {
                fields.put(owner.classes().textOf(field.getName()), field);
            } else if (member instanceof MethodTree method) {
                methods.computeIfAbsent(owner.classes().textOf(method.getName()), name -> new ArrayList<>(1))
                        .add(method);
            } else if (member instanceof BlockTree block) {
                initializers.add(block);
            }
        }
    }

    /** What Lombok generated counts as not written, because a tree that is parsed later lacks it. */
    @Nullable
    MethodBody bodyOf(JavaMember member) {
        List<MethodTree> overloads = methods.getOrDefault(member.name(), List.of());
        for (MethodTree method : overloads) {
            if (method.getBody() != null
                    && WrittenSignatures.match(method, (ExecutableElement) member.element())
                    && !isGenerated(method)) {
                return convert(method.getParameters(), method.getBody());
            }
        }
        return member.kind() == ElementKind.CONSTRUCTOR ? MethodBody.EMPTY : null;
    }

    @Nullable
    Expr initializerOf(JavaMember field) {
        VariableTree tree = fields.get(field.name());
        Tree code = tree == null ? null : tree.getInitializer();
        List<MethodTree> moved = code == null ? methods.get(LOMBOK_DEFAULT + field.name()) : null;
        code = moved == null ? code : moved.get(0).getBody();
        return code == null ? null : convert(List.of(), code).returned().get(0);
    }

    List<ConstantBodyMethod> methodsInBodyOf(JavaMember constant) {
        VariableTree tree = fields.get(constant.name());
        ClassTree body =
                tree != null && tree.getInitializer() instanceof NewClassTree creation ? creation.getClassBody() : null;
        List<ConstantBodyMethod> declared = new ArrayList<>();
        for (Tree member : body == null ? List.<Tree>of() : body.getMembers()) {
            if (member instanceof MethodTree method
                    && method.getReturnType() != null
                    && !method.getModifiers().getFlags().contains(Modifier.STATIC)) {
                boolean annotated = method.getModifiers().getAnnotations().stream()
                        .anyMatch(annotation -> !names().typeOf(annotation.getAnnotationType())
                                .name()
                                .startsWith("java."));
                declared.add(new ConstantBodyMethod(
                        method.getName().toString(),
                        method.getModifiers().getFlags().contains(Modifier.PUBLIC),
                        method.getParameters().size(),
                        names().typeOf(method.getReturnType()),
                        annotated));
            }
        }
        return declared;
    }

    List<MethodBody> initializerBlocks(boolean isStatic) {
        List<MethodBody> blocks = new ArrayList<>();
        for (BlockTree block : initializers) {
            if (block.isStatic() == isStatic) {
                blocks.add(convert(List.of(), block));
            }
        }
        return blocks;
    }

    int lineOf(Tree tree) {
        return lineAt(positions.getStartPosition(file, tree));
    }

    int lastLineOf(Tree tree) {
        long end = positions.getEndPosition(file, tree);
        return end > 0 ? lineAt(end - 1) : lineOf(tree);
    }

    private int lineAt(long position) {
        return position < 0 || file.getLineMap() == null
                ? 0
                : (int) file.getLineMap().getLineNumber(position);
    }

    private MethodBody convert(List<? extends VariableTree> parameters, Tree code) {
        return new BodyConverter(this, names(), new LocalValues()).convert(parameters, code);
    }

    private NameScope names() {
        if (names == null) {
            names = new NameScope(owner, file);
        }
        return names;
    }

    /** Lombok's own spelling, which nobody types. */
    private static boolean isGenerated(MethodTree method) {
        for (AnnotationTree annotation : method.getModifiers().getAnnotations()) {
            if (annotation.getAnnotationType() instanceof MemberSelectTree name
                    && (name.toString().equals("java.lang.SuppressWarnings")
                            || name.toString().equals("lombok.Generated"))) {
                return true;
            }
        }
        return false;
    }
}
