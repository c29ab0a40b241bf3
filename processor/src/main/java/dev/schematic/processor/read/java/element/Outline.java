package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/**
 * All of a class but its comments and members, constants aside. It answers searches of the project without the
 * compiler's having to load the class, and it is the same for the source and the class file.
 *
 * @param kind the name of its {@code ElementKind}
 * @param written the names of the annotations on it
 * @param carried those, and the names of the annotations on them, and so on
 * @param ancestors the names of its supertypes
 * @param parameters its type parameters. This and the following are only good for comparing.
 * @param values of its annotations, and of the constants that other classes can use
 * @param header the rest
 */
public record Outline(
        String packageName,
        String kind,
        boolean isAbstract,
        boolean isIndependent,
        List<String> written,
        List<String> carried,
        List<String> ancestors,
        String parameters,
        String values,
        String header) {

    /** Whether they differ at most in their values. */
    public boolean isLike(Outline other) {
        return kind.equals(other.kind)
                && written.equals(other.written)
                && carried.equals(other.carried)
                && parameters.equals(other.parameters)
                && header.equals(other.header);
    }

    static Outline of(JavaClass javaClass) {
        List<String> written = new ArrayList<>();
        TreeSet<String> carried = new TreeSet<>();
        StringBuilder values = new StringBuilder();
        for (Annotation annotation : javaClass.annotations().all()) {
            JavaClass type = javaClass.classes().find(annotation.name());
            if (type == null || !isOnlyInSource(type)) {
                append(annotation, values);
                written.add(annotation.name());
                carried.add(annotation.name());
                carried.addAll(type == null ? List.of() : type.carried());
            }
        }
        appendConstants(javaClass, values);
        TypeElement element = javaClass.element();
        StringBuilder parameters = new StringBuilder();
        for (int i = 0; i < javaClass.parameterNames().size(); i++) {
            parameters.append(javaClass.parameterNames().get(i));
            String key = ClassFile.boundKey(i);
            for (TypeMirror bound : element.getTypeParameters().get(i).getBounds()) {
                append(javaClass.convert(bound, key, false), parameters);
                key = "";
            }
        }
        StringBuilder header = new StringBuilder().append(element.getModifiers());
        for (JavaType ancestor : javaClass.ancestors().values()) {
            append(ancestor, header);
        }
        for (JavaClass permitted : javaClass.permittedSubclasses()) {
            header.append('|').append(permitted.name());
        }
        return new Outline(
                javaClass.packageName(),
                element.getKind().name(),
                javaClass.isAbstract(),
                javaClass.isIndependent(),
                written,
                new ArrayList<>(carried),
                new ArrayList<>(javaClass.ancestors().keySet()),
                parameters.toString(),
                values.toString(),
                header.toString());
    }

    private static void appendConstants(JavaClass javaClass, StringBuilder text) {
        for (Element member : javaClass.enclosed()) {
            Object value = member instanceof VariableElement field ? field.getConstantValue() : null;
            if (value != null && !member.getModifiers().contains(Modifier.PRIVATE)) {
                append(value, text.append(member.getSimpleName()));
            }
        }
    }

    private static boolean isOnlyInSource(JavaClass annotationType) {
        Annotation retention = annotationType.annotations().find("java.lang.annotation.Retention");
        return retention != null && retention.text("value", "").equals("SOURCE");
    }

    private static void append(JavaType type, StringBuilder text) {
        text.append(type.name()).append(type.nullness());
        append(type.annotations().all(), text);
        for (JavaType argument : type.arguments()) {
            append(argument, text.append('<'));
        }
        text.append('>');
    }

    private static void append(Object value, StringBuilder text) {
        if (value instanceof Annotation annotation) {
            text.append('@').append(annotation.name());
            for (String member : annotation.members()) {
                append(
                        requireNonNull(annotation.value(member)),
                        text.append(' ').append(member));
            }
        } else if (value instanceof List<?> items) {
            text.append('[');
            for (Object item : items) {
                append(item, text);
            }
        } else {
            String written = value.toString();
            text.append('=').append(written.length()).append(':').append(written);
        }
        text.append(';');
    }
}
