package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.Generics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.jackson.PropertyNulls;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.shape.custom.MappedTypes;
import dev.schematic.processor.read.java.shape.custom.Serializers;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import dev.schematic.processor.read.java.shape.walk.UseSite;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;

/** {@code @JsonInclude}: whether a property is ever left out, and whether null is ever written for it. */
public record Inclusion(
        Typer typer,
        MappedTypes mapped,
        Serializers serializers,
        EnumValues enums,
        ContainerKinds kinds,
        Jackson jackson,
        Subtypes subtypes,
        Mappings mappings,
        PropertyNulls properties) {
    private static final Set<String> HAVE_A_ZERO = Set.of(
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.Byte",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double");

    /** @param entry has the type of the values that are not null references */
    Property apply(Property entry, JavaType type, Bean bean, BeanProperty property) {
        String ofClass = bean.annotations().inclusion();
        String rule = ruleOf(bean, property);
        boolean dropsEmpty =
                !jackson.isOn(JacksonFeature.WRITE_EMPTY_JSON_ARRAYS) && (type.isArray() || type.isCollectionOrMap());
        if (rule.equals("ALWAYS")) {
            return withNull(dropsEmpty ? entry.withOptional(true) : entry, type, property);
        } else if (rule.equals("CUSTOM") || rule.equals(MapperSettings.ANY_INCLUSION)) {
            return withNull(entry, type, property).withOptional(true);
        } else if (rule.equals("NON_DEFAULT") && ofClass.equals(rule) && hasDefaultConstructor(bean.javaClass())) {
            // Each value is compared with that of a new instance, so null is written where that has none.
            return (startsAsNull(bean, property) ? entry : withNull(entry, type, property)).withOptional(true);
        }
        JavaType target = mapped.javaTargetOf(type);
        boolean absent = !rule.equals("NON_NULL") && kinds.isReference(target);
        JavaType content = absent ? kinds.elementOf(target) : null;
        boolean stillNull = content != null && kinds.isReference(content);
        // Jackson looks at what a value class wraps, before it puts the class around it.
        JavaType stored =
                property.valueClass() == null ? type : property.accessor().type();
        boolean leftOut = entry.optional()
                || absent
                || mayBeNull(stored)
                || switch (rule) {
                    case "NON_EMPTY" -> mayBeEmpty(type, entry.type(), property.json(), 0);
                    case "NON_DEFAULT" ->
                        mayBeEmpty(type, entry.type(), property.json(), 0) || hasZero(stored) || isLegacyTime(stored);
                    default -> dropsEmpty && rule.equals("NON_NULL");
                };
        Type value = absent && !stillNull ? entry.type().nonNull() : entry.type();
        return entry.withType(value).withOptional(leftOut);
    }

    String ruleOf(Bean bean, BeanProperty property) {
        if (!bean.writes(property)) {
            return "ALWAYS";
        }
        String own = property.json().inclusion();
        String stated = own.isEmpty() ? bean.annotations().inclusion() : own;
        return stated.isEmpty() ? jackson.settings().inclusion() : stated;
    }

    /** Whether the argument for a type variable decides if the property is left out, or holds a null that is left out. */
    public boolean dependsOnArgument(JavaType owner, Bean bean, BeanProperty property) {
        JavaType declared = properties.typeIn(bean.javaClass().asType(), bean, property);
        if (!declared.isVariable() || ruleOf(bean, property).equals("ALWAYS")) {
            return false;
        }
        Property blank = Property.of("", Scalar.STRING, Origin.Run.INSTANCE);
        JavaType argument = property.typeIn(owner);
        return (!argument.isVariable()
                        && argument.nullness() == Nullness.NULLABLE
                        && bean.typeOf(property).nullness() != Nullness.NULLABLE)
                || (apply(blank, argument, bean, property).optional()
                        && !apply(blank, declared, bean, property).optional());
    }

    /** A subclass could give an inherited field a value. */
    private static boolean startsAsNull(Bean bean, BeanProperty property) {
        JavaMember field = property.passesOnField() ? property.backing() : null;
        return field != null
                && field.owner().equals(bean.javaClass())
                && !bean.javaClass().isAbstract()
                && InitialValue.of(field).kind() == InitialValue.Kind.UNSET;
    }

    private Property withNull(Property entry, JavaType type, BeanProperty property) {
        if (!jackson.settings().isNullable(type)) {
            return entry;
        }
        Type forNull = serializers.ofNull(property.json(), property.site());
        Type value = entry.type();
        return entry.withType(forNull == Scalar.NULL ? value.orNull() : TypeUnions.either(value, forNull));
    }

    private boolean mayBeNull(JavaType type) {
        if (type.isVariable() && type.nullness() != Nullness.NON_NULL) {
            return jackson.settings().isNullable(type)
                    || jackson.settings().nullableByDefault()
                    || type.javaClass().hasNullableBound(type.name());
        }
        return jackson.settings().isNullable(type) || type.name().equals("java.lang.Void");
    }

    /** For an abstract class the subclass is asked, and it may have one. */
    private static boolean hasDefaultConstructor(JavaClass javaClass) {
        List<JavaMember> constructors = javaClass.members(ElementKind.CONSTRUCTOR);
        return javaClass.isAbstract()
                || constructors.stream().anyMatch(constructor -> constructor.parameterCount() == 0)
                || (!javaClass.isSource() && !javaClass.isRecord() && constructors.isEmpty());
    }

    /** Beans, numbers, booleans and times are never empty. Text, containers and whatever we cannot see into can be. */
    private boolean mayBeEmpty(JavaType type, Type written, JsonAnnotations json, int depth) {
        if (hasZero(type) || written == Scalar.UNKNOWN) {
            return written == Scalar.UNKNOWN;
        } else if (!type.isClass() || json.has("JsonSerialize") || mappings.find(type) != null) {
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
        Bean bean = jackson.beanOf(javaClass);
        BeanProperty value = bean.value();
        List<Value> constants = javaClass.isEnum() ? enums.valuesOf(javaClass) : null;
        if (value != null && constants != null) {
            return constants.contains(new Value.Text("")) || constants.contains(Value.Null.INSTANCE);
        } else if (value != null) {
            JavaType inner = value.typeIn(type);
            return depth > 2
                    || jackson.settings().isNullable(inner)
                    || mayBeEmpty(inner, typer.ofJsonValue(type, value, JsonAnnotations.NONE), value.json(), depth + 1);
        }
        Type unnamed = typer.unnamed(type, UseSite.plain(bean.site()));
        return unnamed != null ? unnamed != Scalar.BOOLEAN : !javaClass.isEnum() && bean.isBlank();
    }

    private static boolean hasZero(JavaType type) {
        return type.isPrimitive() || HAVE_A_ZERO.contains(type.name());
    }

    private static boolean isLegacyTime(JavaType type) {
        return type.isSubtypeOf("java.util.Date") || type.isSubtypeOf("java.util.Calendar");
    }
}
