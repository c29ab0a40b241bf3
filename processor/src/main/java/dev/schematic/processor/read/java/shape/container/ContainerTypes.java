package dev.schematic.processor.read.java.shape.container;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.scalar.JdkScalars;
import dev.schematic.processor.read.java.shape.walk.NamedTypes;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps and the {@code Optional} kinds. */
public record ContainerTypes(
        Typer typer,
        NamedTypes named,
        EnumValues enums,
        ContainerKinds kinds,
        Jackson jackson,
        Mappings mappings,
        Findings findings) {

    public @Nullable Type of(JavaType type, UseSite use) {
        if (type.isArray() && type.argument(0).isPrimitive()) {
            return primitiveArray(type.argument(0), use);
        }
        Scalar number = numberIn(type);
        if (number != null) {
            return kinds.isReference(type) ? number.orNull() : new Type.ArrayOf(number);
        }
        JavaType map = kinds.mapOf(type);
        boolean isEntry = map != null && map.name().equals("java.util.Map.Entry");
        boolean asBean = jackson.isVersion3() && use.json().shape().equals("POJO");
        if (map != null && isEntry && asBean) {
            List<Type> parts = typer.ofAll(map.arguments(), use.site());
            Property key = Property.of("key", parts.get(0), use.origin());
            return new Type.Shape(List.of(key, Property.of("value", parts.get(1), use.origin())));
        } else if (asBean
                && (map != null || (type.isClass() && !kinds.isReference(type) && kinds.elementOf(type) != null))) {
            String cause = use.site().describe() + " is written as a bean of whichever collection class it holds";
            return findings.widen(Tag.UNMODELLED_ANNOTATION, use.site(), cause, "Remove the shape POJO.");
        } else if (map != null) {
            // In Jackson 2, a format does not reach into an entry.
            UseSite inner = !isEntry || jackson.isVersion3()
                    ? use
                    : use.withJson(use.json().only("JsonInclude"));
            return mapOf(map.argument(0), mapValue(map.argument(1), inner), inner);
        }
        JavaType element = kinds.elementOf(type);
        if (element == null) {
            return null;
        }
        Type content = typer.of(element, use.content());
        return kinds.isReference(type) ? content.orNull() : arrayOf(content, use);
    }

    public Type mapOf(JavaType key, Type value, UseSite use) {
        return new Type.MapOf(keysOf(key, use), value);
    }

    /** They are always strings in JSON, and only an enum's are known one by one. */
    private Type keysOf(JavaType key, UseSite use) {
        JavaClass enumClass = key.isEnum() ? key.javaClass() : null;
        if (enumClass == null
                || (use.depth() == 0 && hasKeySerializer(use.json()))
                || jackson.mapper().keySerializers().find(key) != null
                || hasKeySerializer(jackson.annotationsOf(enumClass))) {
            return Scalar.STRING;
        }
        Mappings.StandIn standIn = mappings.standInFor(enumClass);
        if (standIn != null) {
            return standIn.type();
        }
        boolean isMapped = mappings.isExcluded(key.name()) || mappings.find(key) != null;
        List<Value> keys = isMapped ? null : enums.keysOf(enumClass);
        if (keys == null || keys.isEmpty()) {
            return Scalar.STRING;
        }
        boolean asValues = jackson.mapper().serializers().find(key) == null && keys.equals(enums.valuesOf(enumClass));
        return asValues ? named.refer(key, use.site()) : TypeUnions.ofValues(keys);
    }

    private boolean hasKeySerializer(JsonAnnotations json) {
        return jackson.named(json.find("JsonSerialize"), "keyUsing") != null;
    }

    public Type mapValue(JavaType value, UseSite use) {
        String content = use.depth() == 0 ? use.json().text("JsonInclude", "content", "ALWAYS") : "ALWAYS";
        return switch (content) {
            case "NON_NULL" -> typer.ofValue(value, use.content());
            case "NON_ABSENT", "NON_EMPTY" ->
                typer.ofValue(value, use.content()).nonNull();
            default -> typer.of(value, use.content());
        };
    }

    private Type primitiveArray(JavaType component, UseSite use) {
        TypeKind kind = component.kind();
        boolean decimal = kind == TypeKind.FLOAT || kind == TypeKind.DOUBLE;
        if (kind == TypeKind.CHAR) {
            boolean asArray = jackson.isOn(JacksonFeature.WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS);
            return asArray ? new Type.ArrayOf(Scalar.CHAR) : Scalar.STRING;
        } else if (kind == TypeKind.BYTE || (decimal && use.json().shape().equals("BINARY"))) {
            return Scalar.BASE64;
        }
        // These have serializers of their own, which pass over what is said about their elements.
        UseSite inner = use.withJson(JsonAnnotations.NONE).content();
        boolean registered = jackson.mapper().serializers().get(component) != null
                || jackson.mapper().formats().get(component) != null;
        Type plain = registered && use.leaf() == null ? JdkScalars.of(component, inner, jackson) : null;
        return arrayOf(plain != null ? plain : typer.of(component, inner), use);
    }

    private Type arrayOf(Type element, UseSite use) {
        Type array = new Type.ArrayOf(element);
        return use.enables(JacksonFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED, jackson.settings())
                ? TypeUnions.either(array, element)
                : array;
    }

    private static @Nullable Scalar numberIn(JavaType type) {
        return switch (type.name()) {
            case "java.util.OptionalInt", "java.util.stream.IntStream" -> Scalar.INT32;
            case "java.util.OptionalLong", "java.util.stream.LongStream" -> Scalar.INT64;
            case "java.util.OptionalDouble", "java.util.stream.DoubleStream" -> Scalar.NUMBER;
            default -> null;
        };
    }
}
