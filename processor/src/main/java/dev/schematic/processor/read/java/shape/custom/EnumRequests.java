package dev.schematic.processor.read.java.shape.custom;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanDeserialization;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import dev.schematic.processor.read.java.shape.walk.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Enums that are not read as they are written: Jackson reads none as an object by itself, and a creator decides alone. */
record EnumRequests(Typer typer, Jackson jackson) {
    private static final JsonAnnotations AS_TEXT = JsonAnnotations.format("shape", "STRING");

    /** Null where it is read as it is written. */
    @Nullable
    Type of(JavaType type, UseSite use) {
        JavaClass enumClass = type.javaClass();
        JsonAnnotations json = use.json().only("JsonFormat").then(jackson.annotationsOf(enumClass));
        if (jackson.named(json.find("JsonDeserialize"), "using") != null || json.has("JsonSerialize")) {
            return null;
        }
        boolean hasValue = jackson.beanOf(enumClass).value() != null;
        boolean isObject = !hasValue && List.of("OBJECT", "POJO").contains(json.shape());
        BeanDeserialization reading = jackson.readingOf(enumClass);
        List<JavaMember> parameters = new ArrayList<>(reading.delegates());
        reading.properties().forEach(property -> parameters.add(property.accessor()));
        if (parameters.isEmpty()) {
            return isObject ? typer.ofClass(type, use.withJson(AS_TEXT), false) : null;
        }
        JavaType taken = parameters.get(0).type();
        // Jackson hands any scalar to a sole string, even where that is named as a property.
        boolean takesText = parameters.size() == 1 && taken.name().equals("java.lang.String");
        if (!reading.delegates().isEmpty()) {
            boolean takesNumber = taken.isPrimitive() || taken.isSubtypeOf("java.lang.Number");
            boolean writesName = !hasValue && !json.shape().startsWith("NUMBER");
            return (takesNumber && writesName) || (takesText && isObject) ? typer.ofBean(type, Variant.PLAIN) : null;
        } else if (takesText) {
            return isObject ? TypeUnions.either(typer.ofBean(type, Variant.PLAIN), Scalar.STRING) : null;
        }
        return typer.ofBean(type, Variant.PLAIN);
    }
}
