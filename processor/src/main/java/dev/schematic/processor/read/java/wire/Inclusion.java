package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.TypeIds;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;

/** {@code @JsonInclude}: whether a property is ever left out, and whether null is ever written for it. */
final class Inclusion {
    private static final Set<String> HAVE_A_ZERO = Set.of(
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double");

    private final Wire wire;

    Inclusion(Wire wire) {
        this.wire = wire;
    }

    /** @param entry has the type of the values that are not null references */
    Property apply(Property entry, JavaType type, Bean bean, BeanProperty property) {
        String ofClass = stated(bean.annotations(), "");
        String rule = ruleOf(bean, property);
        if (rule.equals("ALWAYS")) {
            return withNull(entry, type, property);
        } else if (rule.equals("CUSTOM")) {
            return withNull(entry, type, property).withOptional(true);
        } else if (rule.equals("NON_DEFAULT")
                && ofClass.equals("NON_DEFAULT")
                && hasDefaultConstructor(bean.javaClass())) {
            // Each value is compared with that of a new instance, so null is written where that has none.
            return withNull(entry, type, property).withOptional(true);
        }
        JavaType target = wire.mapped.javaTargetOf(type);
        boolean absent = !rule.equals("NON_NULL") && wire.containers.isReference(target);
        JavaType content = absent ? wire.containers.elementOf(target) : null;
        boolean stillNull = content != null && wire.containers.isReference(content);
        boolean leftOut = entry.optional()
                || absent
                || mayBeNull(type)
                || switch (rule) {
                    case "NON_EMPTY" -> mayBeEmpty(type, entry.type(), property.json(), 0);
                    case "NON_DEFAULT" -> mayBeEmpty(type, entry.type(), property.json(), 0) || hasZero(type);
                    default -> false;
                };
        return entry.withType(absent && !stillNull ? entry.type().nonNull() : entry.type())
                .withOptional(leftOut);
    }

    /** Whether every value but null is sure to be written. */
    boolean keepsAllButNull(Bean bean, BeanProperty property) {
        return List.of("ALWAYS", "NON_NULL", "NON_ABSENT").contains(ruleOf(bean, property));
    }

    private String ruleOf(Bean bean, BeanProperty property) {
        String ofClass = stated(bean.annotations(), "");
        return property.written()
                ? stated(property.json(), ofClass.isEmpty() ? wire.options.text(Option.INCLUDE) : ofClass)
                : "ALWAYS";
    }

    /** Whether the property can be left out with this argument, though the generic declaration requires it. */
    boolean leavesOutOnly(JavaType argument, JavaType declared, Bean bean, BeanProperty property) {
        Property blank = Property.of("", Scalar.STRING, Origin.Run.INSTANCE);
        return apply(blank, argument, bean, property).optional()
                && !apply(blank, declared, bean, property).optional();
    }

    private static String stated(JsonAnnotations json, String fallback) {
        String value = json.has("JsonInclude") ? json.text("JsonInclude", "value", "ALWAYS") : fallback;
        return value.equals("USE_DEFAULTS") ? fallback : value;
    }

    private Property withNull(Property entry, JavaType type, BeanProperty property) {
        if (!wire.types.isNullable(type)) {
            return entry;
        }
        Type forNull = wire.serializers.ofNull(property.json(), Site.of(property.place()));
        return entry.withType(
                forNull == Scalar.NULL ? entry.type().orNull() : Unions.of(List.of(entry.type(), forNull)));
    }

    private boolean mayBeNull(JavaType type) {
        if (type.kind() == TypeKind.TYPEVAR && type.nullness() != Nullness.NON_NULL) {
            return wire.types.isNullable(type)
                    || wire.options.isOn(Option.NULLABLE)
                    || type.javaClass().hasNullableBound(type.name());
        }
        return wire.types.isNullable(type) || type.name().equals("java.lang.Void");
    }

    /** Beans, numbers, booleans and times are never empty. Text, containers and whatever we cannot see into can be. */
    private boolean mayBeEmpty(JavaType type, Type written, JsonAnnotations json, int depth) {
        if (type.kind().isPrimitive() || HAVE_A_ZERO.contains(type.name())) {
            return written == Scalar.UNKNOWN;
        } else if (!type.isClass()
                || written == Scalar.UNKNOWN
                || json.has("JsonSerialize")
                || wire.mappings.find(type) != null) {
            return true;
        } else if (type.name().startsWith("java.time.") || type.isSubtypeOf("java.lang.Number") || isLegacyTime(type)) {
            return false;
        }
        for (JavaClass possible : wire.subtypes.of(type.javaClass(), TypeIds.ofClass(wire.jackson, type.javaClass()))) {
            if (classMayBeEmpty(Generics.seenAs(type, possible), depth)) {
                return true;
            }
        }
        return false;
    }

    private boolean classMayBeEmpty(JavaType type, int depth) {
        JavaClass javaClass = type.javaClass();
        BeanProperty value = wire.jackson.beanOf(javaClass).value();
        List<Value> constants = javaClass.isEnum() ? wire.enums.valuesOf(javaClass) : null;
        if (value != null && constants != null) {
            return constants.contains(new Value.Text("")) || constants.contains(Value.Null.INSTANCE);
        } else if (value != null) {
            JavaType inner = value.typeIn(type);
            return depth > 2
                    || wire.types.isNullable(inner)
                    || mayBeEmpty(
                            inner, wire.beans.ofValue(type, value, JsonAnnotations.NONE), value.json(), depth + 1);
        }
        Type unnamed = wire.types.unnamed(type, Use.plain(Site.of(javaClass)));
        return unnamed != null
                ? unnamed != Scalar.BOOLEAN
                : !javaClass.isEnum() && wire.jackson.beanOf(javaClass).isBlank();
    }

    private static boolean hasZero(JavaType type) {
        return type.kind().isPrimitive() || HAVE_A_ZERO.contains(type.name()) || isLegacyTime(type);
    }

    private static boolean isLegacyTime(JavaType type) {
        return type.isSubtypeOf("java.util.Date") || type.isSubtypeOf("java.util.Calendar");
    }

    /** For an abstract class the subclass is asked, and it may have one. */
    private static boolean hasDefaultConstructor(JavaClass javaClass) {
        return javaClass.isAbstract()
                || javaClass.members(ElementKind.CONSTRUCTOR).stream()
                        .anyMatch(constructor -> constructor.parameterCount() == 0)
                || (!javaClass.isSource()
                        && !javaClass.isRecord()
                        && javaClass.members(ElementKind.CONSTRUCTOR).isEmpty());
    }
}
