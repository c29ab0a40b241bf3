package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One annotation, with only the members that were written out. A value is a string, a boxed primitive, the name of an
 * enum constant, a {@link TypeMirror}, another annotation or a list of these.
 */
public final class Annotation {
    private final String name;
    private final @Nullable AnnotationMirror mirror;
    private @Nullable Map<String, Object> values;

    Annotation(AnnotationMirror mirror) {
        TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
        this.name = type.getQualifiedName().toString();
        this.mirror = mirror;
    }

    /** One that no compiler shows: from a class file, or standing for a setting. */
    public Annotation(String name, Map<String, Object> values) {
        this.name = name;
        this.mirror = null;
        this.values = values;
    }

    /** The default value of a member of an annotation type, if it has one. */
    public static @Nullable Object defaultOf(JavaMember member) {
        AnnotationValue value = member.element() instanceof ExecutableElement method ? method.getDefaultValue() : null;
        return value == null ? null : plain(value);
    }

    /** The canonical name of its type. */
    public String name() {
        return name;
    }

    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public @Nullable Object value(String member) {
        return values().get(member);
    }

    /** The names of the members that are written out, in alphabetical order. */
    public Set<String> members() {
        return new TreeSet<>(values().keySet());
    }

    private Map<String, Object> values() {
        if (values == null) {
            Map<String, Object> read = new HashMap<>();
            requireNonNull(mirror)
                    .getElementValues()
                    .forEach((member, value) -> read.put(member.getSimpleName().toString(), plain(value)));
            values = read;
        }
        return values;
    }

    /** A string member, or the name of an enum constant. */
    public String text(String member, String fallback) {
        return value(member) instanceof String text ? text : fallback;
    }

    /** Null where the member is not written out. */
    public @Nullable Boolean flag(String member) {
        return value(member) instanceof Boolean flag ? flag : null;
    }

    public boolean flag(String member, boolean fallback) {
        return value(member) instanceof Boolean flag ? flag : fallback;
    }

    public List<String> texts(String member) {
        return itemsOf(value(member), String.class);
    }

    public List<Annotation> annotations(String member) {
        return itemsOf(value(member), Annotation.class);
    }

    public List<TypeMirror> types(String member) {
        return itemsOf(value(member), TypeMirror.class);
    }

    /** What is of this kind in a member's value, whether that is an array or not. */
    public static <T> List<T> itemsOf(@Nullable Object value, Class<T> kind) {
        List<T> items = new ArrayList<>();
        for (Object item : value instanceof List<?> list ? list : Collections.singletonList(value)) {
            if (kind.isInstance(item)) {
                items.add(kind.cast(item));
            }
        }
        return items;
    }

    private static Object plain(AnnotationValue annotationValue) {
        Object value = annotationValue.getValue();
        if (value instanceof List<?> items) {
            return items.stream().map(item -> plain((AnnotationValue) item)).toList();
        } else if (value instanceof AnnotationMirror nested) {
            return new Annotation(nested);
        } else if (value instanceof VariableElement constant) {
            return constant.getSimpleName().toString();
        }
        return value;
    }
}
