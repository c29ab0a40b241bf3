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
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.BeanReading;
import dev.schematic.processor.read.java.jackson.ConstantGetters;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.PropertyOrder;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.union.Identities;
import dev.schematic.processor.read.java.shape.union.Tagging;
import dev.schematic.processor.read.java.shape.walk.DeclarationQueue;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.Use;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is written for exactly one class: an object of its properties, an array of them, or its {@code @JsonValue}. */
public final class Beans {
    private final Direction direction;
    private final Typer typer;
    private final PropertyEntries properties;
    private final PropertyConstraints constraints;
    private final Tagging tagging;
    private final Identities identities;
    private final ContainerTypes containers;
    private final DeclarationQueue declarations;
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final Findings findings;
    private final RequestMembers requests;

    public Beans(
            Direction direction,
            Typer typer,
            PropertyEntries properties,
            PropertyConstraints constraints,
            Tagging tagging,
            Identities identities,
            ContainerTypes containers,
            DeclarationQueue declarations,
            ContainerKinds kinds,
            Jackson jackson,
            Findings findings,
            RequestMembers requests) {
        this.requests = requests;
        this.direction = direction;
        this.typer = typer;
        this.properties = properties;
        this.constraints = constraints;
        this.tagging = tagging;
        this.identities = identities;
        this.containers = containers;
        this.declarations = declarations;
        this.kinds = kinds;
        this.jackson = jackson;
        this.findings = findings;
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
        return asArray ? array(type, bean, variant) : object(type, bean, variant, identity);
    }

    /** A class that is written as one value may still have a creator that names its parameters. */
    private boolean readsByProperties(JavaClass javaClass) {
        BeanReading reading = direction == Direction.READ ? jackson.readingOf(javaClass) : null;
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
        boolean filtered = isFiltered(bean);
        for (BeanProperty property : bean.properties()) {
            if (bean.isOneWay(property) && isWritten(property, variant)) {
                declarations.noteOneWay();
            }
        }
        Predicate<BeanProperty> isShown =
                property -> isWritten(property, variant) && (bean.customNaming() == null || property.explicitlyNamed());
        for (List<Type.Shape> member :
                direction == Direction.READ ? requests.of(type, bean, isShown) : written(type, bean, isShown)) {
            shapes.add(filtered ? member.stream().map(Alternatives::allOptional).toList() : member);
        }
        if (bean.javaClass().isEnum()) {
            shapes.add(List.of(ofConstants(bean)));
        }
        Type rest = restOf(type, bean, variant);
        if (rest != null) {
            shapes.add(List.of(new Type.Shape(List.of(), rest)));
        }
        return direction == Direction.READ && variant.tag() == null && variant.asArray() == null
                ? requests.withOthers(type, shapes.toType())
                : shapes.toType();
    }

    /** Only some constants have the getters of a body. */
    private Type.Shape ofConstants(Bean bean) {
        ConstantGetters getters = ConstantGetters.of(jackson, bean);
        Site site = Site.of(bean.javaClass());
        List<Property> added = new ArrayList<>();
        getters.types()
                .forEach((name, type) -> added.add(Property.of(name, typer.of(type, Use.plain(site)), site.origin())
                        .withOptional(true)));
        return new Type.Shape(
                added,
                open(
                        Tag.OPEN_TYPE,
                        site,
                        "A constant of " + site.describe() + " has annotated methods of its own",
                        "Declare them on the enum.",
                        getters.hasAnnotated()));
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

    private Type array(JavaType type, Bean bean, Variant variant) {
        List<BeanProperty> ordered = PropertyOrder.of(bean, jackson);
        List<Property> slots = new ArrayList<>();
        for (BeanProperty property : ordered != null ? ordered : bean.written()) {
            if (isWritten(property, variant)) {
                slots.add(properties.asElement(type, bean, property));
            }
        }
        if (bean.anyGetter() != null) {
            slots.add(properties.asElement(type, bean, bean.anyGetter()));
        }
        boolean mayLoseAnyGetter = bean.anyGetter() != null && !variant.hidden().isEmpty();
        List<Type> elements = slots.stream().map(Property::type).toList();
        if (bean.properties().stream().anyMatch(property -> property.json().isOn("JsonUnwrapped"))) {
            return findings.widen(
                    Tag.UNMODELLED_ANNOTATION,
                    Site.of(type.javaClass()),
                    type.simpleName() + " is written as an array, where @JsonUnwrapped has no defined meaning",
                    "Remove one of the two.");
        } else if (ordered != null && bean.customNaming() == null && !mayLoseAnyGetter) {
            return new Type.Tuple(elements, slots);
        }
        findings.warning(
                Tag.UNKNOWN_ORDER,
                Site.of(type.javaClass()),
                type.simpleName()
                        + " is written as an array in an order that is decided at run time, so any element may be any of its properties. Fix the order with @JsonPropertyOrder.");
        return new Type.ArrayOf(TypeUnions.of(elements));
    }

    private static boolean isWritten(BeanProperty property, Variant variant) {
        return !variant.hidden().contains(property.name()) && !property.json().has("JsonTypeId");
    }

    private boolean isFiltered(Bean bean) {
        boolean filtered = !bean.annotations().text("JsonFilter", "value", "").isEmpty();
        if (filtered) {
            findings.warning(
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
        JavaType map = kinds.mapOf(anyGetter.typeIn(type));
        boolean plain = map != null && jackson.named(anyGetter.json().find("JsonSerialize"), "using") == null;
        return map != null && plain
                ? containers.mapValue(map.arguments().get(1), Use.of(Site.of(anyGetter.place()), anyGetter.json()))
                : Scalar.UNKNOWN;
    }

    private static boolean hasImplicitNames(Bean bean) {
        return bean.anyGetter() != null || !bean.properties().stream().allMatch(BeanProperty::explicitlyNamed);
    }

    private @Nullable Type open(Tag tag, Site site, String cause, String fix, boolean applies) {
        if (applies) {
            findings.warning(tag, site, cause + ", so it may have any further properties. " + fix);
        }
        return applies ? Scalar.UNKNOWN : null;
    }
}
