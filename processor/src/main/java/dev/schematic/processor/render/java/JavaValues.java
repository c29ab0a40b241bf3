package dev.schematic.processor.render.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Value;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Values as Java expressions. */
final class JavaValues {
    static final ClassName STRING = ClassName.get(String.class);

    private static final List<TypeName> NUMBERS_NARROWEST_FIRST = List.of(TypeName.INT, TypeName.LONG, TypeName.DOUBLE);
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private JavaValues() {}

    /** The narrowest type that holds them all. */
    static TypeName typeOf(Collection<Value> values) {
        Set<TypeName> types = new HashSet<>(Lists.map(values, JavaValues::typeOf));
        if (types.size() > 1 && NUMBERS_NARROWEST_FIRST.containsAll(types)) {
            return types.contains(TypeName.DOUBLE) ? TypeName.DOUBLE : TypeName.LONG;
        }
        return types.size() == 1 ? types.iterator().next() : ClassName.OBJECT;
    }

    static TypeName listOf(TypeName item) {
        return ParameterizedTypeName.get(ClassName.get(List.class), item.box());
    }

    static TypeName mapOf(TypeName key, TypeName value) {
        return ParameterizedTypeName.get(ClassName.get(Map.class), key, value.box());
    }

    /** An expression for a place that expects {@code type}. */
    static CodeBlock literal(Value value, TypeName type) {
        if (value instanceof Value.Text text) {
            return CodeBlock.of("$S", text.value());
        } else if (value instanceof Value.Numeric number) {
            return number(number.value(), NUMBERS_NARROWEST_FIRST.contains(type) ? type : typeOf(value));
        } else if (value instanceof Value.Items list) {
            return list(list.items());
        } else if (value instanceof Value.Entries map) {
            return map(map.entries());
        }
        return CodeBlock.of("$L", plainText(value));
    }

    /** A number, a boolean or null, as JSON has it. */
    static String plainText(Value value) {
        if (value instanceof Value.Numeric number) {
            return isWhole(number.value()) ? Long.toString((long) number.value()) : Double.toString(number.value());
        }
        return value instanceof Value.Bool bool ? String.valueOf(bool.value()) : "null";
    }

    private static TypeName typeOf(Value value) {
        if (value instanceof Value.Numeric number) {
            boolean small = Math.abs(number.value()) <= Integer.MAX_VALUE;
            return !isWhole(number.value()) ? TypeName.DOUBLE : small ? TypeName.INT : TypeName.LONG;
        } else if (value instanceof Value.Items list) {
            return listOf(typeOf(list.items()));
        } else if (value instanceof Value.Entries map) {
            return mapOf(STRING, typeOf(map.entries().values()));
        } else if (value instanceof Value.Text) {
            return STRING;
        }
        return value instanceof Value.Bool ? TypeName.BOOLEAN : ClassName.OBJECT;
    }

    private static CodeBlock number(double value, TypeName type) {
        if (!type.equals(TypeName.DOUBLE)) {
            return CodeBlock.of("$L$L", Long.toString((long) value), type.equals(TypeName.LONG) ? "L" : "");
        } else if (Double.isFinite(value)) {
            return CodeBlock.of("$L", Double.toString(value));
        }
        String name = Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
        return CodeBlock.of("$T.$L", Double.class, name);
    }

    private static CodeBlock list(List<Value> items) {
        TypeName type = typeOf(items);
        CodeBlock all = items.stream().map(item -> literal(item, type)).collect(CodeBlock.joining(",$W"));
        if (items.contains(Value.Null.INSTANCE)) {
            CodeBlock array = CodeBlock.of("new $T[] {$L}", Object.class, all);
            return CodeBlock.of("$T.unmodifiableList($T.asList($L))", Collections.class, Arrays.class, array);
        }
        return CodeBlock.of("$T.of($L)", List.class, all);
    }

    /** Map.of and its kin take no null, so an entry whose value is null is one that is not there. */
    private static CodeBlock map(Map<String, Value> entries) {
        TypeName type = typeOf(entries.values());
        CodeBlock all = entries.entrySet().stream()
                .filter(entry -> entry.getValue() != Value.Null.INSTANCE)
                .map(entry ->
                        CodeBlock.of("$T.entry($S, $L)", Map.class, entry.getKey(), literal(entry.getValue(), type)))
                .collect(CodeBlock.joining(",$W"));
        return CodeBlock.of("$T.ofEntries($L)", Map.class, all);
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER;
    }
}
