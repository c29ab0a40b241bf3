package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Set;

/** Which types have a value that Jackson takes for empty, or for zero. */
record EmptyValues(
        Typer typer, EnumValues enums, Jackson jackson, Subtypes subtypes, NullPolicy nulls, Mappings mappings) {
    private static final Set<String> HAVE_A_ZERO = Set.of(
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double");

    /** Beans, numbers, booleans and times are never empty. Text, containers and whatever we cannot see into can be. */
    boolean mayBeEmpty(JavaType type, Type written, JsonAnnotations json, int depth) {
        if (type.kind().isPrimitive() || HAVE_A_ZERO.contains(type.name())) {
            return written == Scalar.UNKNOWN;
        } else if (!type.isClass()
                || written == Scalar.UNKNOWN
                || json.has("JsonSerialize")
                || mappings.find(type) != null) {
            return true;
        } else if (type.name().startsWith("java.time.") || type.isSubtypeOf("java.lang.Number") || isLegacyTime(type)) {
            return false;
        }
        for (JavaClass possible : subtypes.of(type.javaClass())) {
            if (classMayBeEmpty(Generics.seenAs(type, possible), depth)) {
                return true;
            }
        }
        return false;
    }

    private boolean classMayBeEmpty(JavaType type, int depth) {
        JavaClass javaClass = type.javaClass();
        BeanProperty value = jackson.beanOf(javaClass).value();
        List<Value> constants = javaClass.isEnum() ? enums.valuesOf(javaClass) : null;
        if (value != null && constants != null) {
            return constants.contains(new Value.Text("")) || constants.contains(Value.Null.INSTANCE);
        } else if (value != null) {
            JavaType inner = value.typeIn(type);
            return depth > 2
                    || nulls.isNullable(inner)
                    || mayBeEmpty(inner, typer.ofJsonValue(type, value, JsonAnnotations.NONE), value.json(), depth + 1);
        }
        Type unnamed = typer.unnamed(type, UseSite.plain(Site.of(javaClass)));
        return unnamed != null
                ? unnamed != Scalar.BOOLEAN
                : !javaClass.isEnum() && jackson.beanOf(javaClass).isBlank();
    }

    static boolean hasZero(JavaType type) {
        return type.kind().isPrimitive() || HAVE_A_ZERO.contains(type.name()) || isLegacyTime(type);
    }

    private static boolean isLegacyTime(JavaType type) {
        return type.isSubtypeOf("java.util.Date") || type.isSubtypeOf("java.util.Calendar");
    }
}
