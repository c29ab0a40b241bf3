package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Turns the compiler's mirror of one written type into a {@link JavaType}.
 *
 * @param scope the class whose type variables stay variables
 * @param annotationsByPath from the class file, to use in place of the mirror's, which JDK 17 leaves out
 */
record TypeConverter(
        JavaClasses classes,
        @Nullable JavaClass scope,
        @Nullable Map<String, Annotations> annotationsByPath,
        boolean nullMarked,
        List<Element> boundsInProgress) {
    /** The path is spelt as in ASM's {@code TypePath}, and is empty for the whole type. */
    JavaType convert(TypeMirror mirror, String path) {
        Annotations annotations = annotationsByPath == null
                ? Annotations.of(mirror.getAnnotationMirrors())
                : annotationsByPath.getOrDefault(path, Annotations.NONE);
        JavaType bare = bare(mirror, path);
        return annotations.isEmpty() && !nullMarked
                ? bare
                : bare.annotated(annotations, Nullness.of(annotations, nullMarked));
    }

    private JavaType bare(TypeMirror mirror, String path) {
        TypeKind kind = mirror.getKind();
        if (kind == TypeKind.DECLARED) {
            return declared((DeclaredType) mirror, path);
        } else if (kind == TypeKind.ARRAY) {
            return JavaType.of(kind, "", null, List.of(convert(((ArrayType) mirror).getComponentType(), path + "[")));
        } else if (kind == TypeKind.TYPEVAR) {
            TypeParameterElement variable = (TypeParameterElement) ((TypeVariable) mirror).asElement();
            return scope != null && scope.typeParameters().contains(variable)
                    ? JavaType.of(kind, variable.getSimpleName().toString(), scope, List.of())
                    : bound(variable);
        } else if (kind.isPrimitive() || kind == TypeKind.VOID) {
            return JavaType.of(kind, kind.name().toLowerCase(Locale.ROOT), null, List.of());
        }
        return JavaType.of(TypeKind.ERROR, mirror.toString(), null, List.of());
    }

    private JavaType declared(DeclaredType mirror, String path) {
        JavaClass declaration = classes.of((TypeElement) mirror.asElement());
        if (declaration.parameterNames().isEmpty()) {
            return declaration.asType();
        }
        List<JavaType> arguments = new ArrayList<>(declaration.parameterNames().size());
        for (int i = 0; i < declaration.parameterNames().size(); i++) {
            TypeParameterElement variable = declaration.typeParameters().get(i);
            TypeMirror argument = OuterVariables.argumentFor(variable, mirror);
            boolean outer = !variable.getGenericElement().equals(declaration.element());
            String argumentPath = annotationsByPath == null ? "" : path + (outer ? "outer" : i) + ";";
            if (argument != null && argument.getKind() == TypeKind.WILDCARD) {
                argument = ((WildcardType) argument).getExtendsBound();
                argumentPath += "*";
            }
            JavaType converted = argument == null ? bound(variable) : convert(argument, argumentPath);
            // Jackson knows only the bound of an outer class's variable.
            arguments.add(outer && bound(variable).isObject() ? converted.asErased() : converted);
        }
        return JavaType.of(TypeKind.DECLARED, declaration.name(), declaration, arguments);
    }

    /** What is known of any argument for the variable. Within its own bound, that is nothing. */
    private JavaType bound(TypeParameterElement variable) {
        if (variable.getBounds().isEmpty() || boundsInProgress.contains(variable)) {
            return classes.objectType();
        }
        List<Element> inProgress = new ArrayList<>(boundsInProgress);
        inProgress.add(variable);
        TypeConverter unscoped = new TypeConverter(classes, null, Map.of(), nullMarked, inProgress);
        return unscoped.convert(variable.getBounds().get(0), "");
    }
}
