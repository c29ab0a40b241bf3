package dev.schematic.processor.render.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as JavaScript prints them. */
final class JsNumbers {
    private static final int MOST_PLAIN_DIGITS = 21;
    private static final int MOST_LEADING_ZEROS = 5;
    private static final int EXACT_DIGITS = 15;

    private JsNumbers() {}

    static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (Math.copySign(1, value) < 0) {
            return "-" + format(-value);
        }
        if (value < 0x1p53 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        BigDecimal decimal = shortest(value);
        int point = decimal.precision() - decimal.scale();
        if (point >= -MOST_LEADING_ZEROS && point <= MOST_PLAIN_DIGITS) {
            return decimal.toPlainString();
        }
        String mantissa = decimal.movePointLeft(point - 1).stripTrailingZeros().toPlainString();
        return mantissa + (point > 0 ? "e+" : "e") + (point - 1);
    }

    // Double.toString gives more digits than it needs for some values before JDK 19.
    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        // A shorter decimal comes out of these digits too, with zeros at its end.
        for (int digits = value < Double.MIN_NORMAL ? 1 : EXACT_DIGITS; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(rounded.toString()) == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
