package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java's conversions and operators, on boxed values. */
final class Operators {
    private Operators() {}

    static @Nullable Object convert(String type, @Nullable Object value) {
        Number number = numberOf(value);
        if (number == null) {
            return value;
        }
        return switch (type) {
            case "byte", "java.lang.Byte" -> number.byteValue();
            case "short", "java.lang.Short" -> number.shortValue();
            case "int", "java.lang.Integer" -> number.intValue();
            case "long", "java.lang.Long" -> number.longValue();
            case "float", "java.lang.Float" -> number.floatValue();
            case "double", "java.lang.Double" -> number.doubleValue();
            case "char", "java.lang.Character" -> (char) number.intValue();
            // Class files hold booleans as ints.
            case "boolean", "java.lang.Boolean" -> number.intValue() != 0;
            default -> value;
        };
    }

    static @Nullable Object apply(String operator, List<@Nullable Object> operands) throws UnknownValueException {
        Object first = operands.get(0);
        Object last = operands.get(operands.size() - 1);
        if (operator.equals("?") && first instanceof Boolean condition) {
            return condition ? operands.get(1) : last;
        } else if (operator.equals("!") && first instanceof Boolean flag) {
            return !flag;
        } else if (operator.equals("+") && (first instanceof String || last instanceof String)) {
            return textOf(first) + textOf(last);
        }
        Number left = numberOf(first);
        Number right = numberOf(last);
        if (left == null || right == null) {
            throw computed(operator);
        }
        if (operands.size() == 1) {
            return switch (operator) {
                case "-" -> arithmetic("*", left, -1);
                case "~" -> arithmetic("^", left, -1);
                default -> arithmetic("*", left, 1);
            };
        }
        return arithmetic(operator, left, right);
    }

    private static @Nullable Object arithmetic(String operator, Number left, Number right)
            throws UnknownValueException {
        if (left instanceof Double || right instanceof Double) {
            return decimal(operator, left.doubleValue(), right.doubleValue());
        } else if (left instanceof Float || right instanceof Float) {
            return (float) decimal(operator, left.floatValue(), right.floatValue());
        }
        boolean shift = operator.startsWith("<") || operator.startsWith(">");
        if (left instanceof Long || (right instanceof Long && !shift)) {
            return whole(operator, left.longValue(), right.longValue());
        }
        long value = operator.equals(">>>") ? Integer.toUnsignedLong(left.intValue()) : left.intValue();
        return (int) whole(operator, value, shift ? right.intValue() & (Integer.SIZE - 1) : right.intValue());
    }

    private static double decimal(String operator, double left, double right) throws UnknownValueException {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            default -> throw computed(operator);
        };
    }

    private static long whole(String operator, long left, long right) throws UnknownValueException {
        if (right == 0 && (operator.equals("/") || operator.equals("%"))) {
            throw new UnknownValueException("it divides by zero");
        }
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            case "&" -> left & right;
            case "|" -> left | right;
            case "^" -> left ^ right;
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case ">>>" -> left >>> right;
            default -> throw computed(operator);
        };
    }

    private static @Nullable Number numberOf(@Nullable Object value) {
        if (value instanceof Character character) {
            return (int) character;
        }
        return value instanceof Number number ? number : null;
    }

    private static String textOf(@Nullable Object value) throws UnknownValueException {
        if (value instanceof JavaMember || value instanceof List || value instanceof Map) {
            throw new UnknownValueException("it calls toString");
        }
        return String.valueOf(value);
    }

    private static UnknownValueException computed(String operator) {
        return new UnknownValueException("it uses the operator " + operator);
    }
}
