package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Strings. Where all that goes into one is known, and the result is the same on every machine, it is computed. */
final class TextModels {
    private static final FieldRef TEXT = FieldRef.ofModel("text");

    private TextModels() {}

    static void addTo(ModelTable table) {
        table.of("java.lang.String")
                .add("valueOf", call -> call.descriptor().startsWith("([") ? null : spell(call.boxed(0)))
                .add("concat", call -> of(call, (a, b) -> call.computes() ? a + b : UnknownValue.TEXT))
                .add("equalsIgnoreCase", call -> of(call, String::equalsIgnoreCase))
                .add("startsWith", call -> of(call, String::startsWith))
                .add("endsWith", call -> of(call, String::endsWith))
                .add("contains", call -> of(call, String::contains))
                .add("isEmpty", call -> call.receiver() instanceof String text ? text.isEmpty() : null)
                .add("length", call -> call.receiver() instanceof String text ? text.length() : null)
                .add("hashCode", call -> call.receiver() instanceof String text ? text.hashCode() : null)
                .add("toLowerCase", call -> inRootLocale(call, text -> text.toLowerCase(Locale.ROOT)))
                .add("toUpperCase", call -> inRootLocale(call, text -> text.toUpperCase(Locale.ROOT)));
        // Their code goes through collectors and helpers, which hide that only null gives null.
        table.of("org.apache.commons.lang3.StringUtils", "org.apache.commons.lang.StringUtils")
                .add(
                        "join replace",
                        call -> call.computes()
                                ? null
                                : textOrNull(call.value(0).fresh()));
        table.of("java.lang.Boolean")
                .add(
                        "parseBoolean valueOf",
                        call -> call.argument(0) instanceof String text ? Boolean.valueOf(text) : null);
        table.of("java.lang.StringBuilder")
                .add("<init>", call -> {
                    Object first = call.count() == 0 ? "" : call.argument(0);
                    return keep(call, first instanceof String ? first : UnknownValue.TEXT);
                })
                .add("append", TextModels::append)
                .add(
                        "insert replace delete deleteCharAt reverse setLength setCharAt appendCodePoint repeat",
                        call -> keep(call, UnknownValue.TEXT))
                .add("toString", call -> call.get(TEXT).single() instanceof String text ? text : null);
    }

    /** Some string, or null where the value is. */
    static ValueSet textOrNull(ValueSet value) {
        return value.map(one -> one instanceof NullValue ? one : UnknownValue.TEXT);
    }

    private static @Nullable Object of(ModelCall call, BiFunction<String, String, Object> function) {
        return call.count() == 1 && call.receiver() instanceof String text && call.argument(0) instanceof String other
                ? function.apply(text, other)
                : null;
    }

    private static @Nullable Object inRootLocale(ModelCall call, UnaryOperator<String> function) {
        boolean isRoot = call.argument(0) instanceof JavaMember locale
                && List.of("ROOT", "ENGLISH", "US").contains(locale.name());
        return isRoot && call.receiver() instanceof String text ? function.apply(text) : null;
    }

    private static ValueSet append(ModelCall call) {
        Object before = call.get(TEXT).single();
        ValueSet added = call.count() == 1 ? spell(call.boxed(0)) : ValueSet.UNKNOWN;
        if (before.equals("")) {
            return keep(call, added);
        }
        boolean known = before instanceof String && added.single() instanceof String && call.computes();
        return keep(call, known ? before + "" + added.single() : UnknownValue.TEXT);
    }

    private static ValueSet keep(ModelCall call, Object text) {
        call.set(TEXT, ValueSet.of(text));
        return call.self();
    }

    private static ValueSet spell(ValueSet value) {
        Object one = value.only();
        if (ValueSet.isScalar(one) || one instanceof NullValue) {
            return ValueSet.of(one instanceof NullValue ? "null" : one.toString());
        }
        // A string that a library has made stays that call's result, which says why it is not known.
        return one instanceof Instance made && made.isOf("java.lang.String") ? value : ValueSet.of(UnknownValue.TEXT);
    }
}
