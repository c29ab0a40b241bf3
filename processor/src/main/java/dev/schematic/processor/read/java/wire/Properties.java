package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Exposure;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one property of a bean adds to its object: mostly one entry, but none or several where annotations say so. */
final class Properties {
    private static final Exposure IN_NO_VIEW = new Exposure(true, true, List.of());

    private final Wire wire;
    private @Nullable Unwrapping unwrapping;

    Properties(Wire wire) {
        this.wire = wire;
    }

    /** The alternatives for the entries that it adds. */
    List<Type.Shape> of(JavaType owner, Bean bean, BeanProperty property) {
        if (StatedTypes.isIgnored(property)) {
            return List.of(new Type.Shape(List.of()));
        }
        JavaType type = StatedTypes.withStatedNullness(property, property.typeIn(owner));
        if (property.json().isOn("JsonUnwrapped")) {
            Property placeholder = StatedTypes.override(plainEntry(type, Scalar.STRING, bean, property), property);
            unwrapping = unwrapping != null ? unwrapping : new Unwrapping(wire);
            List<Type.Shape> unwrapped = unwrapping.of(type, useOf(property), placeholder);
            if (unwrapped != null) {
                return unwrapped;
            }
        }
        Property entry = entry(owner, type, bean, property);
        if (property.json().text("JsonTypeInfo", "include", "").equals("EXTERNAL_PROPERTY")
                && type.isClass()
                && wire.containers.of(type, useOf(property)) == null) {
            return withExternalId(entry, type, bean, property);
        }
        return List.of(new Type.Shape(wire.stated.withCompanions(entry, bean, property)));
    }

    /** In an array, a value that would be left out holds its place with null. */
    Property asElement(JavaType owner, Bean bean, BeanProperty property) {
        JavaType type = StatedTypes.withStatedNullness(property, property.typeIn(owner));
        Property entry = entry(owner, type, bean, property);
        return entry.withType(entry.optional() ? entry.type().orNull() : entry.type())
                .withExposure(new Exposure(true, true, entry.exposure().views()));
    }

    static Use useOf(BeanProperty property) {
        return Use.of(Site.of(property.place()), property.json());
    }

    private Property entry(JavaType owner, JavaType type, Bean bean, BeanProperty property) {
        Property entry = plainEntry(type, wire.stated.valueOf(property, type), bean, property);
        return StatedTypes.override(wire.validation.constrain(entry, owner, bean, property), property);
    }

    private Property plainEntry(JavaType type, Type value, Bean bean, BeanProperty property) {
        Doc doc = Docs.of(property.members(), property.json().text("JsonPropertyDescription", "value", ""));
        Property entry = new Property(
                property.name(),
                value,
                wire.options.isOn(Option.OPTIONAL),
                exposureOf(bean, property),
                doc,
                Site.of(property.place()).origin());
        return wire.inclusion.apply(entry, type, bean, property);
    }

    private List<Type.Shape> withExternalId(Property entry, JavaType type, Bean bean, BeanProperty property) {
        TypeIds ids = TypeIds.ofProperty(wire.jackson, type.javaClass(), property.json());
        List<Type.Shape> choices = new ArrayList<>();
        for (Polymorphism.Case each :
                wire.polymorphism.cases(type, wire.subtypes.of(type.javaClass(), ids), ids, useOf(property))) {
            TypeTag tag = each.tag();
            Property value = entry.withType(each.type()).withOptional(false);
            if (tag != null && bean.property(tag.property()) != null) {
                // The class writes the id itself.
                return List.of(new Type.Shape(List.of(entry)));
            }
            choices.add(new Type.Shape(
                    tag == null
                            ? List.of(value)
                            : List.of(
                                    value,
                                    Property.of(tag.property(), wire.tagging.idOf(tag, each.javaType()), entry.origin())
                                            .withExposure(entry.exposure()))));
        }
        if (entry.optional() || wire.types.isNullable(type) || choices.isEmpty()) {
            choices.add(new Type.Shape(List.of(entry.withType(choices.isEmpty() ? entry.type() : Scalar.NULL))));
        }
        return choices;
    }

    private Exposure exposureOf(Bean bean, BeanProperty property) {
        Annotation views = property.json().then(bean.annotations()).find("JsonView");
        if (views == null && property.written() && property.accepted()) {
            return IN_NO_VIEW;
        }
        return new Exposure(
                property.written(),
                property.accepted(),
                views == null
                        ? List.of()
                        : wire.classes.listedIn(views, "value").stream()
                                .map(Properties::viewOf)
                                .toList());
    }

    static Exposure.View viewOf(JavaClass view) {
        Set<String> includes = new HashSet<>(view.ancestors().keySet());
        includes.add(view.name());
        String withOuter = view.name().substring(view.packageName().length()).replace(".", "");
        return new Exposure.View(view.name(), view.simpleName(), withOuter, includes);
    }
}
