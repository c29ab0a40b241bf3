package dev.schematic.processor.read.java.shape.object;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.constraint.Groups;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.AnnotationMembers;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.PropertyOrder;
import dev.schematic.processor.read.java.shape.union.ObjectIdentities;
import dev.schematic.processor.read.java.shape.union.TypeIdPlacement;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is sent for exactly one class: an object of its properties, an array of them, or its {@code @JsonValue}. */
public record Beans(
        Typer typer,
        PropertyEntries properties,
        PropertyConstraints constraints,
        TypeIdPlacement tagging,
        ObjectIdentities identities,
        OpenProperties open,
        DeclarationQueue declarations,
        Jackson jackson,
        Findings findings) {
    public Type of(JavaType type, Variant variant) {
        JavaClass javaClass = type.javaClass();
        Bean bean = jackson.beanOf(javaClass);
        String missing = jackson.classes().unresolvedSupertypeOf(javaClass);
        if (missing != null) {
            return findings.unresolved(Site.of(javaClass), missing);
        }
        Type delegated = typer.reads() ? requests().ofDelegates(type, bean, () -> untagged(type, bean, variant)) : null;
        return tagging.apply(variant.tag(), delegated != null ? delegated : untagged(type, bean, variant), type);
    }

    private RequestMembers requests() {
        return new RequestMembers(typer, properties, jackson);
    }

    private Type untagged(JavaType type, Bean bean, Variant variant) {
        JavaClass javaClass = type.javaClass();
        boolean isEmpty = bean.properties().isEmpty() && bean.anyGetter() == null;
        if (bean.value() != null && !(typer.reads() && requests().hasNamedParameters(javaClass))) {
            return typer.ofJsonValue(type, bean.value(), JsonAnnotations.NONE);
        } else if (javaClass.isAbstract() && variant.tag() == null && isEmpty) {
            String cause = javaClass.simpleName() + " has no properties and no known subtypes";
            String fix = "Seal it, or list its subtypes in @JsonSubTypes.";
            return Groups.isGroup(javaClass) ? Scalar.UNKNOWN : findings.widen(Tag.OPEN_TYPE, bean.site(), cause, fix);
        }
        constraints.warnOfOthers(bean);
        AnnotationMembers.warnOfUnread(bean, findings);
        JsonAnnotations json = bean.annotations();
        Annotation identity = variant.identity() != null ? variant.identity() : json.find("JsonIdentityInfo");
        boolean asArray = requireNonNullElse(variant.asArray(), json.shape().equals("ARRAY"));
        // Jackson cannot write these as an array, and keeps to an object.
        asArray &= identity == null && !json.has("JsonFilter");
        return asArray ? array(type, bean, variant) : object(type, bean, variant, identity);
    }

    private Type array(JavaType type, Bean bean, Variant variant) {
        List<BeanProperty> ordered = PropertyOrder.of(bean, jackson);
        List<Property> slots = new ArrayList<>();
        for (BeanProperty property : ordered != null ? ordered : bean.written()) {
            if (variant.shows(property)) {
                slots.add(properties.asElement(type, bean, property));
            }
        }
        if (bean.anyGetter() != null) {
            slots.add(properties.asElement(type, bean, bean.anyGetter()));
        }
        boolean mayLoseAnyGetter = bean.anyGetter() != null && !variant.hidden().isEmpty();
        List<Type> elements = slots.stream().map(Property::type).toList();
        if (bean.properties().stream().anyMatch(BeanProperty::isUnwrapped)) {
            String cause = type.simpleName() + " is written as an array, where @JsonUnwrapped has no defined meaning";
            return findings.widen(Tag.UNMODELLED_ANNOTATION, bean.site(), cause, "Remove one of the two.");
        } else if (ordered != null && bean.customNaming() == null && !mayLoseAnyGetter) {
            return new Type.Tuple(elements, slots);
        }
        String message = type.simpleName()
                + " is written as an array in an order that is decided at run time, so any element may be any of its properties. Fix the order with @JsonPropertyOrder.";
        findings.warning(Tag.UNKNOWN_ORDER, bean.site(), message);
        return new Type.ArrayOf(TypeUnions.of(elements));
    }

    private Type object(JavaType type, Bean bean, Variant variant, @Nullable Annotation identity) {
        Alternatives shapes = new Alternatives();
        Property generatedId = identity == null ? null : identities.generatedFor(type, identity);
        if (generatedId != null) {
            shapes.add(generatedId);
        }
        boolean filtered = open.isFiltered(bean);
        for (BeanProperty property : bean.properties()) {
            if (bean.isOneWay(property) && variant.shows(property)) {
                declarations.noteOneWay();
            }
        }
        Predicate<BeanProperty> isShown =
                property -> variant.shows(property) && (bean.customNaming() == null || property.explicitlyNamed());
        List<List<Type.Shape>> members = typer.reads()
                ? requests().of(type, bean, isShown)
                : properties.allWritten(type, bean, bean.written(), isShown);
        for (List<Type.Shape> member : members) {
            shapes.add(filtered ? member.stream().map(Alternatives::allOptional).toList() : member);
        }
        if (bean.javaClass().isEnum()) {
            shapes.add(List.of(open.ofConstants(bean)));
        }
        Type rest = open.restOf(type, bean, variant);
        if (rest != null) {
            shapes.add(List.of(new Type.Shape(List.of(), rest)));
        }
        boolean takesOthers = typer.reads() && variant.tag() == null && variant.asArray() == null;
        return takesOthers ? requests().withOthers(type, shapes.toType()) : shapes.toType();
    }
}
