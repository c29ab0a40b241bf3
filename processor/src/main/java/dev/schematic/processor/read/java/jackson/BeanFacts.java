package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.reuse.Facts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a place that only refers to a class needs to know of its members. Ask here in place of {@link Jackson#beanOf}, so
 * that the place is not read again after each edit of the class.
 */
public final class BeanFacts implements Facts.Source {
    /** The one question that is no list of names. */
    private static final String FORM = "form";

    private final Jackson jackson;

    private enum Form {
        VALUE,
        BLANK,
        OBJECT
    }

    BeanFacts(Jackson jackson) {
        this.jackson = jackson;
    }

    /** Whether it has an accessor with {@code @JsonValue}. */
    public boolean hasValue(JavaClass javaClass) {
        return formOf(javaClass) == Form.VALUE;
    }

    /** That accessor, or null. */
    public @Nullable BeanProperty valueOf(JavaClass javaClass) {
        return hasValue(javaClass) ? jackson.beanOf(javaClass).value() : null;
    }

    /** See {@link Bean#isBlank}. */
    public boolean isBlank(JavaClass javaClass) {
        return formOf(javaClass) == Form.BLANK;
    }

    /** Those of the names that it has properties of, in the order of these. */
    @SuppressWarnings("unchecked")
    public List<String> propertiesAmong(List<String> names, JavaClass javaClass) {
        if (names.isEmpty()) {
            return List.of();
        }
        StringBuilder kind = new StringBuilder("properties");
        for (String name : names) {
            kind.append(' ').append(name.length()).append(':').append(name);
        }
        return (List<String>) ask(kind.toString(), names, javaClass);
    }

    private Object formOf(JavaClass javaClass) {
        return ask(FORM, FORM, javaClass);
    }

    private Object ask(String kind, Object question, JavaClass javaClass) {
        return javaClass.isOwn()
                ? jackson.classes().readings().facts().of(kind, javaClass.name(), question, this)
                : answer(jackson.beanOf(javaClass), question);
    }

    @Override
    public @Nullable Object answer(String className, Object question) {
        JavaClass javaClass = jackson.classes().named(className);
        return javaClass == null || !javaClass.isOwn() ? null : answer(jackson.beanOf(javaClass), question);
    }

    private static Object answer(Bean bean, Object question) {
        if (!(question instanceof List<?> names)) {
            return bean.value() != null ? Form.VALUE : bean.isBlank() ? Form.BLANK : Form.OBJECT;
        }
        List<String> found = new ArrayList<>();
        for (BeanProperty property : bean.properties()) {
            if (names.contains(property.name())) {
                found.add(property.name());
            }
        }
        return found;
    }
}
