package dev.schematic.processor.read.java.element;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Tells overloads apart in a file that is only parsed, by the names of their parameters' types. */
final class WrittenSignatures {
    private WrittenSignatures() {}

    static List<Tree> parameterTypesOf(MethodTree tree) {
        return tree.getParameters().stream().map(VariableTree::getType).toList();
    }

    static boolean match(List<Tree> parameterTypes, ExecutableElement method) {
        boolean same = parameterTypes.size() == method.getParameters().size();
        for (int i = 0; same && i < parameterTypes.size(); i++) {
            same = spells(parameterTypes.get(i), method.getParameters().get(i).asType());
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
        }
        if (type.getKind() != TypeKind.DECLARED) {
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
