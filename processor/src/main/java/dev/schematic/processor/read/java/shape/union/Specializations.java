package dev.schematic.processor.read.java.shape.union;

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
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.RecursionGuard;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Generic classes whose JSON does not follow from their arguments' by substitution, as with {@code @JsonUnwrapped T}.
 * Each use of one is spelt out with its own arguments.
 */
public record Specializations(
        Typer typer,
        NamedTypes named,
        PropertyTest inclusionDepends,
        ContainerKinds kinds,
        Jackson jackson,
        Subtypes subtypes,
        Findings findings,
        RecursionGuard guard) {
    /** Annotations whose effect depends on the class of the value. */
    private static final List<String> RESHAPING = List.of(
            "JsonUnwrapped",
            "JsonFormat",
            "JsonTypeInfo",
            "JsonIgnoreProperties",
            "JsonIncludeProperties",
            "JsonIdentityInfo",
            "JsonIdentityReference");

    /** A question about a property, as a member of one use of its class. */
    public interface PropertyTest {
        boolean holds(JavaType owner, Bean bean, BeanProperty property);
    }

    boolean isNeededFor(JavaType type) {
        return dependsOnArguments(type, new HashSet<>());
    }

    /** Null where the generic declaration serves. */
    @Nullable
    Type of(JavaType type, Variant variant, Site site) {
        return isNeededFor(type) ? guard.enter(type.javaClass(), () -> spell(type, variant, site)) : null;
    }

    private Type spell(JavaType type, Variant variant, Site site) {
        Bean bean = jackson.beanOf(type.javaClass());
        if (bean.properties().stream().noneMatch(property -> isReshaped(bean, property))) {
            // Its own name is still of use to the front end.
            named.refer(type, variant, site);
        }
        return typer.ofBean(type, variant);
    }

    private boolean dependsOnArguments(JavaType type, Set<JavaClass> seen) {
        if (type.arguments().isEmpty() || type.isBuiltIn() || !seen.add(type.javaClass())) {
            return false;
        }
        Bean bean = jackson.beanOf(type.javaClass());
        for (BeanProperty property : bean.properties()) {
            JavaType declared = bean.typeOf(property);
            if (declared.hasVariable()
                    && (isReshaped(bean, property)
                            || (declared.hasErased() && hasArgumentWithIds(type))
                            || inclusionDepends.holds(type, bean, property)
                            || holdsDependent(property.typeIn(type), declared, seen))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the property hands an argument on to a generic class, or to a union of them, that depends on it. */
    private boolean holdsDependent(JavaType type, JavaType declared, Set<JavaClass> seen) {
        JavaType held = kinds.innermost(type);
        return !kinds.innermost(declared).isVariable()
                && !held.isBuiltIn()
                && subtypes.of(held.javaClass()).stream()
                        .anyMatch(possible -> dependsOnArguments(Generics.seenAs(held, possible), seen));
    }

    private boolean hasArgumentWithIds(JavaType type) {
        return type.arguments().stream().anyMatch(argument -> TypeIds.needDeclaredType(jackson, argument));
    }

    private boolean isReshaped(Bean bean, BeanProperty property) {
        return reshaping(property.json()) != null
                && kinds.innermost(bean.typeOf(property)).isVariable();
    }

    /** A type variable where no argument is at hand. */
    public Type ofVariable(JavaType variable, UseSite use) {
        String annotation = reshaping(use.json());
        if (annotation == null) {
            return new Type.Variable(variable.name());
        }
        String cause = "What @" + annotation + " does to " + use.site().describe() + " depends on the argument for ";
        String fix = "Use the class with concrete arguments, rather than selecting it or making it recursive.";
        return findings.widen(Tag.UNMODELLED_ANNOTATION, use.site(), cause + variable.name(), fix);
    }

    private static @Nullable String reshaping(JsonAnnotations json) {
        return json.isEmpty()
                ? null
                : RESHAPING.stream().filter(json::has).findFirst().orElse(null);
    }
}
