package dev.schematic.processor.read.java.application;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component, or one of its {@code @Bean} methods.
 *
 * @param method null for the component itself
 */
public record BeanDefinition(JavaClass component, @Nullable JavaMember method) {
    public static final String BEAN = "org.springframework.context.annotation.Bean";
    public static final String QUALIFIER = "org.springframework.beans.factory.annotation.Qualifier";

    /** As far as it is declared; null for a primitive or an array. */
    public @Nullable JavaClass beanClass() {
        JavaType type = method == null ? component.asType() : method.type();
        return type.isClass() ? type.javaClass() : null;
    }

    public boolean isOf(String className) {
        return method == null ? component.isSubtypeOf(className) : method.type().isSubtypeOf(className);
    }

    public @Nullable SpringAnnotation annotation(String name) {
        return method == null
                ? SpringAnnotation.on(component, name)
                : SpringAnnotation.find(name, method.annotations(), component.classes());
    }

    public Annotations annotations() {
        return method == null ? component.annotations() : method.annotations();
    }

    public boolean isNamed(String name) {
        SpringAnnotation bean = annotation(BEAN);
        SpringAnnotation qualifier = annotation(QUALIFIER);
        List<String> stated = bean == null ? List.of() : bean.texts("name");
        String own = method == null ? component.simpleName() : method.name();
        return (qualifier != null && qualifier.text("value").equals(name))
                || (stated.isEmpty() ? name.equalsIgnoreCase(own) : stated.contains(name));
    }

    public Origin origin() {
        return (method == null ? Site.of(component) : Site.of(method)).origin();
    }
}
