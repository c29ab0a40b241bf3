package dev.schematic.processor.read.java.element;

import dev.schematic.processor.read.java.kotlin.KotlinClass;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the {@linkplain JavaClass#ancestors ancestors} of a class, each with the arguments that the class gives it. */
final class Supertypes {
    private Supertypes() {}

    static void addAll(JavaClass javaClass, Map<String, JavaType> found) {
        List<? extends TypeMirror> interfaces = javaClass.element().getInterfaces();
        for (int i = 0; i < interfaces.size(); i++) {
            add(javaClass, interfaces.get(i), i, found);
        }
        add(javaClass, javaClass.element().getSuperclass(), -1, found);
    }

    private static void add(JavaClass javaClass, TypeMirror mirror, int index, Map<String, JavaType> found) {
        if (mirror.getKind() == TypeKind.NONE) {
            return;
        }
        // Annotations on a supertype matter only on its arguments, and finding them may take the class file.
        JavaClass declaration = mirror.getKind() == TypeKind.DECLARED
                ? javaClass.classes().of((TypeElement) ((DeclaredType) mirror).asElement())
                : null;
        JavaType parent = declaration != null && declaration.parameterNames().isEmpty()
                ? declaration.asType()
                : javaClass.convert(mirror, ClassFile.supertypeKey(index), javaClass.isNullMarked());
        KotlinClass kotlin = parent.arguments().isEmpty() ? null : javaClass.kotlin();
        if (kotlin != null) {
            parent = parent.declaredAs(kotlin.supertypes().get(parent.name())).withNullness(parent.nullness());
        }
        if (!parent.isClass()) {
            javaClass.classes().noteUnresolved(javaClass, parent.name());
        } else if (!parent.isObject() && found.putIfAbsent(parent.name(), parent) == null) {
            for (JavaType ancestor : parent.javaClass().ancestors().values()) {
                found.putIfAbsent(ancestor.name(), parent.resolve(ancestor));
            }
        }
    }
}
