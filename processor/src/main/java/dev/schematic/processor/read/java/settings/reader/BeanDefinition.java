package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component, or one of its {@code @Bean} methods.
 *
 * @param method null for the component itself
 */
record BeanDefinition(JavaClass component, @Nullable JavaMember method) {
    boolean isOf(String className) {
        if (method == null) {
            return component.isSubtypeOf(className);
        }

        return method.type().isSubtypeOf(className);
    }

    @Nullable
    SpringAnnotation annotation(String name) {
        return method == null
                ? SpringAnnotation.on(component, name)
                : SpringAnnotation.find(name, method.annotations(), component.classes());
    }

    Annotations annotations() {
        return method == null ? component.annotations() : method.annotations();
    }

    boolean isPrimary() {
        return annotation("org.springframework.context.annotation.Primary") != null;
    }

    boolean isNamed(String name) {
        SpringAnnotation bean = annotation(BeanCatalog.BEAN);
        SpringAnnotation qualifier = annotation(BeanCatalog.QUALIFIER);
        List<String> stated = bean == null ? List.of() : bean.texts("name");
        return (qualifier != null && qualifier.text("value").equals(name))
                || (stated.isEmpty()
                        ? name.equalsIgnoreCase(method == null ? component.simpleName() : method.name())
                        : stated.contains(name));
    }

    Origin origin() {
        return (method == null ? Site.of(component) : Site.of(method)).origin();
    }
}
