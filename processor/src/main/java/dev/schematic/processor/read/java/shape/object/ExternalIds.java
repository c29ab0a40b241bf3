package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.shape.container.ContainerTypes;
import dev.schematic.processor.read.java.shape.union.Polymorphism;
import dev.schematic.processor.read.java.shape.union.TypeIdPlacement;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;

/** A value whose type id stands beside it in the enclosing object: one choice of entries for each class. */
public record ExternalIds(
        Polymorphism polymorphism,
        TypeIdPlacement tagging,
        ContainerTypes containers,
        Jackson jackson,
        Subtypes subtypes) {
    boolean appliesTo(JavaType type, BeanProperty property) {
        return property.json().text("JsonTypeInfo", "include", "").equals("EXTERNAL_PROPERTY")
                && type.isClass()
                && containers.of(type, UseSite.of(property)) == null;
    }

    List<Type.Shape> of(Property entry, JavaType type, Bean bean, BeanProperty property, Direction side) {
        TypeIds ids = TypeIds.ofProperty(jackson, type.javaClass(), property.json());
        List<JavaClass> possible = subtypes.of(type.javaClass(), ids);
        List<BeanProperty> own = side == Direction.WRITE ? bean.written() : bean.properties();
        List<Type.Shape> choices = new ArrayList<>();
        for (Polymorphism.Case each : polymorphism.cases(type, possible, ids, UseSite.of(property))) {
            TypeTag tag = each.tag();
            Property value = entry.withType(each.type()).withOptional(false);
            if (tag == null) {
                choices.add(new Type.Shape(List.of(value)));
            } else if (own.stream().anyMatch(other -> other.name().equals(tag.property()))) {
                // The class writes the id itself.
                return List.of(new Type.Shape(List.of(entry)));
            } else {
                Property id = Property.of(tag.property(), tagging.idOf(tag, each.javaType()), entry.origin());
                choices.add(new Type.Shape(List.of(value, id.withMembership(entry.membership()))));
            }
        }
        if (entry.optional() || jackson.settings().isNullable(type) || choices.isEmpty()) {
            choices.add(new Type.Shape(List.of(entry.withType(choices.isEmpty() ? entry.type() : Scalar.NULL))));
        }
        return choices;
    }
}
