package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.ContainerKinds;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.PropertyNulls;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.MapperSettings;
import dev.schematic.processor.read.java.settings.Mappings;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.custom.MappedTypes;
import dev.schematic.processor.read.java.shape.custom.Serializers;
import dev.schematic.processor.read.java.shape.scalar.EnumValues;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.shape.walk.Typer;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;

/** {@code @JsonInclude}: whether a property is ever left out, and whether null is ever written for it. */
public final class Inclusion {

    private final MappedTypes mapped;
    private final Serializers serializers;
    private final ContainerKinds kinds;
    private final NullPolicy nulls;
    private final Settings settings;
    private final PropertyNulls properties;
    private final EmptyValues empty;

    public Inclusion(
            Typer typer,
            MappedTypes mapped,
            Serializers serializers,
            EnumValues enums,
            ContainerKinds kinds,
            Jackson jackson,
            Subtypes subtypes,
            NullPolicy nulls,
            Mappings mappings,
            Settings settings,
            PropertyNulls properties) {
        this.properties = properties;
        this.mapped = mapped;
        this.serializers = serializers;
        this.kinds = kinds;
        this.nulls = nulls;
        this.settings = settings;
        empty = new EmptyValues(typer, enums, jackson, subtypes, nulls, mappings);
    }

    /** @param entry has the type of the values that are not null references */
    Property apply(Property entry, JavaType type, Bean bean, BeanProperty property) {
        String ofClass = bean.annotations().inclusion();
        String rule = ruleOf(bean, property);
        boolean dropsEmpty = !settings.isOn(JacksonFeature.WRITE_EMPTY_JSON_ARRAYS) && isContainer(type);
        if (rule.equals("ALWAYS")) {
            return withNull(dropsEmpty ? entry.withOptional(true) : entry, type, property);
        } else if (rule.equals("CUSTOM") || rule.equals(MapperSettings.ANY_INCLUSION)) {
            return withNull(entry, type, property).withOptional(true);
        } else if (rule.equals("NON_DEFAULT")
                && ofClass.equals("NON_DEFAULT")
                && hasDefaultConstructor(bean.javaClass())) {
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
                    case "NON_EMPTY" -> empty.mayBeEmpty(type, entry.type(), property.json(), 0);
                    case "NON_DEFAULT" ->
                        empty.mayBeEmpty(type, entry.type(), property.json(), 0) || EmptyValues.hasZero(stored);
                    default -> dropsEmpty && rule.equals("NON_NULL");
                };
        return entry.withType(absent && !stillNull ? entry.type().nonNull() : entry.type())
                .withOptional(leftOut);
    }

    /** Whether every value but null is sure to be written. */
    boolean keepsAllButNull(Bean bean, BeanProperty property) {
        return List.of("ALWAYS", "NON_NULL", "NON_ABSENT").contains(ruleOf(bean, property));
    }

    String ruleOf(Bean bean, BeanProperty property) {
        if (!bean.writes(property)) {
            return "ALWAYS";
        }
        String own = property.json().inclusion();
        String stated = own.isEmpty() ? bean.annotations().inclusion() : own;
        return stated.isEmpty() ? settings.inclusion().value() : stated;
    }

    /** Whether the argument for a type variable decides if the property is left out, or holds a null that is left out. */
    boolean dependsOnArgument(JavaType owner, Bean bean, BeanProperty property) {
        JavaType declared = properties.typeIn(bean.javaClass().asType(), bean, property);
        if (declared.kind() != TypeKind.TYPEVAR || ruleOf(bean, property).equals("ALWAYS")) {
            return false;
        }
        Property blank = Property.of("", Scalar.STRING, Origin.Run.INSTANCE);
        JavaType argument = property.typeIn(owner);
        return (argument.kind() != TypeKind.TYPEVAR
                        && argument.nullness() == Nullness.NULLABLE
                        && property.typeIn(bean.javaClass().asType()).nullness() != Nullness.NULLABLE)
                || (apply(blank, argument, bean, property).optional()
                        && !apply(blank, declared, bean, property).optional());
    }

    private static boolean isContainer(JavaType type) {
        return type.kind() == TypeKind.ARRAY
                || type.isSubtypeOf("java.util.Collection")
                || type.isSubtypeOf("java.util.Map");
    }

    /** A subclass could give an inherited field a value. */
    private static boolean startsAsNull(Bean bean, BeanProperty property) {
        JavaMember field = property.passesOnField() ? property.backing() : null;
        if (field == null
                || !field.owner().equals(bean.javaClass())
                || bean.javaClass().isAbstract()) {
            return false;
        }
        return InitialValue.of(field).kind() == InitialValue.Kind.UNSET;
    }

    private Property withNull(Property entry, JavaType type, BeanProperty property) {
        if (!nulls.isNullable(type)) {
            return entry;
        }
        Type forNull = serializers.ofNull(property.json(), Site.of(property.place()));
        return entry.withType(
                forNull == Scalar.NULL ? entry.type().orNull() : TypeUnions.of(List.of(entry.type(), forNull)));
    }

    private boolean mayBeNull(JavaType type) {
        if (type.kind() == TypeKind.TYPEVAR && type.nullness() != Nullness.NON_NULL) {
            return nulls.isNullable(type)
                    || settings.nullableByDefault()
                    || type.javaClass().hasNullableBound(type.name());
        }
        return nulls.isNullable(type) || type.name().equals("java.lang.Void");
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
