package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.shape.union.Polymorphism;
import dev.schematic.processor.read.java.shape.union.TypeIdPlacement;
import dev.schematic.processor.read.java.shape.union.UnionCase;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.ArrayList;
import java.util.List;

/** A value whose type id stands beside it in the enclosing object: one choice of entries for each class. */
public final class ExternalIds {
    private final Polymorphism polymorphism;
    private final TypeIdPlacement tagging;
    private final Jackson jackson;
    private final Subtypes subtypes;
    private final NullPolicy nulls;

    public ExternalIds(
            Polymorphism polymorphism, TypeIdPlacement tagging, Jackson jackson, Subtypes subtypes, NullPolicy nulls) {
        this.polymorphism = polymorphism;
        this.tagging = tagging;
        this.jackson = jackson;
        this.subtypes = subtypes;
        this.nulls = nulls;
    }

    List<Type.Shape> of(Property entry, JavaType type, Bean bean, BeanProperty property, Direction side) {
        TypeIds ids = TypeIds.ofProperty(jackson, type.javaClass(), property.json());
        List<Type.Shape> choices = new ArrayList<>();
        for (UnionCase each : polymorphism.cases(type, subtypes.of(type.javaClass(), ids), ids, UseSite.of(property))) {
            TypeTag tag = each.tag();
            Property value = entry.withType(each.type()).withOptional(false);
            if (tag != null
                    && (side == Direction.WRITE ? bean.written(tag.property()) : bean.property(tag.property()))
                            != null) {
                // The class writes the id itself.
                return List.of(new Type.Shape(List.of(entry)));
            }
            choices.add(new Type.Shape(
                    tag == null
                            ? List.of(value)
                            : List.of(
                                    value,
                                    Property.of(tag.property(), tagging.idOf(tag, each.javaType()), entry.origin())
                                            .withMembership(entry.membership()))));
        }
        if (entry.optional() || nulls.isNullable(type) || choices.isEmpty()) {
            choices.add(new Type.Shape(List.of(entry.withType(choices.isEmpty() ? entry.type() : Scalar.NULL))));
        }
        return choices;
    }
}
