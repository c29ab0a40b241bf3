package dev.schematic.processor.read.java.code.library;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.run.Invocation;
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
                .add(
                        "concat",
                        call -> of(
                                call, (a, b) -> call.execution().environment().computes() ? a + b : UnknownValue.TEXT))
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
                        call -> call.execution().environment().computes()
                                ? null
                                : call.value(0)
                                        .map(one -> one instanceof NullValue ? one : UnknownValue.TEXT)
                                        .fresh());
        table.of("java.lang.Boolean")
                .add(
                        "parseBoolean valueOf",
                        call -> call.argument(0) instanceof String text ? Boolean.valueOf(text) : null);
        table.of("java.lang.StringBuilder")
                .add(
                        "<init>",
                        call -> keep(
                                call,
                                ValueSet.of(
                                        call.count() == 0
                                                ? ""
                                                : call.argument(0) instanceof String first
                                                        ? first
                                                        : UnknownValue.TEXT)))
                .add("append", call -> {
                    Object before = call.execution().load(call.self(), TEXT).single();
                    ValueSet added = call.count() == 1 ? spell(call.boxed(0)) : ValueSet.UNKNOWN;
                    boolean known = before instanceof String
                            && added.single() instanceof String
                            && call.execution().environment().computes();
                    return keep(
                            call,
                            before.equals("")
                                    ? added
                                    : ValueSet.of(known ? before + "" + added.single() : UnknownValue.TEXT));
                })
                .add(
                        "insert replace delete deleteCharAt reverse setLength setCharAt appendCodePoint repeat",
                        call -> keep(call, ValueSet.of(UnknownValue.TEXT)))
                .add(
                        "toString",
                        call -> call.execution().load(call.self(), TEXT).single() instanceof String text ? text : null);
    }

    private static @Nullable Object of(Invocation call, BiFunction<String, String, Object> function) {
        return call.count() == 1 && call.receiver() instanceof String text && call.argument(0) instanceof String other
                ? function.apply(text, other)
                : null;
    }

    private static @Nullable Object inRootLocale(Invocation call, UnaryOperator<String> function) {
        return call.receiver() instanceof String text
                        && call.argument(0) instanceof JavaMember locale
                        && List.of("ROOT", "ENGLISH", "US").contains(locale.name())
                ? function.apply(text)
                : null;
    }

    private static ValueSet keep(Invocation call, ValueSet text) {
        call.execution().store(call.self(), TEXT, text);
        return call.self();
    }

    private static ValueSet spell(ValueSet value) {
        Object one = value.alternatives().size() == 1 ? value.single() : UnknownValue.ANY;
        if (ValueSet.isScalar(one) || one instanceof NullValue) {
            return ValueSet.of(one instanceof NullValue ? "null" : one.toString());
        }
        // A string that a library has made stays that call's result, which says why it is not known.
        return one instanceof Instance made && made.isOf("java.lang.String") ? value : ValueSet.of(UnknownValue.TEXT);
    }
}
