package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Use;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Generic classes whose JSON does not follow from their arguments' by substitution, as with {@code @JsonUnwrapped T}.
 * Each use of one is spelt out with its own arguments.
 */
public final class Specializations {
    /** Annotations whose effect depends on the class of the value. */
    private static final List<String> RESHAPING = List.of(
            "JsonUnwrapped",
            "JsonFormat",
            "JsonTypeInfo",
            "JsonIgnoreProperties",
            "JsonIncludeProperties",
            "JsonIdentityInfo",
            "JsonIdentityReference");

    private final Typer typer;
    private final Inclusion inclusion;
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final Subtypes subtypes;
    private final Findings findings;
    private final Set<JavaClass> inProgress = new HashSet<>();

    public Specializations(
            Typer typer,
            Inclusion inclusion,
            ContainerKinds kinds,
            Jackson jackson,
            Subtypes subtypes,
            Findings findings) {
        this.typer = typer;
        this.inclusion = inclusion;
        this.kinds = kinds;
        this.jackson = jackson;
        this.subtypes = subtypes;
        this.findings = findings;
    }

    /** Null where the generic declaration serves. */
    public @Nullable Type of(JavaType type) {
        JavaClass javaClass = type.javaClass();
        if (type.arguments().isEmpty() || subtypes.isUnion(javaClass)) {
            return null;
        }
        Bean bean = jackson.beanOf(javaClass);
        if (bean.properties().stream().noneMatch(property -> dependsOnArgument(type, bean, property))
                || !inProgress.add(javaClass)) {
            return null;
        }
        Type specialized = typer.ofBean(
                type, Variant.of(bean, TypeIds.ofClass(jackson, javaClass).tagOf(javaClass), JsonAnnotations.NONE));
        inProgress.remove(javaClass);
        return specialized;
    }

    /** A type variable where no argument is at hand. */
    public Type ofVariable(JavaType variable, Use use) {
        String annotation = reshaping(use.json());
        if (annotation == null) {
            return new Type.Variable(variable.name());
        }
        return findings.widen(
                Tag.UNMODELLED_ANNOTATION,
                use.site(),
                "What @" + annotation + " does to " + use.site().describe() + " depends on the argument for "
                        + variable.name(),
                "Use the class with concrete arguments, rather than selecting it or making it recursive.");
    }

    private boolean dependsOnArgument(JavaType type, Bean bean, BeanProperty property) {
        JavaType declared = property.typeIn(bean.javaClass().asType());
        if (kinds.innermost(declared).kind() != TypeKind.TYPEVAR) {
            return false;
        }
        return reshaping(property.json()) != null
                || inclusion.leavesOutOnly(property.typeIn(type), declared, bean, property);
    }

    private static @Nullable String reshaping(JsonAnnotations json) {
        return json.isEmpty()
                ? null
                : RESHAPING.stream().filter(json::has).findFirst().orElse(null);
    }
}
