package dev.schematic.processor.read.java.element;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * What tells a declaration from others of its name, in a file that is only parsed. It keeps little of the syntax tree.
 *
 * @param parameterTypes null for all but methods and constructors
 */
record WrittenSignature(boolean isClass, @Nullable List<Tree> parameterTypes) {
    static WrittenSignature of(Tree declaration) {
        return declaration instanceof MethodTree method
                ? new WrittenSignature(
                        false,
                        method.getParameters().stream()
                                .map(VariableTree::getType)
                                .toList())
                : new WrittenSignature(declaration instanceof ClassTree, null);
    }

    /** Empty for what declares nothing, such as an initializer. */
    static String nameOf(Tree declaration) {
        if (declaration instanceof ClassTree type) {
            return type.getSimpleName().toString();
        } else if (declaration instanceof MethodTree method) {
            return method.getName().toString();
        }
        return declaration instanceof VariableTree field ? field.getName().toString() : "";
    }

    boolean matches(Element element) {
        if (parameterTypes == null) {
            return isClass ? element instanceof TypeElement : element instanceof VariableElement;
        }
        return element instanceof ExecutableElement method && spell(parameterTypes, method.getParameters());
    }

    private static boolean spell(List<Tree> types, List<? extends VariableElement> parameters) {
        boolean same = types.size() == parameters.size();
        for (int i = 0; same && i < types.size(); i++) {
            same = spells(types.get(i), parameters.get(i).asType());
        }
        return same;
    }

    private static boolean spells(Tree tree, TypeMirror type) {
        if (tree instanceof AnnotatedTypeTree annotated) {
            return spells(annotated.getUnderlyingType(), type);
        } else if (tree instanceof ParameterizedTypeTree generic) {
            return spells(generic.getType(), type);
        } else if (tree instanceof ArrayTypeTree array) {
            return type.getKind() == TypeKind.ARRAY && spells(array.getType(), ((ArrayType) type).getComponentType());
        } else if (tree instanceof PrimitiveTypeTree primitive) {
            return type.getKind() == primitive.getPrimitiveTypeKind();
        } else if (type.getKind() == TypeKind.TYPEVAR) {
            return ((TypeVariable) type).asElement().getSimpleName().contentEquals(tree.toString());
        } else if (type.getKind() != TypeKind.DECLARED) {
            return false;
        }
        String name = "." + ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName();
        if (tree instanceof MemberSelectTree select) {
            // A qualifier in lower case is a package. Any other may be a class that only inherits the type.
            String qualifier = select.getExpression().toString();
            return name.endsWith((qualifier.matches("[a-z0-9_.]+") ? qualifier : "") + "." + select.getIdentifier());
        }
        return name.endsWith("." + tree);
    }
}
