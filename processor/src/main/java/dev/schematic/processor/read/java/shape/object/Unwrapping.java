package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.shape.custom.MappedTypes;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.RecursionGuard;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** {@code @JsonUnwrapped}: the properties of a value stand in the enclosing object. */
public final class Unwrapping {
    private final Typer typer;
    private final MappedTypes mapped;
    private final EnumValues enums;
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final Subtypes subtypes;
    private final RecursionGuard guard = new RecursionGuard();
    /** The names within the value being unwrapped that take no prefix or suffix from it. */
    private Set<String> settled = new HashSet<>();

    public Unwrapping(
            Typer typer,
            MappedTypes mapped,
            EnumValues enums,
            ContainerKinds kinds,
            Jackson jackson,
            Subtypes subtypes) {
        this.typer = typer;
        this.mapped = mapped;
        this.enums = enums;
        this.kinds = kinds;
        this.jackson = jackson;
        this.subtypes = subtypes;
    }

    /**
     * Null for what is not a bean, which Jackson writes under its name all the same.
     *
     * @param outer tells whether the value may be missing, and where it is exposed
     */
    @Nullable
    List<Type.Shape> of(JavaType declared, UseSite use, Property outer) {
        JsonAnnotations json = use.json();
        JavaType content = kinds.isReference(declared) ? kinds.elementOf(declared) : null;
        JavaType type = content != null ? content : declared;
        if (type.isVariable() || type.isObject()) {
            return List.of(new Type.Shape(List.of(), typer.ofClass(type, use, false)));
        } else if (!type.isClass() || !isBean(type)) {
            return null;
        }
        boolean missing = content != null || outer.optional() || outer.type() instanceof Type.OrNull;
        Set<String> enclosing = settled;
        settled = new HashSet<>();
        List<Type.Shape> choices = new ArrayList<>();
        for (JavaClass possible : subtypes.of(type.javaClass())) {
            // A class that is unwrapped into itself has no end of names.
            Type bodies = guard.enter(possible, () -> bodyOf(Generics.seenAs(type, possible), json));
            for (Type body : requireNonNullElse(bodies, Scalar.UNKNOWN).alternatives()) {
                Type.Shape shape = body instanceof Type.Shape known
                        ? rename(known, json, outer)
                        : new Type.Shape(List.of(), Scalar.UNKNOWN);
                choices.add(missing ? Alternatives.allOptional(shape) : shape);
            }
        }
        // Jackson fixes the names from a final class before it knows what encloses them.
        if (declared.javaClass().is(Modifier.FINAL)) {
            choices.forEach(shape -> shape.properties().forEach(property -> settled.add(property.name())));
        }
        enclosing.addAll(settled);
        settled = enclosing;
        return choices;
    }

    private boolean isBean(JavaType type) {
        JavaClass javaClass = type.javaClass();
        UseSite use = UseSite.plain(Site.of(javaClass));
        return (!javaClass.isEnum() || enums.isObject(javaClass))
                && jackson.beanOf(javaClass).value() == null
                && (javaClass.isAbstract() || !jackson.beanOf(javaClass).isBlank())
                && mapped.of(type, use) == null
                && typer.unnamed(type, use) == null;
    }

    private Type bodyOf(JavaType type, JsonAnnotations json) {
        Annotation identity = jackson.annotationsOf(type.javaClass()).find("JsonIdentityInfo");
        if (identity != null && !JsonAnnotations.usesOwnProperty(identity)) {
            settled.add(identity.text("property", "@id"));
        }
        Variant used = Variant.of(jackson, type.javaClass(), null, json);
        return typer.ofBean(type, new Variant(null, used.hidden(), false, null, ""));
    }

    private Type.Shape rename(Type.Shape shape, JsonAnnotations json, Property outer) {
        String prefix = json.text("JsonUnwrapped", "prefix", "");
        List<Property> renamed = new ArrayList<>();
        for (Property property : shape.properties()) {
            String name = prefix + property.name() + json.text("JsonUnwrapped", "suffix", "");
            renamed.add(property.withName(settled.contains(property.name()) ? property.name() : name)
                    .withJavaName(property.javaName().isEmpty() ? "" : outer.javaName() + "." + property.javaName())
                    .withMembership(within(outer.membership(), property.membership())));
        }
        // Jackson 2 may write the map of an unwrapped @JsonAnyGetter as one entry.
        return new Type.Shape(renamed, shape.rest() == null || jackson.isVersion3() ? shape.rest() : Scalar.UNKNOWN);
    }

    /** An inner property appears only where the outer one does too. */
    private static ViewMembership within(ViewMembership outer, ViewMembership inner) {
        if (outer.views() == null && inner.views() == null) {
            return inner;
        }
        List<ViewMembership.View> views = Stream.of(outer.views(), inner.views())
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(view -> outer.isShownIn(view) && inner.isShownIn(view))
                .toList();
        return new ViewMembership(views);
    }
}
