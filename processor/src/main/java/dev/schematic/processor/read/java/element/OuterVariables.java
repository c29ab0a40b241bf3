package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The type variables that an inner class takes from its outer classes. They count as further parameters of its own. */
final class OuterVariables {
    private OuterVariables() {}

    /** Those in the types of its fields, results and supertypes, but for any that a nearer one hides. */
    static List<TypeParameterElement> usedBy(TypeElement inner) {
        if (!(inner.asType() instanceof DeclaredType type) || !(type.getEnclosingType() instanceof DeclaredType)) {
            return List.of();
        }
        Set<Element> used = new HashSet<>();
        collect(inner.getSuperclass(), used);
        inner.getInterfaces().forEach(parent -> collect(parent, used));
        for (Element member : inner.getEnclosedElements()) {
            if (member instanceof ExecutableElement method) {
                collect(method.getReturnType(), used);
            } else if (member.getKind().isField()) {
                collect(member.asType(), used);
            }
        }
        Set<String> names = new HashSet<>();
        inner.getTypeParameters().forEach(own -> names.add(own.getSimpleName().toString()));
        List<TypeParameterElement> found = new ArrayList<>();
        for (TypeMirror outer = type.getEnclosingType();
                outer instanceof DeclaredType declared;
                outer = declared.getEnclosingType()) {
            for (TypeParameterElement variable : ((TypeElement) declared.asElement()).getTypeParameters()) {
                if (names.add(variable.getSimpleName().toString()) && used.contains(variable)) {
                    found.add(variable);
                }
            }
        }
        return found;
    }

    /** What a use of the class gives for the variable; null where that use is raw. */
    static @Nullable TypeMirror argumentFor(TypeParameterElement variable, DeclaredType use) {
        for (TypeMirror type = use; type instanceof DeclaredType declared; type = declared.getEnclosingType()) {
            int index = ((TypeElement) declared.asElement()).getTypeParameters().indexOf(variable);
            if (index >= 0) {
                return index < declared.getTypeArguments().size()
                        ? declared.getTypeArguments().get(index)
                        : null;
            }
        }
        return null;
    }

    private static void collect(@Nullable TypeMirror type, Set<Element> used) {
        if (type instanceof TypeVariable variable) {
            used.add(variable.asElement());
        } else if (type instanceof ArrayType array) {
            collect(array.getComponentType(), used);
        } else if (type instanceof WildcardType wildcard) {
            collect(wildcard.getExtendsBound(), used);
        } else if (type instanceof DeclaredType declared) {
            declared.getTypeArguments().forEach(argument -> collect(argument, used));
            collect(declared.getEnclosingType(), used);
        }
    }
}
