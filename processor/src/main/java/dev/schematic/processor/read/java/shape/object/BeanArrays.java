package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.PropertyOrder;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;

/** A class that is written as an array of its values. */
record BeanArrays(PropertyEntries properties, Jackson jackson, Findings findings) {
    Type of(JavaType type, Bean bean, Variant variant) {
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
}
