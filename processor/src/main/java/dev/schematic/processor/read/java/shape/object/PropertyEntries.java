package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.PropertyNulls;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.library.ModuleProperties;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;

/** What one property of a bean adds to its object: mostly one entry, but none or several where annotations say so. */
public final class PropertyEntries {

    private final StatedTypes stated;
    private final PolymorphTypes polymorphs;
    private final Unwrapping unwrapping;
    private final ExternalIds externalIds;
    private final Inclusion inclusion;
    private final PropertyConstraints constraints;
    private final ContainerTypes containers;
    private final Jackson jackson;
    private final Settings settings;
    private final PropertyNulls nulls;
    private final RequestPresence acceptance;
    private final FlowFacts facts;
    private final ModuleProperties modules;
    private final Direction direction;

    public PropertyEntries(
            StatedTypes stated,
            PolymorphTypes polymorphs,
            Unwrapping unwrapping,
            ExternalIds externalIds,
            Inclusion inclusion,
            PropertyConstraints constraints,
            ContainerTypes containers,
            Jackson jackson,
            Settings settings,
            PropertyNulls nulls,
            RequestPresence acceptance,
            FlowFacts facts,
            ModuleProperties modules,
            Direction direction) {
        this.modules = modules;
        this.nulls = nulls;
        this.acceptance = acceptance;
        this.facts = facts;
        this.direction = direction;
        this.stated = stated;
        this.polymorphs = polymorphs;
        this.unwrapping = unwrapping;
        this.externalIds = externalIds;
        this.inclusion = inclusion;
        this.constraints = constraints;
        this.containers = containers;
        this.jackson = jackson;
        this.settings = settings;
    }

    /**
     * The alternatives for the entries that it adds.
     *
     * @param side whether it is one of the properties that are written, or of those that are read
     */
    List<Type.Shape> of(JavaType owner, Bean bean, BeanProperty property, Direction side) {
        if (AttributeOverrides.isIgnored(property)) {
            return List.of(new Type.Shape(List.of()));
        }
        List<Property> replaced = modules.replacing(property);
        if (replaced != null) {
            return List.of(new Type.Shape(replaced));
        }
        JavaType type = side == Direction.READ ? readTypeOf(owner, bean, property) : typeOf(owner, bean, property);
        if (property.json().isOn("JsonUnwrapped")) {
            Property placeholder = AttributeOverrides.override(
                    inclusion.apply(plainEntry(Scalar.STRING, bean, property), type, bean, property), property);
            List<Type.Shape> unwrapped = unwrapping.of(type, UseSite.of(property), placeholder);
            if (unwrapped != null) {
                return side == Direction.READ ? RequestPresence.within(property, unwrapped) : unwrapped;
            }
        }
        Property entry =
                side == Direction.READ ? read(owner, type, bean, property) : written(owner, type, bean, property);
        if (property.json().text("JsonTypeInfo", "include", "").equals("EXTERNAL_PROPERTY")
                && type.isClass()
                && containers.of(type, UseSite.of(property)) == null) {
            return externalIds.of(entry, type, bean, property, side);
        }
        return List.of(new Type.Shape(polymorphs.withCompanions(entry, bean, property)));
    }

    /** In an array, a value that would be left out holds its place with null. */
    Property asElement(JavaType owner, Bean bean, BeanProperty property) {
        Property entry = written(owner, typeOf(owner, bean, property), bean, property);
        return entry.withType(entry.optional() ? entry.type().orNull() : entry.type());
    }

    private JavaType typeOf(JavaType owner, Bean bean, BeanProperty property) {
        JavaType sent = facts.sentTypeOf(property.typeIn(owner), bean.javaClass(), property);
        return AttributeOverrides.withStatedNullness(
                property,
                nulls.typeIn(
                        owner,
                        bean,
                        property,
                        sent,
                        sent != null && facts.isConstrainedOnlyAsForm(bean.javaClass(), property)));
    }

    private JavaType readTypeOf(JavaType owner, Bean bean, BeanProperty property) {
        return AttributeOverrides.withStatedNullness(
                property, StrictNullChecks.apply(nulls.typeIn(owner, bean, property), property, jackson));
    }

    /** Whether a request may leave a property out, or send null. No type is asked for, so the entry's is text. */
    public Property presenceInRequests(JavaClass javaClass, BeanProperty property) {
        JavaType owner = javaClass.asRawType();
        Bean bean = jackson.beanOf(javaClass);
        Property blank = plainEntry(Scalar.STRING, bean, property);
        BeanProperty open = bean.open(property.name());
        Property asWritten = open == null ? null : inclusion.apply(blank, typeOf(owner, bean, open), bean, open);
        return AttributeOverrides.override(
                acceptance.apply(blank, asWritten, readTypeOf(owner, bean, property), owner, property), property);
    }

    private Property written(JavaType owner, JavaType type, Bean bean, BeanProperty property) {
        Type value = stated.valueOf(property, type);
        if (direction == Direction.WRITE) {
            value = AllowedValues.narrow(value, property);
        }
        Property entry = inclusion.apply(plainEntry(value, bean, property), type, bean, property);
        entry = modules.apply(entry, owner, type, property, inclusion.ruleOf(bean, property));
        entry = constraints.constrainWritten(entry, owner, bean, property);
        boolean overruled =
                entry.type().includesNull() && facts.sendsNullDespiteConstraints(bean.javaClass(), property);
        return AttributeOverrides.override(overruled ? entry.withStatedNull(true) : entry, property);
    }

    private Property read(JavaType owner, JavaType type, Bean bean, BeanProperty property) {
        Property entry =
                constraints.constrain(plainEntry(stated.valueOf(property, type), bean, property), owner, property);
        BeanProperty open = bean.open(property.name());
        Property asWritten = null;
        if (open != null) {
            JavaType given = typeOf(owner, bean, open);
            entry = given.name().equals(type.name())
                    ? entry
                    : entry.withType(Coercions.widen(entry.type(), type, given, open));
            asWritten = inclusion.apply(entry, given, bean, open);
        }
        return AttributeOverrides.override(acceptance.apply(entry, asWritten, type, owner, property), property);
    }

    private Property plainEntry(Type value, Bean bean, BeanProperty property) {
        Doc doc = Docs.of(property.members(), property.json().text("JsonPropertyDescription", "value", ""))
                .withWire(new JsonDetails(jackson).of(property, value));
        return new Property(
                        property.name(),
                        value,
                        settings.optionalByDefault(),
                        new Views(jackson).of(bean, property),
                        doc,
                        Site.of(property.place()).origin())
                .withJavaName(property.javaName());
    }
}
