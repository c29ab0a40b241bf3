package dev.schematic.processor.read.java.shape.scalar;

import dev.schematic.processor.model.Value;
import dev.schematic.processor.read.java.constant.Evaluator;
import dev.schematic.processor.read.java.constant.UnknownValueException;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what the evaluator finds into the values that Jackson would write for them. */
public record WrittenValues(EnumValues enums, Evaluator evaluator) {
    private static final long LARGEST_SAFE_INTEGER = (1L << 53) - 1;

    /** A whole number that a JavaScript number cannot hold exactly. */
    public static final class UnsafeIntegerException extends UnknownValueException {
        private static final long serialVersionUID = 1;

        UnsafeIntegerException(long value) {
            super("a JavaScript number cannot hold " + value + " exactly");
        }
    }

    public Value ofStaticField(JavaMember field) throws UnknownValueException {
        return of(evaluator.staticField(field));
    }

    /** What the accessor gives for every object of the class; null where that varies. */
    public @Nullable Value constantOf(JavaClass javaClass, JavaMember accessor) {
        try {
            return of(evaluator.accessorOf(javaClass, accessor));
        } catch (UnknownValueException varies) {
            return null;
        }
    }

    /** What an enum's instance field holds for each constant, by the value that JSON has for that constant. */
    public Value ofEnumField(JavaMember field) throws UnknownValueException {
        Map<String, Value> table = new LinkedHashMap<>();
        for (JavaMember constant : EnumValues.constantsOf(field.owner())) {
            String key = spell(of(constant));
            Value value = of(evaluator.accessorOf(constant, field.name(), true));
            Value earlier = table.putIfAbsent(key, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new UnknownValueException("two constants are written as \"" + key + "\", and differ in it");
            }
        }
        return new Value.Entries(table);
    }

    /** A number as text, for a mapper that quotes them all. */
    static Value quoted(Value value) {
        return value instanceof Value.Numeric ? new Value.Text(spell(value)) : value;
    }

    /** The key that JavaScript looks up for the value. */
    private static String spell(Value value) {
        if (value instanceof Value.Numeric number && Double.isFinite(number.value())) {
            return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
        } else if (value instanceof Value.Numeric number) {
            return String.valueOf(number.value());
        } else if (value instanceof Value.Bool flag) {
            return String.valueOf(flag.value());
        }
        return value instanceof Value.Text text ? text.value() : "null";
    }

    public Value of(@Nullable Object value) throws UnknownValueException {
        if (value == null) {
            return Value.Null.INSTANCE;
        } else if (value instanceof Boolean flag) {
            return new Value.Bool(flag);
        } else if (value instanceof Long whole && (whole > LARGEST_SAFE_INTEGER || whole < -LARGEST_SAFE_INTEGER)) {
            throw new UnsafeIntegerException(whole);
        } else if (value instanceof Number number) {
            // Through text, 0.1f stays 0.1, as it does in JSON.
            return new Value.Numeric(
                    number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue());
        } else if (value instanceof JavaMember constant) {
            return pick(constant, enums.valuesOf(constant.owner()));
        } else if (value instanceof List<?> list) {
            List<Value> items = new ArrayList<>();
            for (Object item : list) {
                items.add(of(item));
            }
            return new Value.Items(items);
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(keyOf(entry.getKey()), of(entry.getValue()));
            }
            return new Value.Entries(entries);
        }
        return new Value.Text(value.toString());
    }

    /** The value as the key of a map. */
    String keyOf(@Nullable Object key) throws UnknownValueException {
        if (key instanceof JavaMember constant) {
            return ((Value.Text) pick(constant, enums.keysOf(constant.owner()))).value();
        } else if (key == null || key instanceof List || key instanceof Map) {
            throw new UnknownValueException("it has a key that is not a string, a number or an enum constant");
        }
        return key.toString();
    }

    private static Value pick(JavaMember constant, @Nullable List<Value> all) throws UnknownValueException {
        if (all == null) {
            throw new UnknownValueException(
                    "what Jackson writes for " + constant.describe() + " is computed, or is no single value");
        }
        return all.get(EnumValues.constantsOf(constant.owner()).indexOf(constant));
    }
}
