package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.WrittenValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands under a type id's name, which the class may have a property of too. */
record IdProperties(
        EnumValues enums,
        WrittenValues values,
        Evaluator evaluator,
        Jackson jackson,
        Subtypes subtypes,
        Direction direction) {

    Type idOf(TypeTag tag, JavaType type) {
        for (BeanProperty property : jackson.beanOf(type.javaClass()).properties()) {
            if (property.json().has("JsonTypeId")) {
                return constantOf(property, type) instanceof Value.Text text ? new Type.Literal(text) : Scalar.STRING;
            }
        }
        return tag.id() == null ? Scalar.STRING : new Type.Literal(new Value.Text(tag.id()));
    }

    Type inside(TypeTag tag, Type.Shape shape, JavaType type, Origin origin) {
        Property existing = shape.property(tag.property());
        List<Property> properties = new ArrayList<>(shape.properties());
        Property entry = direction == Direction.WRITE
                ? written(tag, shape, existing, type, origin)
                : read(tag, existing, type, origin).withMembership(exposureInRequests(tag, shape, existing));
        if (entry != null && existing != null) {
            properties.set(properties.indexOf(existing), entry);
        } else if (entry != null) {
            properties.add(0, entry);
        }
        return new Type.Shape(properties, shape.rest());
    }

    /** What stands under the id's name. Jackson writes the id first, so a property of that name wins wherever it is there. */
    private @Nullable Property written(
            TypeTag tag, Type.Shape shape, @Nullable Property existing, JavaType type, Origin origin) {
        boolean writesId = tag.inclusion() == TypeTag.Inclusion.PROPERTY;
        if (existing == null) {
            return writesId ? Property.of(tag.property(), idOf(tag, type), origin) : null;
        }
        BeanProperty own = ownProperty(tag, type);
        Type held = own == null ? null : heldBy(own, tag, type);
        Property property = held == null
                ? existing
                : existing.withType(held).withOptional(existing.optional() && own != null && mayBeLeftOut(own, type));

        if (writesId && (own == null || property.optional() || namesViews(shape))) {
            property =
                    property.withType(withId(idOf(tag, type), property.type())).withOptional(false);
        }
        return writesId ? property.withMembership(ViewMembership.ALWAYS) : property;
    }

    /** Jackson needs the id to choose a class, whatever the class says of a property of that name. */
    private Property read(TypeTag tag, @Nullable Property existing, JavaType type, Origin origin) {
        BeanProperty own = ownProperty(tag, type);
        Type held = own == null ? null : heldBy(own, tag, type);
        Type ids = tag.inclusion() == TypeTag.Inclusion.EXISTING_PROPERTY ? allIdsOf(tag, type) : idOf(tag, type);
        // What a response may hold there is allowed too, so that it can be sent back.
        Type value = own != null && held == null && existing != null
                ? withId(ids, existing.type().nonNull())
                : held != null && tag.id() == null ? held.nonNull() : ids;
        Property entry = Property.of(tag.property(), value, existing == null ? origin : existing.origin());
        boolean isDefault = type.javaClass().equals(fallbackOf(type));
        return (existing == null
                        ? entry
                        : entry.withDoc(new Doc(existing.doc().text(), null)).withJavaName(existing.javaName()))
                .withOptional(isDefault);
    }

    /** No view may hide the id from a request. Where there is no view, saying so would only part the request from the response. */
    private static ViewMembership exposureInRequests(TypeTag tag, Type.Shape shape, @Nullable Property existing) {
        return existing == null || tag.inclusion() == TypeTag.Inclusion.PROPERTY || namesViews(shape)
                ? ViewMembership.ALWAYS
                : existing.membership();
    }

    private static boolean namesViews(Type.Shape shape) {
        return shape.properties().stream()
                .map(property -> property.membership().views())
                .anyMatch(views -> views != null && !views.isEmpty());
    }

    private static Type withId(Type id, Type other) {
        return other.nonNull() == Scalar.STRING ? other : TypeUnions.of(List.of(id, other));
    }

    /** The one value under the id's name that tells the class, or null where there may be others or none. */
    @Nullable
    Type telltale(TypeTag tag, JavaType type) {
        BeanProperty own = ownProperty(tag, type);
        Type held = own == null ? null : heldBy(own, tag, type);
        if (direction == Direction.READ) {
            return type.javaClass().equals(fallbackOf(type)) || (own != null && held == null)
                    ? null
                    : read(tag, null, type, Origin.Run.INSTANCE).type();
        } else if (own == null) {
            return tag.inclusion() == TypeTag.Inclusion.PROPERTY ? idOf(tag, type) : null;
        }
        boolean alone =
                tag.inclusion() == TypeTag.Inclusion.PROPERTY ? idOf(tag, type).equals(held) : !mayBeLeftOut(own, type);
        return alone ? held : null;
    }

    /** The class's own property of the id's name, if that is written. */
    private @Nullable BeanProperty ownProperty(TypeTag tag, JavaType type) {
        BeanProperty own = jackson.beanOf(type.javaClass()).written(tag.property());
        return own == null || own.json().has("JsonTypeId") ? null : own;
    }

    /** The values of that property, where more is known of them than its type says; otherwise null. */
    private @Nullable Type heldBy(BeanProperty own, TypeTag tag, JavaType type) {
        Value constant = constantOf(own, type);
        if (constant instanceof Value.Text || constant instanceof Value.Numeric || constant instanceof Value.Bool) {
            return new Type.Literal(constant);
        }
        // EXISTING_PROPERTY is the user's word that the property holds the name that they gave the class.
        JavaClass javaClass = type.javaClass();
        boolean named = !subtypes.namesListedFor(javaClass).isEmpty()
                || TypeIds.ofClass(jackson, javaClass).names(javaClass);
        return tag.inclusion() == TypeTag.Inclusion.EXISTING_PROPERTY
                        && named
                        && tag.id() != null
                        && !javaClass.equals(fallbackOf(type))
                        && canHold(own.typeIn(type), tag.id())
                        && !isNullable(own, type)
                ? allIdsOf(tag, type)
                : null;
    }

    private @Nullable Value constantOf(BeanProperty property, JavaType type) {
        try {
            boolean plain = !type.javaClass().isAbstract()
                    && !property.json().has("JsonSerialize")
                    && !property.json().has("JsonFormat");
            return plain ? values.of(evaluator.accessorOf(type.javaClass(), property.accessor())) : null;
        } catch (UnknownValueException varies) {
            return null;
        }
    }

    /** A known value is not null, but may be the default or the empty text that an inclusion leaves out. */
    private boolean mayBeLeftOut(BeanProperty own, JavaType type) {
        Value constant = constantOf(own, type);
        String rule = own.json().then(jackson.annotationsOf(type.javaClass())).inclusion();
        return constant != null
                && (rule.equals("NON_DEFAULT") || rule.equals("CUSTOM") || constant.equals(new Value.Text("")));
    }

    private static boolean isNullable(BeanProperty own, JavaType type) {
        return own.typeIn(type).nullness() == Nullness.NULLABLE;
    }

    /** The class that takes a document with no id, or with an unknown one. */
    private @Nullable JavaClass fallbackOf(JavaType type) {
        return jackson.classes().namedIn(jackson.annotationsOf(type.javaClass()).find("JsonTypeInfo"), "defaultImpl");
    }

    /** A class that is listed under several names keeps whichever it was read with. */
    private Type allIdsOf(TypeTag tag, JavaType type) {
        List<Type> ids = new ArrayList<>(List.of(idOf(tag, type)));
        for (String name : tag.id() == null ? List.<String>of() : subtypes.namesListedFor(type.javaClass())) {
            ids.add(new Type.Literal(new Value.Text(name)));
        }
        return TypeUnions.of(ids);
    }

    private boolean canHold(JavaType type, @Nullable String id) {
        if (id != null && type.isClass() && type.javaClass().isEnum()) {
            List<Value> values = enums.valuesOf(type.javaClass());
            return values != null && values.contains(new Value.Text(id));
        }
        return type.name().equals("java.lang.String");
    }
}
