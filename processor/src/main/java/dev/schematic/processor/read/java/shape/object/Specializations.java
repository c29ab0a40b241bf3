package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Erasure;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.shape.walk.GenericUses;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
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
public final class Specializations implements GenericUses {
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
    private final NamedTypes named;

    public Specializations(
            Typer typer,
            Inclusion inclusion,
            ContainerKinds kinds,
            Jackson jackson,
            Subtypes subtypes,
            Findings findings,
            NamedTypes named) {
        this.named = named;
        this.typer = typer;
        this.inclusion = inclusion;
        this.kinds = kinds;
        this.jackson = jackson;
        this.subtypes = subtypes;
        this.findings = findings;
    }

    @Override
    public boolean isNeededFor(JavaType type) {
        return dependsOnArguments(type, new HashSet<>());
    }

    @Override
    public @Nullable Type of(JavaType type, Variant variant, Site site) {
        JavaClass javaClass = type.javaClass();
        if (!isNeededFor(type) || !inProgress.add(javaClass)) {
            return null;
        }
        Bean bean = jackson.beanOf(javaClass);
        if (bean.properties().stream().noneMatch(property -> isReshaped(bean, property))) {
            // Its own name is still of use to the front end.
            named.refer(type, variant, site);
        }
        Type spelt = typer.ofBean(type, variant);
        inProgress.remove(javaClass);
        return spelt;
    }

    private boolean dependsOnArguments(JavaType type, Set<JavaClass> seen) {
        if (!type.isClass()
                || type.arguments().isEmpty()
                || type.javaClass().isPlatform()
                || !seen.add(type.javaClass())) {
            return false;
        }
        Bean bean = jackson.beanOf(type.javaClass());
        for (BeanProperty property : bean.properties()) {
            JavaType declared = property.typeIn(bean.javaClass().asType());
            if (declared.hasVariable()
                    && (isReshaped(bean, property)
                            || (declared.hasErased()
                                    && type.arguments().stream().anyMatch(new Erasure(jackson)::hasTypeIds))
                            || inclusion.dependsOnArgument(type, bean, property)
                            || holdsDependent(property.typeIn(type), declared, seen))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the property hands an argument on to a generic class, or to a union of them, that depends on it. */
    private boolean holdsDependent(JavaType type, JavaType declared, Set<JavaClass> seen) {
        JavaType held = kinds.innermost(type);
        if (kinds.innermost(declared).kind() == TypeKind.TYPEVAR
                || !held.isClass()
                || held.javaClass().isPlatform()) {
            return false;
        }
        return subtypes.of(held.javaClass()).stream()
                .anyMatch(possible -> dependsOnArguments(Generics.seenAs(held, possible), seen));
    }

    private boolean isReshaped(Bean bean, BeanProperty property) {
        return reshaping(property.json()) != null
                && kinds.innermost(property.typeIn(bean.javaClass().asType())).kind() == TypeKind.TYPEVAR;
    }

    /** A type variable where no argument is at hand. */
    public Type ofVariable(JavaType variable, UseSite use) {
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

    private static @Nullable String reshaping(JsonAnnotations json) {
        return json.isEmpty()
                ? null
                : RESHAPING.stream().filter(json::has).findFirst().orElse(null);
    }
}
