package dev.schematic.validation;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fits a single value to the class of a record's component. An integer is never rounded or cut to fit. */
final class ScalarBinder {
    /** Without a limit, the few characters of 1e999999999 would become a BigInteger that fills the heap. */
    private static final int MAX_DIGITS = 10_000;

    private static final Map<Class<?>, Function<Number, Object>> NUMBERS = Map.of(
            Byte.class, number -> exact(number).byteValueExact(),
            Short.class, number -> exact(number).shortValueExact(),
            Integer.class, number -> exact(number).intValueExact(),
            Long.class, number -> exact(number).longValueExact(),
            BigInteger.class, number -> exact(number).toBigIntegerExact(),
            BigDecimal.class, ScalarBinder::exact,
            Float.class, number -> withoutOverflow(number, number.floatValue()),
            Double.class, number -> withoutOverflow(number, number.doubleValue()));

    private ScalarBinder() {}

    static Object convert(Object value, Class<?> type, Context context) {
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        if (boxed.isInstance(value)) {
            return value;
        }
        Function<Number, Object> narrowing = NUMBERS.get(boxed);
        if (narrowing != null) {
            try {
                return value instanceof Number number ? narrowing.apply(number) : context.failType(value, "a number");
            } catch (ArithmeticException e) {
                return context.failCriterion(value, "fit the type " + type.getSimpleName(), null);
            }
        }
        if (value instanceof String text && type.isEnum()) {
            return toConstant(text, type, context);
        }
        if (value instanceof String text && boxed == Character.class && text.length() == 1) {
            return text.charAt(0);
        }
        return context.failType(value, Wording.instanceOf(boxed));
    }

    /** Keys are always text, even those that stand for numbers. */
    static Object convertKey(String key, Class<?> type, Context context) {
        try {
            return convert(NUMBERS.containsKey(type) ? new BigDecimal(key) : key, type, context);
        } catch (NumberFormatException e) {
            return context.fail(Failure.Kind.INVALID_KEY, key, "The key must be a number.");
        }
    }

    /** Takes the constant of that name, or else the only one that differs just in case, dashes and underscores. */
    private static Object toConstant(String text, Class<?> type, Context context) {
        List<String> names = new ArrayList<>();
        List<Object> alike = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            String name = ((Enum<?>) constant).name();
            if (name.equals(text)) {
                return constant;
            }
            if (Suggestions.letters(name).equals(Suggestions.letters(text))) {
                alike.add(constant);
            }
            names.add(name);
        }
        return alike.size() == 1 ? alike.get(0) : context.fail(Failure.wrongChoice(context.path(), text, names, null));
    }

    private static BigDecimal exact(Number number) {
        if (!Numbers.isFinite(number) || Math.abs((long) Numbers.decimal(number).scale()) > MAX_DIGITS) {
            throw new ArithmeticException();
        }
        return Numbers.decimal(number);
    }

    private static Number withoutOverflow(Number original, Number converted) {
        if (Numbers.isFinite(original) && !Numbers.isFinite(converted)) {
            throw new ArithmeticException();
        }
        return converted;
    }
}
