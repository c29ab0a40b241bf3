package dev.schematic.processor.compare.document;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A keyword that is compared only as it is written, such as a pattern: who sends a value has to promise the same.
 *
 * @param value as text, in which equal values are spelt alike
 */
public record OpaqueKeyword(String keyword, String value) {
    /** The keyword for the form in which a date or a number is written as text. */
    public static final String TEXT_FORMAT = "text-format";

    static OpaqueKeyword of(DocumentNode keyword) {
        return new OpaqueKeyword(keyword.key(), keyword.value() instanceof String text ? text : spell(keyword.value()));
    }

    /** A value as JSON, with the keys of objects in order. */
    public static String spell(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Set<String> entries = new TreeSet<>();
            map.forEach((key, inner) -> entries.add(spell(key) + ":" + spell(inner)));
            return "{" + String.join(",", entries) + "}";
        } else if (value instanceof List<?> list) {
            StringJoiner items = new StringJoiner(",", "[", "]");
            list.forEach(item -> items.add(spell(item)));
            return items.toString();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            BigDecimal exact = BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros();
            return Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString();
        }
        return value instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : String.valueOf(value);
    }
}
