package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.jackson.TypeTag;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.WrittenValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a type id into, or around, what is written for a class. */
public final class Tagging {
    private final EnumValues enums;
    private final WrittenValues values;
    private final Evaluator evaluator;
    private final Jackson jackson;
    private final Subtypes subtypes;

    public Tagging(EnumValues enums, WrittenValues values, Evaluator evaluator, Jackson jackson, Subtypes subtypes) {
        this.enums = enums;
        this.values = values;
        this.evaluator = evaluator;
        this.jackson = jackson;
        this.subtypes = subtypes;
    }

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
        for (Type member : type.javaClass().isEnum() ? List.of(body) : TypeUnions.membersOf(body)) {
            if (member instanceof Type.Shape shape) {
                tagged.add(inside(tag, shape, type, origin));
            } else if (member instanceof Type.MapOf map) {
                tagged.add(inside(tag, new Type.Shape(List.of(), map.value()), type, origin));
            } else {
                // Only an object has room for a property. For all else, Jackson falls back on the array.
                boolean mayBeObject = member == Scalar.UNKNOWN
                        || (!type.javaClass().isEnum() && isDeclaredElsewhere(member.nonNull()));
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
        return tag.id() == null ? Scalar.STRING : new Type.Literal(new Value.Text(tag.id()));
    }

    /** The property that tells all the cases apart by its value, or null. */
    @Nullable
    String discriminatorOf(List<UnionCase> cases) {
        Set<Type> ids = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (UnionCase each : cases) {
            TypeTag tag = each.tag();
            Bean bean = jackson.beanOf(each.javaType().javaClass());
            if (tag == null
                    || !tag.isInsideObject()
                    || !(each.type() instanceof Type.Named)
                    || bean.value() != null
                    || bean.annotations().shape().equals("ARRAY")) {
                return null;
            }
            Type id = valueInside(tag, each.javaType());
            if (!(id instanceof Type.Literal) || !ids.add(id)) {
                return null;
            }
            names.add(tag.property());
        }
        return names.size() == 1 ? names.iterator().next() : null;
    }

    private Type inside(TypeTag tag, Type.Shape shape, JavaType type, Origin origin) {
        Property existing = shape.property(tag.property());
        List<Property> properties = new ArrayList<>(shape.properties());
        if (existing != null) {
            Type id = valueInside(tag, type);
            if (id != null && jackson.beanOf(type.javaClass()).property(tag.property()) == null) {
                // An external id or an unwrapped value writes the same key.
                properties.set(
                        properties.indexOf(existing),
                        existing.withType(TypeUnions.of(List.of(id, existing.type())))
                                .withOptional(false));
            } else if (id != null && id != Scalar.STRING) {
                properties.set(
                        properties.indexOf(existing), existing.withType(id).withOptional(false));
            }
        } else if (tag.inclusion() == TypeTag.Inclusion.PROPERTY && !isOneWay(tag, type)) {
            properties.add(0, Property.of(tag.property(), idOf(tag, type), origin));
        }
        return new Type.Shape(properties, shape.rest());
    }

    private boolean isOneWay(TypeTag tag, JavaType type) {
        Bean bean = jackson.beanOf(type.javaClass());
        BeanProperty own = bean.property(tag.property());
        return own != null && bean.isOneWay(own);
    }

    /** What the object has under the id's name. Null where that is nothing, or whatever a property of its own holds. */
    private @Nullable Type valueInside(TypeTag tag, JavaType type) {
        BeanProperty own = jackson.beanOf(type.javaClass()).property(tag.property());
        if (own == null
                || !jackson.beanOf(type.javaClass()).writes(own)
                || own.json().has("JsonTypeId")) {
            return tag.inclusion() == TypeTag.Inclusion.PROPERTY ? idOf(tag, type) : null;
        }
        Value constant = constantOf(own, type);
        if (constant instanceof Value.Text || constant instanceof Value.Numeric || constant instanceof Value.Bool) {
            return new Type.Literal(constant);
        }
        // EXISTING_PROPERTY is the user's word that the property holds the id, except in the class that takes all
        // others.
        JavaClass fallback = jackson.classes()
                .namedIn(jackson.annotationsOf(type.javaClass()).find("JsonTypeInfo"), "defaultImpl");
        return tag.inclusion() == TypeTag.Inclusion.EXISTING_PROPERTY
                        && !type.javaClass().equals(fallback)
                        && canHold(own.typeIn(type), tag.id())
                ? allIdsOf(tag, type)
                : null;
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

    private static boolean isDeclaredElsewhere(Type type) {
        return type instanceof Type.Named || type instanceof Type.Variable || type instanceof Type.External;
    }
}
