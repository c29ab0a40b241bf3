package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeIds;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Generic classes whose JSON does not follow from their arguments' by substitution, as with {@code @JsonUnwrapped T}.
 * Each use of one is spelt out with its own arguments.
 */
final class Specializations {
    /** Annotations whose effect depends on the class of the value. */
    private static final List<String> RESHAPING = List.of(
            "JsonUnwrapped",
            "JsonFormat",
            "JsonTypeInfo",
            "JsonIgnoreProperties",
            "JsonIncludeProperties",
            "JsonIdentityInfo",
            "JsonIdentityReference");

    private final Wire wire;
    private final Set<JavaClass> inProgress = new HashSet<>();

    Specializations(Wire wire) {
        this.wire = wire;
    }

    /** Null where the generic declaration serves. */
    @Nullable
    Type of(JavaType type) {
        JavaClass javaClass = type.javaClass();
        if (type.arguments().isEmpty() || wire.polymorphism.isUnion(javaClass)) {
            return null;
        }
        Bean bean = wire.jackson.beanOf(javaClass);
        if (bean.properties().stream().noneMatch(property -> dependsOnArgument(type, bean, property))
                || !inProgress.add(javaClass)) {
            return null;
        }
        Type specialized = wire.beans.of(
                type,
                Variant.of(bean, TypeIds.ofClass(wire.jackson, javaClass).tagOf(javaClass), JsonAnnotations.NONE));
        inProgress.remove(javaClass);
        return specialized;
    }

    /** A type variable where no argument is at hand. */
    Type ofVariable(JavaType variable, Use use) {
        String annotation = reshaping(use.json());
        if (annotation == null) {
            return new Type.Variable(variable.name());
        }
        return wire.findings.widen(
                Tag.UNMODELLED_ANNOTATION,
                use.site(),
                "What @" + annotation + " does to " + use.site().describe() + " depends on the argument for "
                        + variable.name(),
                "Use the class with concrete arguments, rather than selecting it or making it recursive.");
    }

    private boolean dependsOnArgument(JavaType type, Bean bean, BeanProperty property) {
        JavaType declared = property.typeIn(bean.javaClass().asType());
        if (wire.stated.innermost(declared).kind() != TypeKind.TYPEVAR) {
            return false;
        }
        return reshaping(property.json()) != null
                || wire.inclusion.leavesOutOnly(property.typeIn(type), declared, bean, property);
    }

    private static @Nullable String reshaping(JsonAnnotations json) {
        return json.isEmpty()
                ? null
                : RESHAPING.stream().filter(json::has).findFirst().orElse(null);
    }
}
