package dev.schematic.processor.read.java.constraint;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint.Step;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * A value that constraints are about. They are written for its Java type, but a schema sees only its JSON.
 *
 * @param written the type as the member spells it, since no other annotations count; null beyond that
 * @param json null where the value has no place of its own in the JSON
 * @param path leads to it from the property's value
 */
record ConstrainedValue(
        JavaType java, @Nullable JavaType written, @Nullable Type json, List<Step> path) {
    private static final Set<Scalar> DATES = EnumSet.of(
            Scalar.INSTANT,
            Scalar.LEGACY_DATE_TIME,
            Scalar.LOCAL_DATE,
            Scalar.LOCAL_DATE_TIME,
            Scalar.OFFSET_DATE_TIME,
            Scalar.ZONED_DATE_TIME,
            Scalar.YEAR_MONTH);

    boolean isText() {
        return java.isSubtypeOf("java.lang.CharSequence") && isWrittenAs(Scalar.STRING);
    }

    /** Whether it is a number or text, which is written as either. */
    boolean isDecimal() {
        boolean primitive = java.isPrimitive() && java.kind() != TypeKind.CHAR && java.kind() != TypeKind.BOOLEAN;
        boolean boxed = java.isSubtypeOf("java.lang.Number") && java.javaClass().isPlatform();
        boolean asNumber = value() instanceof Scalar scalar && scalar.json() == Scalar.Json.NUMBER;
        return isText() || ((primitive || boxed || isOptionalNumber()) && (asNumber || isWrittenAs(Scalar.STRING)));
    }

    boolean isFloat() {
        return java.name().equals("float") || java.name().equals("java.lang.Float");
    }

    boolean isDate() {
        return (value() instanceof Scalar scalar && DATES.contains(scalar))
                || (java.name().equals("java.time.Year") && isWrittenAs(Scalar.INT32));
    }

    boolean isWrittenAs(Scalar scalar) {
        return value() == scalar;
    }

    /** Constraints on these hold for the number within. */
    boolean isOptionalNumber() {
        return java.name().startsWith("java.util.Optional") && java.arguments().isEmpty();
    }

    /** Whether Jackson reads null as an object that stands for nothing, which is no null to a validator. */
    boolean readsNullAsObject() {
        return java.name().equals("java.util.Optional")
                || java.name().equals("java.util.concurrent.atomic.AtomicReference")
                || java.name().endsWith(".databind.JsonNode");
    }

    /** What its size is in JSON; null where it has none there. */
    Rule.@Nullable Measure measure() {
        TypeKind component = java.isArray() ? java.argument(0).kind() : TypeKind.NONE;
        if (isText() || (component == TypeKind.CHAR && isWrittenAs(Scalar.STRING))) {
            return Rule.Measure.CHARACTERS;
        } else if (component == TypeKind.BYTE && isWrittenAs(Scalar.BASE64)) {
            return Rule.Measure.BYTES;
        } else if (value() instanceof Type.ArrayOf
                && (component != TypeKind.NONE || java.isSubtypeOf("java.util.Collection"))) {
            return java.isSubtypeOf("java.util.Set") ? Rule.Measure.DISTINCT_ITEMS : Rule.Measure.ITEMS;
        }
        return value() instanceof Type.MapOf && java.isSubtypeOf("java.util.Map") ? Rule.Measure.ENTRIES : null;
    }

    /** What it holds, where it is a container, as a validator's value extractors see it. */
    List<ConstrainedValue> contents() {
        if (written == null && json == null) {
            // Nothing is left to find, and a class may hold its own kind without end.
            return List.of();
        } else if (java.isArray()) {
            // An annotation before an array's type lands on its component too, so Hibernate reads none there.
            return List.of(inside(Step.ITEM, java.argument(0), null));
        } else if (java.name().equals("java.util.Optional")) {
            return List.of(new ConstrainedValue(java.argument(0), writtenArgument(java.name(), 0), json, path));
        } else if (java.isSubtypeOf("java.util.Map")) {
            return List.of(argument(Step.KEY, "java.util.Map", 0), argument(Step.VALUE, "java.util.Map", 1));
        }
        String iterable = "java.lang.Iterable";
        return java.isSubtypeOf(iterable) ? List.of(argument(Step.ITEM, iterable, 0)) : List.of();
    }

    private ConstrainedValue argument(Step step, String container, int index) {
        JavaType held = requireNonNull(java.as(container)).argument(index);
        return inside(step, held, writtenArgument(container, index));
    }

    /** Null where there is none that a validator reads. */
    private @Nullable JavaType writtenArgument(String container, int index) {
        if (written == null || !written.isClass()) {
            return null;
        }
        JavaType seen = written.javaClass().asType().as(container);
        JavaType variable = seen == null ? null : seen.argument(index);
        List<String> names = written.javaClass().parameterNames();
        return variable != null && variable.isVariable() ? written.argument(names.indexOf(variable.name())) : null;
    }

    private ConstrainedValue inside(Step step, JavaType held, @Nullable JavaType spelt) {
        Type inner = null;
        if (value() instanceof Type.ArrayOf array && step == Step.ITEM) {
            inner = array.element();
        } else if (value() instanceof Type.MapOf map && step != Step.ITEM) {
            inner = step == Step.KEY ? map.key() : map.value();
        }
        List<Step> longer = new ArrayList<>(path);
        longer.add(step);
        return new ConstrainedValue(held, spelt, inner, List.copyOf(longer));
    }

    private @Nullable Type value() {
        return json == null ? null : json.nonNull();
    }
}
