package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.PropertyOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is written for exactly one class: an object of its properties, an array of them, or its {@code @JsonValue}. */
final class Beans {
    private final Wire wire;

    Beans(Wire wire) {
        this.wire = wire;
    }

    Type of(JavaType type, Variant variant) {
        JavaClass javaClass = type.javaClass();
        Bean bean = wire.jackson.beanOf(javaClass);
        Site site = Site.of(javaClass);
        String missing = wire.classes.unresolvedSupertypeOf(javaClass);
        if (missing != null) {
            return wire.types.unresolved(site, missing);
        } else if (bean.value() != null) {
            return wire.tagging.apply(variant.tag(), ofValue(type, bean.value(), JsonAnnotations.NONE), type);
        } else if (javaClass.isAbstract()
                && variant.tag() == null
                && bean.properties().isEmpty()
                && bean.anyGetter() == null) {
            return wire.findings.widen(
                    Tag.OPEN_TYPE,
                    site,
                    javaClass.simpleName() + " has no properties and no known subtypes",
                    "Seal it, or list its subtypes in @JsonSubTypes.");
        }
        wire.validation.warnOfOthers(bean);
        Annotation identity = variant.identity() != null
                ? variant.identity()
                : bean.annotations().find("JsonIdentityInfo");
        boolean asArray = variant.asArray() != null
                ? variant.asArray()
                : bean.annotations().shape().equals("ARRAY");
        // Jackson cannot write these as an array, and keeps to an object.
        asArray &= identity == null && !bean.annotations().has("JsonFilter");
        return wire.tagging.apply(
                variant.tag(), asArray ? array(type, bean, variant) : object(type, bean, variant, identity), type);
    }

    /** The annotations of the property that holds it reach the value. Of the accessor's own, few do. */
    Type ofValue(JavaType type, BeanProperty accessor, JsonAnnotations outer) {
        return wire.types.of(
                accessor.typeIn(type),
                Use.of(Site.of(accessor.place()), outer.then(accessor.json().only("JsonSerialize", "JsonRawValue"))));
    }

    private Type object(JavaType type, Bean bean, Variant variant, @Nullable Annotation identity) {
        Alternatives shapes = new Alternatives();
        Property generatedId = identity == null ? null : wire.identities.generatedFor(type, identity);
        if (generatedId != null) {
            shapes.add(generatedId);
        }
        boolean filtered = isFiltered(bean);
        for (BeanProperty property : bean.properties()) {
            if (isWritten(property, variant) && (bean.customNaming() == null || property.explicitlyNamed())) {
                List<Type.Shape> contribution = wire.properties.of(type, bean, property);
                shapes.add(
                        filtered
                                ? contribution.stream()
                                        .map(Alternatives::allOptional)
                                        .toList()
                                : contribution);
            }
        }
        Type rest = restOf(type, bean, variant);
        if (rest != null) {
            shapes.add(List.of(new Type.Shape(List.of(), rest)));
        }
        return shapes.toType();
    }

    private Type array(JavaType type, Bean bean, Variant variant) {
        List<BeanProperty> ordered = PropertyOrder.of(bean, wire.jackson.isVersion3());
        List<Property> slots = new ArrayList<>();
        for (BeanProperty property : ordered != null ? ordered : bean.properties()) {
            if (property.written() && isWritten(property, variant)) {
                slots.add(wire.properties.asElement(type, bean, property));
            }
        }
        if (bean.anyGetter() != null) {
            slots.add(wire.properties.asElement(type, bean, bean.anyGetter()));
        }
        boolean mayLoseAnyGetter = bean.anyGetter() != null && !variant.hidden().isEmpty();
        List<Type> elements = slots.stream().map(Property::type).toList();
        if (bean.properties().stream().anyMatch(property -> property.json().isOn("JsonUnwrapped"))) {
            return wire.findings.widen(
                    Tag.UNMODELLED_ANNOTATION,
                    Site.of(type.javaClass()),
                    type.simpleName() + " is written as an array, where @JsonUnwrapped has no defined meaning",
                    "Remove one of the two.");
        } else if (ordered != null && bean.customNaming() == null && !mayLoseAnyGetter) {
            return new Type.Tuple(elements, slots);
        }
        wire.findings.warning(
                Tag.UNKNOWN_ORDER,
                Site.of(type.javaClass()),
                type.simpleName()
                        + " is written as an array in an order that is decided at run time, so any element may be any of its properties. Fix the order with @JsonPropertyOrder.");
        return new Type.ArrayOf(Unions.of(elements));
    }

    private static boolean isWritten(BeanProperty property, Variant variant) {
        return !variant.hidden().contains(property.name()) && !property.json().has("JsonTypeId");
    }

    private boolean isFiltered(Bean bean) {
        boolean filtered = !bean.annotations().text("JsonFilter", "value", "").isEmpty();
        if (filtered) {
            wire.findings.warning(
                    Tag.UNMODELLED_ANNOTATION,
                    Site.of(bean.javaClass()),
                    bean.javaClass().simpleName()
                            + " has @JsonFilter, which chooses properties at run time, so all of them are optional. Declare each choice as a @Subset.");
        }
        return filtered;
    }

    /** The type of entries that are not known by name, or null where there are none. */
    private @Nullable Type restOf(JavaType type, Bean bean, Variant variant) {
        Site site = Site.of(bean.javaClass());
        String name = bean.javaClass().simpleName();
        if (bean.customNaming() != null) {
            return open(
                    Tag.CUSTOM_NAMING,
                    site,
                    "The properties of " + name + " are named by "
                            + bean.customNaming().simpleName(),
                    "Name each with @JsonProperty.",
                    hasImplicitNames(bean));
        } else if (bean.annotations().has("JsonAppend")) {
            return open(
                    Tag.UNMODELLED_ANNOTATION,
                    site,
                    name + " has @JsonAppend, which adds properties at run time",
                    "Declare them as getters instead.",
                    true);
        } else if (bean.javaClass().isAbstract() && variant.tag() != null) {
            return open(
                    Tag.OPEN_TYPE,
                    site,
                    name + " is written with a type id, but has no known subtypes",
                    "Seal it, or list them in @JsonSubTypes.",
                    true);
        }
        BeanProperty anyGetter = bean.anyGetter();
        if (anyGetter == null) {
            return null;
        }
        JavaType map = wire.containers.mapOf(anyGetter.typeIn(type));
        boolean plain = map != null && wire.serializers.named(anyGetter.json().find("JsonSerialize"), "using") == null;
        return map != null && plain
                ? wire.containers.mapValue(map.arguments().get(1), Use.of(Site.of(anyGetter.place()), anyGetter.json()))
                : Scalar.UNKNOWN;
    }

    private static boolean hasImplicitNames(Bean bean) {
        return bean.anyGetter() != null || !bean.properties().stream().allMatch(BeanProperty::explicitlyNamed);
    }

    private @Nullable Type open(Tag tag, Site site, String cause, String fix, boolean applies) {
        if (applies) {
            wire.findings.warning(tag, site, cause + ", so it may have any further properties. " + fix);
        }
        return applies ? Scalar.UNKNOWN : null;
    }
}
