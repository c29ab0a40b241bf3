package dev.schematic.validation;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Compares numbers of any class by value, without rounding a long or a BigDecimal to a double. */
final class Numbers {
    private Numbers() {}

    /** False when either is NaN, which is neither less than, equal to nor greater than anything. */
    static boolean areOrdered(Number a, Number b) {
        return !Double.isNaN(a.doubleValue()) && !Double.isNaN(b.doubleValue());
    }

    static int compare(Number a, Number b) {
        if (fitsLong(a) && fitsLong(b)) {
            return Long.compare(a.longValue(), b.longValue());
        }
        if (isFinite(a) && isFinite(b)) {
            return decimal(a).compareTo(decimal(b));
        }
        return Double.compare(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
    }

    static boolean isFinite(Number number) {
        return number instanceof BigDecimal || number instanceof BigInteger || Double.isFinite(number.doubleValue());
    }

    static boolean isWhole(Number number) {
        return fitsLong(number)
                || (isFinite(number) && decimal(number).stripTrailingZeros().scale() <= 0);
    }

    /** A finite number as it is written, so that 0.1f, 0.1 and a parser's own class for "0.1" are equal. */
    static BigDecimal decimal(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal;
        }
        try {
            return new BigDecimal(number.toString());
        } catch (NumberFormatException e) {
            return BigDecimal.valueOf(number.doubleValue());
        }
    }

    private static boolean fitsLong(Number number) {
        return number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte;
    }
}
