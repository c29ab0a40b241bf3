package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.model.ViewMembership;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Direction;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeIds;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a type id into, or around, what is written for a class, which may have a property of the id's name too. */
public record TypeIdPlacement(Direction direction, EnumValues enums, Jackson jackson, Subtypes subtypes) {
    public Type apply(@Nullable TypeTag tag, Type body, JavaType type) {
        if (tag == null) {
            return body;
        }
        Type id = idOf(tag, type);
        Origin origin = Site.of(type.javaClass()).origin();
        if (tag.inclusion() == TypeTag.Inclusion.WRAPPER_OBJECT) {
            return id instanceof Type.Literal literal && literal.value() instanceof Value.Text key
                    ? new Type.Shape(List.of(Property.of(key.value(), body, origin)))
                    : new Type.MapOf(Scalar.STRING, body);
        } else if (!tag.isInsideObject()) {
            return new Type.Tuple(List.of(id, body));
        }
        List<Type> tagged = new ArrayList<>();
        for (Type member : type.isEnum() ? List.of(body) : body.alternatives()) {
            if (member instanceof Type.Shape shape) {
                tagged.add(inside(tag, shape, type, origin));
            } else if (member instanceof Type.MapOf map) {
                tagged.add(inside(tag, new Type.Shape(List.of(), map.value()), type, origin));
            } else {
                // Only an object has room for a property. For all else, Jackson falls back on the array.
                boolean mayBeObject =
                        member == Scalar.UNKNOWN || (!type.isEnum() && isDeclaredElsewhere(member.nonNull()));
                tagged.add(mayBeObject ? Scalar.UNKNOWN : new Type.Tuple(List.of(id, member)));
            }
        }
        return TypeUnions.of(tagged);
    }

    /** The id as the enclosing object, a wrapper or a property of its own has it. */
    public Type idOf(TypeTag tag, JavaType type) {
        for (BeanProperty property : jackson.beanOf(type.javaClass()).properties()) {
            if (property.json().has("JsonTypeId")) {
                return constantOf(property, type) instanceof Value.Text text ? new Type.Literal(text) : Scalar.STRING;
            }
        }
        return tag.id() == null ? Scalar.STRING : TypeUnions.text(tag.id());
    }

    /** The property that tells all the cases apart by its value, or null. */
    @Nullable
    String discriminatorOf(List<Polymorphism.Case> cases) {
        Set<Type> ids = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Polymorphism.Case each : cases) {
            TypeTag tag = each.tag();
            Bean bean = jackson.beanOf(each.javaType().javaClass());
            boolean isObject =
                    bean.value() == null && !bean.annotations().shape().equals("ARRAY");
            if (tag == null || !tag.isInsideObject() || !(each.type() instanceof Type.Named) || !isObject) {
                return null;
            }
            Type id = telltale(tag, each.javaType());
            if (!(id instanceof Type.Literal) || !ids.add(id)) {
                return null;
            }
            names.add(tag.property());
        }
        return names.size() == 1 ? names.iterator().next() : null;
    }

    private static boolean isDeclaredElsewhere(Type type) {
        return type instanceof Type.Named || type instanceof Type.Variable || type instanceof Type.External;
    }

    private Type inside(TypeTag tag, Type.Shape shape, JavaType type, Origin origin) {
        Property existing = shape.property(tag.property());
        List<Property> properties = new ArrayList<>(shape.properties());
        if (existing != null) {
            Property entry = direction == Direction.WRITE
                    ? written(tag, shape, existing, type)
                    : read(tag, shape, existing, type);
            properties.set(properties.indexOf(existing), entry);
        } else if (direction == Direction.READ) {
            properties.add(
                    0, Property.of(tag.property(), idsRead(tag, type), origin).withOptional(isFallback(type)));
        } else if (tag.addsProperty()) {
            properties.add(0, Property.of(tag.property(), idOf(tag, type), origin));
        }
        return new Type.Shape(properties, shape.rest());
    }

    /** Jackson writes the id first, so a property of that name wins wherever it is there. */
    private Property written(TypeTag tag, Type.Shape shape, Property existing, JavaType type) {
        BeanProperty own = ownProperty(tag, type);
        Type held = heldBy(own, tag, type);
        Property entry = own == null || held == null
                ? existing
                : existing.withType(held).withOptional(existing.optional() && mayBeLeftOut(own, type));
        if (tag.addsProperty() && (own == null || entry.optional() || namesViews(shape))) {
            entry = entry.withType(withId(idOf(tag, type), entry.type())).withOptional(false);
        }
        return tag.addsProperty() ? entry.withMembership(ViewMembership.ALWAYS) : entry;
    }

    /** Jackson needs the id to choose a class, whatever the class says of a property of that name. */
    private Property read(TypeTag tag, Type.Shape shape, Property existing, JavaType type) {
        Type ids = idsRead(tag, type);
        // What a response may hold there is allowed too, so that it can be sent back.
        Type value = holdsAnything(tag, type) ? withId(ids, existing.type().nonNull()) : ids;
        // No view may hide the id from a request. Where there is no view, saying so would only part the request from
        // the response.
        boolean exposed = tag.addsProperty() || namesViews(shape);
        return Property.of(tag.property(), value, existing.origin())
                .withDoc(new Doc(existing.doc().text(), null))
                .withJavaName(existing.javaName())
                .withOptional(isFallback(type))
                .withMembership(exposed ? ViewMembership.ALWAYS : existing.membership());
    }

    private Type idsRead(TypeTag tag, JavaType type) {
        Type held = tag.id() == null ? heldBy(ownProperty(tag, type), tag, type) : null;
        if (held != null) {
            return held.nonNull();
        }
        return tag.addsProperty() ? idOf(tag, type) : allIdsOf(tag, type);
    }

    private static boolean namesViews(Type.Shape shape) {
        return shape.properties().stream()
                .map(property -> property.membership().views())
                .anyMatch(views -> views != null && !views.isEmpty());
    }

    private static Type withId(Type id, Type other) {
        return other.nonNull() == Scalar.STRING ? other : TypeUnions.either(id, other);
    }

    /** The one value under the id's name that tells the class, or null where there may be others or none. */
    private @Nullable Type telltale(TypeTag tag, JavaType type) {
        BeanProperty own = ownProperty(tag, type);
        if (direction == Direction.READ) {
            return isFallback(type) || holdsAnything(tag, type) ? null : idsRead(tag, type);
        } else if (own == null) {
            return tag.addsProperty() ? idOf(tag, type) : null;
        }
        Type held = heldBy(own, tag, type);
        boolean alone = tag.addsProperty() ? idOf(tag, type).equals(held) : !mayBeLeftOut(own, type);
        return alone ? held : null;
    }

    /** The class's own property of the id's name, if that is written. */
    private @Nullable BeanProperty ownProperty(TypeTag tag, JavaType type) {
        BeanProperty own = jackson.beanOf(type.javaClass()).written(tag.property());
        return own == null || own.json().has("JsonTypeId") ? null : own;
    }

    /** Whether there is such a property, and it may hold any value of its type. */
    private boolean holdsAnything(TypeTag tag, JavaType type) {
        BeanProperty own = ownProperty(tag, type);
        return own != null && heldBy(own, tag, type) == null;
    }

    /** The values of that property, where more is known of them than its type says; otherwise null. */
    private @Nullable Type heldBy(@Nullable BeanProperty own, TypeTag tag, JavaType type) {
        Value constant = own == null ? null : constantOf(own, type);
        if (constant instanceof Value.Text || constant instanceof Value.Numeric || constant instanceof Value.Bool) {
            return new Type.Literal(constant);
        } else if (own == null || tag.addsProperty() || tag.id() == null || isFallback(type)) {
            return null;
        }
        // EXISTING_PROPERTY is the user's word that the property holds the name that they gave the class.
        JavaClass javaClass = type.javaClass();
        boolean named = !subtypes.namesListedFor(javaClass).isEmpty()
                || TypeIds.ofClass(jackson, javaClass).names(javaClass);
        JavaType held = own.typeIn(type);
        return named && canHold(held, tag.id()) && held.nullness() != Nullness.NULLABLE ? allIdsOf(tag, type) : null;
    }

    private @Nullable Value constantOf(BeanProperty property, JavaType type) {
        boolean reformatted =
                property.json().has("JsonSerialize") || property.json().has("JsonFormat");
        return reformatted || type.javaClass().isAbstract()
                ? null
                : enums.values().constantOf(type.javaClass(), property.accessor());
    }

    /** A known value is not null, but may be the default or the empty text that an inclusion leaves out. */
    private boolean mayBeLeftOut(BeanProperty own, JavaType type) {
        Value constant = constantOf(own, type);
        String rule = own.json().then(jackson.annotationsOf(type.javaClass())).inclusion();
        return constant != null
                && (rule.equals("NON_DEFAULT") || rule.equals("CUSTOM") || constant.equals(new Value.Text("")));
    }

    /** Whether it is the class that takes a document with no id, or with an unknown one. */
    private boolean isFallback(JavaType type) {
        Annotation info = jackson.annotationsOf(type.javaClass()).find("JsonTypeInfo");
        return type.javaClass().equals(jackson.classes().namedIn(info, "defaultImpl"));
    }

    /** A class that is listed under several names keeps whichever it was read with. */
    private Type allIdsOf(TypeTag tag, JavaType type) {
        List<Type> ids = new ArrayList<>(List.of(idOf(tag, type)));
        if (tag.id() != null) {
            subtypes.namesListedFor(type.javaClass()).forEach(name -> ids.add(TypeUnions.text(name)));
        }
        return TypeUnions.of(ids);
    }

    private boolean canHold(JavaType type, String id) {
        List<Value> values = type.isEnum() ? enums.valuesOf(type.javaClass()) : null;
        return values != null
                ? values.contains(new Value.Text(id))
                : type.name().equals("java.lang.String");
    }
}
