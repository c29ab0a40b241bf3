package dev.schematic.processor.read.java.shape.container;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.shape.scalar.JdkScalars;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps and the {@code Optional} kinds. */
public final class ContainerTypes {
    private static final String ENTRY = "java.util.Map.Entry";

    private final Typer typer;
    private final MapKeyTypes mapKeys;
    private final ContainerKinds kinds;
    private final Jackson jackson;
    private final Findings findings;

    public ContainerTypes(Typer typer, MapKeyTypes mapKeys, ContainerKinds kinds, Jackson jackson, Findings findings) {
        this.typer = typer;
        this.mapKeys = mapKeys;
        this.kinds = kinds;
        this.jackson = jackson;
        this.findings = findings;
    }

    public @Nullable Type of(JavaType type, UseSite use) {
        if (type.kind() == TypeKind.ARRAY && type.arguments().get(0).kind().isPrimitive()) {
            return primitiveArray(type.arguments().get(0), use);
        }
        Scalar number = numberIn(type);
        if (number != null) {
            return kinds.isReference(type) ? number.orNull() : new Type.ArrayOf(number);
        }
        JavaType map = kinds.mapOf(type);
        if (map != null
                && map.name().equals(ENTRY)
                && jackson.isVersion3()
                && use.json().shape().equals("POJO")) {
            Origin origin = use.site().origin();
            List<Type> parts = typer.ofAll(map.arguments(), use.site());
            return new Type.Shape(
                    List.of(Property.of("key", parts.get(0), origin), Property.of("value", parts.get(1), origin)));
        } else if (jackson.isVersion3()
                && use.json().shape().equals("POJO")
                && (map != null || (type.isClass() && !kinds.isReference(type) && kinds.elementOf(type) != null))) {
            return findings.widen(
                    Tag.UNMODELLED_ANNOTATION,
                    use.site(),
                    use.site().describe() + " is written as a bean of whichever collection class it holds",
                    "Remove the shape POJO.");
        } else if (map != null) {
            // In Jackson 2, a format does not reach into an entry.
            UseSite inner = !map.name().equals(ENTRY) || jackson.isVersion3()
                    ? use
                    : use.withJson(use.json().only("JsonInclude"));
            return mapOf(map.arguments().get(0), mapValue(map.arguments().get(1), inner), inner);
        }
        JavaType element = kinds.elementOf(type);
        if (element == null) {
            return null;
        }
        Type content = typer.of(element, use.content());
        return kinds.isReference(type) ? content.orNull() : arrayOf(content, use);
    }

    public Type mapOf(JavaType key, Type value, UseSite use) {
        return new Type.MapOf(mapKeys.of(key, use), value);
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
        boolean decimal = component.kind() == TypeKind.FLOAT || component.kind() == TypeKind.DOUBLE;
        if (component.kind() == TypeKind.CHAR) {
            return jackson.settings().isOn(JacksonFeature.WRITE_CHAR_ARRAYS_AS_JSON_ARRAYS)
                    ? new Type.ArrayOf(Scalar.CHAR)
                    : Scalar.STRING;
        } else if (component.kind() == TypeKind.BYTE
                || (decimal && use.json().shape().equals("BINARY"))) {
            return Scalar.BASE64;
        }
        // These have serializers of their own, which pass over what is said about their elements.
        UseSite inner = use.withJson(JsonAnnotations.NONE).content();
        MapperSettings mapper = jackson.settings().mapper();
        boolean registered = use.leaf() == null
                && (mapper.serializers().get(component) != null
                        || mapper.formats().get(component) != null);
        return arrayOf(
                registered ? requireNonNull(JdkScalars.of(component, inner, jackson)) : typer.of(component, inner),
                use);
    }

    private Type arrayOf(Type element, UseSite use) {
        Type array = new Type.ArrayOf(element);
        return use.json().enables("WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED")
                        || jackson.settings().isOn(JacksonFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
                ? TypeUnions.of(List.of(array, element))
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
