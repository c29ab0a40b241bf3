package dev.schematic.processor.read.java.shape.union;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.Direction;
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
public final class TypeIdPlacement {
    private final Jackson jackson;
    private final IdProperties idProperties;

    public TypeIdPlacement(
            EnumValues enums,
            WrittenValues values,
            Evaluator evaluator,
            Jackson jackson,
            Subtypes subtypes,
            Direction direction) {
        this.jackson = jackson;
        idProperties = new IdProperties(enums, values, evaluator, jackson, subtypes, direction);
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
                tagged.add(idProperties.inside(tag, shape, type, origin));
            } else if (member instanceof Type.MapOf map) {
                tagged.add(idProperties.inside(tag, new Type.Shape(List.of(), map.value()), type, origin));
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
        return idProperties.idOf(tag, type);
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
            Type id = idProperties.telltale(tag, each.javaType());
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
}
