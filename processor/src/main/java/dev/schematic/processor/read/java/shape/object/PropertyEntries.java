package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.flow.FlowFacts;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.PropertyNulls;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.shape.library.ModuleProperties;
import dev.schematic.processor.read.java.shape.walk.AttributeOverrides;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What one property of a bean adds to its object: mostly one entry, but none or several where annotations say so. */
public record PropertyEntries(
        StatedTypes stated,
        PolymorphTypes polymorphs,
        Unwrapping unwrapping,
        ExternalIds externalIds,
        Inclusion inclusion,
        PropertyConstraints constraints,
        RequestPresence presence,
        ModuleProperties modules,
        PropertyNulls nulls,
        Jackson jackson,
        FlowFacts facts) {
    /**
     * The alternatives for the entries that it adds.
     *
     * @param side whether it is one of the properties that are written, or of those that are read
     */
    List<Type.Shape> of(JavaType owner, Bean bean, BeanProperty property, Direction side) {
        List<Property> replaced = AttributeOverrides.isIgnored(property) ? List.of() : modules.replacing(property);
        if (replaced != null) {
            return List.of(new Type.Shape(replaced));
        }
        JavaType type = side == Direction.READ ? readTypeOf(owner, bean, property) : typeOf(owner, bean, property);
        if (property.isUnwrapped()) {
            Property placeholder = AttributeOverrides.override(
                    inclusion.apply(plainEntry(Scalar.STRING, bean, property), type, bean, property), property);
            List<Type.Shape> unwrapped = unwrapping.of(type, UseSite.of(property), placeholder);
            if (unwrapped != null) {
                return side == Direction.READ ? RequestPresence.within(property, unwrapped) : unwrapped;
            }
        }
        Property entry =
                side == Direction.READ ? read(owner, type, bean, property) : written(owner, type, bean, property);
        return externalIds.appliesTo(type, property)
                ? externalIds.of(entry, type, bean, property, side)
                : List.of(new Type.Shape(polymorphs.withCompanions(entry, bean, property)));
    }

    /** What each of these adds as it is written, if it is shown. */
    List<List<Type.Shape>> allWritten(
            JavaType owner, Bean bean, List<BeanProperty> properties, Predicate<BeanProperty> isShown) {
        List<List<Type.Shape>> members = new ArrayList<>();
        for (BeanProperty property : properties) {
            if (isShown.test(property)) {
                members.add(of(owner, bean, property, Direction.WRITE));
            }
        }
        return members;
    }

    /** In an array, a value that would be left out holds its place with null. */
    Property asElement(JavaType owner, Bean bean, BeanProperty property) {
        Property entry = written(owner, typeOf(owner, bean, property), bean, property);
        return entry.withType(entry.optional() ? entry.type().orNull() : entry.type());
    }

    private JavaType typeOf(JavaType owner, Bean bean, BeanProperty property) {
        JavaType sent = facts.sentTypeOf(property.typeIn(owner), bean.javaClass(), property);
        boolean isOverruled = sent != null && facts.isConstrainedOnlyAsForm(bean.javaClass(), property);
        return AttributeOverrides.withStatedNullness(property, nulls.typeIn(owner, bean, property, sent, isOverruled));
    }

    private JavaType readTypeOf(JavaType owner, Bean bean, BeanProperty property) {
        return AttributeOverrides.withStatedNullness(property, nulls.readTypeIn(owner, bean, property));
    }

    /** Whether a request may leave a property out, or send null. No type is asked for, so the entry's is text. */
    public Property presenceInRequests(JavaClass javaClass, BeanProperty property) {
        JavaType owner = javaClass.asRawType();
        Bean bean = jackson.beanOf(javaClass);
        Property blank = plainEntry(Scalar.STRING, bean, property);
        BeanProperty open = bean.open(property.name());
        Property asWritten = open == null ? null : inclusion.apply(blank, typeOf(owner, bean, open), bean, open);
        return AttributeOverrides.override(
                presence.apply(blank, asWritten, readTypeOf(owner, bean, property), owner, property), property);
    }

    private Property written(JavaType owner, JavaType type, Bean bean, BeanProperty property) {
        Type value = stated.valueOf(property, type);
        String rule = inclusion.ruleOf(bean, property);
        Property entry = inclusion.apply(plainEntry(value, bean, property), type, bean, property);
        entry = modules.apply(entry, owner, type, property, rule);
        entry = constraints.constrainWritten(entry, owner, property, rule);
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
            boolean isSame = given.name().equals(type.name());
            entry = isSame ? entry : entry.withType(Coercions.widen(entry.type(), type, given, open));
            asWritten = inclusion.apply(entry, given, bean, open);
        }
        return AttributeOverrides.override(presence.apply(entry, asWritten, type, owner, property), property);
    }

    private Property plainEntry(Type value, Bean bean, BeanProperty property) {
        Doc doc = Docs.of(property.members(), property.json().text("JsonPropertyDescription", "value", ""))
                .withWire(new JsonDetails(jackson).of(property, value));
        boolean optional = jackson.settings().optionalByDefault();
        ViewMembership views = new Views(jackson).of(bean, property);
        Origin origin = property.site().origin();
        return new Property(property.name(), value, optional, views, doc, origin).withJavaName(property.javaName());
    }
}
