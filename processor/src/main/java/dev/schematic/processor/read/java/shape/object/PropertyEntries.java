package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Views;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.walk.Statements;
import dev.schematic.processor.read.java.shape.walk.Use;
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

    public PropertyEntries(
            StatedTypes stated,
            PolymorphTypes polymorphs,
            Unwrapping unwrapping,
            ExternalIds externalIds,
            Inclusion inclusion,
            PropertyConstraints constraints,
            ContainerTypes containers,
            Jackson jackson,
            Settings settings) {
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

    /** The alternatives for the entries that it adds. */
    List<Type.Shape> of(JavaType owner, Bean bean, BeanProperty property) {
        if (Statements.isIgnored(property)) {
            return List.of(new Type.Shape(List.of()));
        }
        JavaType type = Statements.withStatedNullness(property, property.typeIn(owner));
        if (property.json().isOn("JsonUnwrapped")) {
            Property placeholder = Statements.override(plainEntry(type, Scalar.STRING, bean, property), property);

            List<Type.Shape> unwrapped = unwrapping.of(type, Use.of(property), placeholder);
            if (unwrapped != null) {
                return unwrapped;
            }
        }
        Property entry = entry(owner, type, bean, property);
        if (property.json().text("JsonTypeInfo", "include", "").equals("EXTERNAL_PROPERTY")
                && type.isClass()
                && containers.of(type, Use.of(property)) == null) {
            return externalIds.of(entry, type, bean, property);
        }
        return List.of(new Type.Shape(polymorphs.withCompanions(entry, bean, property)));
    }

    /** In an array, a value that would be left out holds its place with null. */
    Property asElement(JavaType owner, Bean bean, BeanProperty property) {
        JavaType type = Statements.withStatedNullness(property, property.typeIn(owner));
        Property entry = entry(owner, type, bean, property);
        return entry.withType(entry.optional() ? entry.type().orNull() : entry.type());
    }

    private Property entry(JavaType owner, JavaType type, Bean bean, BeanProperty property) {
        Property entry = plainEntry(type, stated.valueOf(property, type), bean, property);
        return Statements.override(constraints.constrain(entry, owner, bean, property), property);
    }

    private Property plainEntry(JavaType type, Type value, Bean bean, BeanProperty property) {
        Doc doc = Docs.of(property.members(), property.json().text("JsonPropertyDescription", "value", ""));
        Property entry = new Property(
                property.name(),
                value,
                settings.optionalByDefault(),
                new Views(jackson).of(bean, property),
                doc,
                Site.of(property.place()).origin());
        return inclusion.apply(entry.withJavaName(property.javaName()), type, bean, property);
    }
}
