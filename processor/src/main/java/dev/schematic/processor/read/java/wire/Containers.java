package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps and the {@code Optional} kinds. */
public final class Containers {
    private static final List<String> REFERENCES =
            List.of("java.util.Optional", "java.util.concurrent.atomic.AtomicReference");
    private static final List<String> SEQUENCES = List.of("java.util.Collection", "java.util.stream.Stream");
    /** A class with properties is written as a bean, though it implements one of these. */
    private static final List<String> LAST_RESORTS = List.of("java.util.Iterator", "java.lang.Iterable");

    private final Wire wire;

    Containers(Wire wire) {
        this.wire = wire;
    }

    @Nullable
    Type of(JavaType type, Use use) {
        if (type.kind() == TypeKind.ARRAY && type.arguments().get(0).kind().isPrimitive()) {
            return primitiveArray(type.arguments().get(0), use);
        }
        Scalar number = numberIn(type);
        if (number != null) {
            return isReference(type) ? number.orNull() : new Type.ArrayOf(number);
        }
        JavaType map = mapOf(type);
        if (map != null
                && !map.name().equals("java.util.Map")
                && wire.jackson.isVersion3()
                && use.json().shape().equals("POJO")) {
            Origin origin = use.site().origin();
            List<Type> parts = wire.types.ofAll(map.arguments(), use.site());
            return new Type.Shape(
                    List.of(Property.of("key", parts.get(0), origin), Property.of("value", parts.get(1), origin)));
        } else if (wire.jackson.isVersion3()
                && use.json().shape().equals("POJO")
                && (map != null || (type.isClass() && !isReference(type) && elementOf(type) != null))) {
            return wire.findings.widen(
                    Tag.UNMODELLED_ANNOTATION,
                    use.site(),
                    use.site().describe() + " is written as a bean of whichever collection class it holds",
                    "Remove the shape POJO.");
        } else if (map != null) {
            // In Jackson 2, a format does not reach into an entry.
            Use inner = map.name().equals("java.util.Map") || wire.jackson.isVersion3()
                    ? use
                    : new Use(use.site(), use.json().only("JsonInclude"), use.depth(), use.leaf());
            return new Type.MapOf(
                    wire.mapKeys.of(map.arguments().get(0), inner),
                    mapValue(map.arguments().get(1), inner));
        }
        JavaType element = elementOf(type);
        if (element == null) {
            return null;
        }
        Type content = wire.types.of(element, use.content());
        return isReference(type) ? content.orNull() : arrayOf(content, use);
    }

    /** What a collection, an array or an {@code Optional} holds; null for any other type. */
    public @Nullable JavaType elementOf(JavaType type) {
        if (type.kind() == TypeKind.ARRAY) {
            JavaType component = type.arguments().get(0);
            return component.kind() == TypeKind.BYTE || component.kind() == TypeKind.CHAR ? null : component;
        }
        JavaType container = firstOf(REFERENCES, type);
        container = container != null ? container : firstOf(SEQUENCES, type);
        if (container == null && !type.isSubtypeOf("java.nio.file.Path")) {
            container = firstOf(LAST_RESORTS, type);
            container = container != null
                            && wire.jackson
                                    .beanOf(type.javaClass())
                                    .properties()
                                    .isEmpty()
                    ? container
                    : null;
        }
        return container == null ? null : container.arguments().get(0);
    }

    /** Whether it holds at most one value, and is written as that value or as null. */
    public boolean isReference(JavaType type) {
        return type.name().startsWith("java.util.Optional") || firstOf(REFERENCES, type) != null;
    }

    /** The type as a {@code Map}, or as a {@code Map.Entry}, which is written as a map of one; null for neither. */
    public @Nullable JavaType mapOf(JavaType type) {
        JavaType map = type.as("java.util.Map");
        return map != null ? map : type.as("java.util.Map.Entry");
    }

    Type mapValue(JavaType value, Use use) {
        String content = use.depth() == 0 ? use.json().text("JsonInclude", "content", "ALWAYS") : "ALWAYS";
        return switch (content) {
            case "NON_NULL" -> wire.types.ofValue(value, use.content());
            case "NON_ABSENT", "NON_EMPTY" ->
                wire.types.ofValue(value, use.content()).nonNull();
            default -> wire.types.of(value, use.content());
        };
    }

    private Type primitiveArray(JavaType component, Use use) {
        boolean decimal = component.kind() == TypeKind.FLOAT || component.kind() == TypeKind.DOUBLE;
        if (component.kind() == TypeKind.CHAR) {
            return Scalar.STRING;
        } else if (component.kind() == TypeKind.BYTE
                || (decimal && use.json().shape().equals("BINARY"))) {
            return Scalar.BASE64;
        }
        // These have serializers of their own, which pass over what is said about their elements.
        return arrayOf(wire.types.of(component, new Use(use.site(), JsonAnnotations.NONE, 1, use.leaf())), use);
    }

    private static Type arrayOf(Type element, Use use) {
        Type array = new Type.ArrayOf(element);
        return use.json().enables("WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED") ? Unions.of(List.of(array, element)) : array;
    }

    private static @Nullable Scalar numberIn(JavaType type) {
        return switch (type.name()) {
            case "java.util.OptionalInt", "java.util.stream.IntStream" -> Scalar.INT32;
            case "java.util.OptionalLong", "java.util.stream.LongStream" -> Scalar.INT64;
            case "java.util.OptionalDouble", "java.util.stream.DoubleStream" -> Scalar.NUMBER;
            default -> null;
        };
    }

    private static @Nullable JavaType firstOf(List<String> classNames, JavaType type) {
        for (String className : classNames) {
            JavaType seen = type.as(className);
            if (seen != null) {
                return seen;
            }
        }
        return null;
    }
}
