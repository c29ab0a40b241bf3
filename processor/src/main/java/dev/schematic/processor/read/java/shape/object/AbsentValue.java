package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Rule;
import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.nullness.NullArgument;
import java.math.BigDecimal;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * What a member holds when a request leaves it out, and which constraints that breaks.
 *
 * @param isInitial whether the code gives it a value of its own, as opposed to null or zero
 * @param value a string, a number or a boolean; an empty list for any empty container; null where it is null or not known
 */
record AbsentValue(boolean isInitial, @Nullable Object value) {

    /** @param builder null where the object is made directly */
    static AbsentValue of(BeanProperty property, JavaType type, NullArgument onNull, @Nullable JavaClass builder) {
        if (property.creatorIndex() >= 0) {
            // A creator is handed null or zero, whatever the field starts with.
            return onNull == NullArgument.REPLACED ? new AbsentValue(true, null) : unset(type);
        } else if (builder != null && isSingular(property)) {
            return new AbsentValue(true, List.of());
        }
        JavaMember field = builder == null ? property.backing() : initializerFor(property, builder);
        InitialValue initial = field == null ? null : InitialValue.of(field);
        if (initial != null && initial.isPresent()) {
            return switch (initial.kind()) {
                case EMPTY_OPTIONAL -> unset(type);
                case EMPTY_CONTAINER -> new AbsentValue(true, List.of());
                default -> new AbsentValue(true, initial.constant());
            };
        }
        // A validator does not look into an Optional that is itself null.
        return type.name().startsWith("java.util.Optional") ? new AbsentValue(true, null) : unset(type);
    }

    private static AbsentValue unset(JavaType type) {
        Object zero = type.kind() == TypeKind.BOOLEAN ? (Object) false : (Object) 0;
        return new AbsentValue(false, type.isPrimitive() ? zero : null);
    }

    /** Lombok's {@code @Singular}, which no class file keeps, shows in the builder's method to empty the collection. */
    static boolean isSingular(BeanProperty property) {
        String name = "clear" + property.implicitName();
        JavaClass builder = property.accessor().owner();
        return builder.members(ElementKind.METHOD).stream()
                .filter(method -> method.name().equalsIgnoreCase(name))
                .anyMatch(method -> method.type().name().equals(builder.name()));
    }

    /** A builder starts from fields of its own. Lombok's takes the class's initial value only with {@code @Builder.Default}. */
    private static @Nullable JavaMember initializerFor(BeanProperty property, JavaClass builder) {
        JavaMember field = property.backing();
        if (field == null) {
            return null;
        }
        boolean byDefault = field.owner().members(ElementKind.METHOD).stream()
                .anyMatch(method -> method.name().equals("$default$" + field.name()));
        return byDefault ? field : builder.field(field.name());
    }

    /** An initial value that is computed is taken to keep the rules. */
    boolean breaks(Rule rule) {
        if (value == null) {
            return !isInitial && rule == Rule.Plain.NOT_NULL;
        } else if (rule instanceof Rule.Size size) {
            int length = value instanceof String text ? text.length() : 0;
            return (value instanceof String || value instanceof List) && (length < size.min() || length > size.max());
        } else if (rule instanceof Rule.Bound bound
                && value instanceof Number number
                && Double.isFinite(number.doubleValue())) {
            int order = new BigDecimal(number.toString()).compareTo(bound.limit());
            return order == 0 ? !bound.inclusive() : bound.lower() == (order < 0);
        } else if (rule instanceof Rule.Match match) {
            return match.name().equals("notBlank") && value instanceof String text && text.isBlank();
        }
        return (rule == Rule.Plain.TRUE && value.equals(false)) || (rule == Rule.Plain.FALSE && value.equals(true));
    }
}
