package dev.schematic.processor.read.java.shape.object;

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
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanDeserialization;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.union.ObjectIdentities;
import dev.schematic.processor.read.java.shape.union.TypeIdPlacement;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is sent for exactly one class: an object of its properties, an array of them, or its {@code @JsonValue}. */
public final class Beans {
    private final Direction direction;
    private final Typer typer;
    private final PropertyEntries properties;
    private final PropertyConstraints constraints;
    private final TypeIdPlacement tagging;
    private final ObjectIdentities identities;
    private final OpenProperties open;
    private final DeclarationQueue declarations;

    private final Jackson jackson;
    private final Findings findings;
    private final RequestMembers requests;

    public Beans(
            Direction direction,
            Typer typer,
            PropertyEntries properties,
            PropertyConstraints constraints,
            TypeIdPlacement tagging,
            ObjectIdentities identities,
            ContainerTypes containers,
            DeclarationQueue declarations,
            ContainerKinds kinds,
            Jackson jackson,
            Findings findings) {

        this.direction = direction;
        this.typer = typer;
        this.properties = properties;
        this.constraints = constraints;
        this.tagging = tagging;
        this.identities = identities;

        this.declarations = declarations;

        this.jackson = jackson;
        this.findings = findings;
        requests = new RequestMembers(typer, properties, jackson);
        open = new OpenProperties(typer, containers, kinds, jackson, findings);
    }

    public Type of(JavaType type, Variant variant) {
        JavaClass javaClass = type.javaClass();
        Bean bean = jackson.beanOf(javaClass);
        String missing = jackson.classes().unresolvedSupertypeOf(javaClass);
        if (missing != null) {
            return findings.unresolved(Site.of(javaClass), missing);
        }
        Type delegated = direction == Direction.READ
                ? requests.ofDelegates(type, bean, () -> untagged(type, bean, variant))
                : null;
        return tagging.apply(variant.tag(), delegated != null ? delegated : untagged(type, bean, variant), type);
    }

    private Type untagged(JavaType type, Bean bean, Variant variant) {
        JavaClass javaClass = type.javaClass();
        Site site = Site.of(javaClass);
        if (bean.value() != null && !readsByProperties(javaClass)) {
            return typer.ofJsonValue(type, bean.value(), JsonAnnotations.NONE);
        } else if (javaClass.isAbstract()
                && variant.tag() == null
                && bean.properties().isEmpty()
                && bean.anyGetter() == null) {
            return Groups.isGroup(javaClass)
                    ? Scalar.UNKNOWN
                    : findings.widen(
                            Tag.OPEN_TYPE,
                            site,
                            javaClass.simpleName() + " has no properties and no known subtypes",
                            "Seal it, or list its subtypes in @JsonSubTypes.");
        }
        constraints.warnOfOthers(bean);
        new UnreadJacksonMembers(findings).warn(bean);
        Annotation identity = variant.identity() != null
                ? variant.identity()
                : bean.annotations().find("JsonIdentityInfo");
        boolean asArray = variant.asArray() != null
                ? variant.asArray()
                : bean.annotations().shape().equals("ARRAY");
        // Jackson cannot write these as an array, and keeps to an object.
        asArray &= identity == null && !bean.annotations().has("JsonFilter");
        return asArray
                ? new BeanArrays(properties, jackson, findings).of(type, bean, variant)
                : object(type, bean, variant, identity);
    }

    /** A class that is written as one value may still have a creator that names its parameters. */
    private boolean readsByProperties(JavaClass javaClass) {
        BeanDeserialization reading = direction == Direction.READ ? jackson.readingOf(javaClass) : null;
        return reading != null
                && reading.delegates().isEmpty()
                && reading.properties().stream()
                        .anyMatch(property -> property.creatorIndex() >= 0 && property.explicitlyNamed());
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
        for (List<Type.Shape> member :
                direction == Direction.READ ? requests.of(type, bean, isShown) : written(type, bean, isShown)) {
            shapes.add(filtered ? member.stream().map(Alternatives::allOptional).toList() : member);
        }
        if (bean.javaClass().isEnum()) {
            shapes.add(List.of(open.ofConstants(bean)));
        }
        Type rest = open.restOf(type, bean, variant);
        if (rest != null) {
            shapes.add(List.of(new Type.Shape(List.of(), rest)));
        }
        return direction == Direction.READ && variant.tag() == null && variant.asArray() == null
                ? requests.withOthers(type, shapes.toType())
                : shapes.toType();
    }

    private List<List<Type.Shape>> written(JavaType type, Bean bean, Predicate<BeanProperty> isShown) {
        List<List<Type.Shape>> members = new ArrayList<>();
        for (BeanProperty property : bean.written()) {
            if (isShown.test(property)) {
                members.add(properties.of(type, bean, property, Direction.WRITE));
            }
        }
        return members;
    }
}
