package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

import dev.schematic.processor.compare.document.Interval;
import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.OpaqueKeyword;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.model.BoundedMatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Whether the sender promises all the limits, patterns and other rules that the receiver asks for. */
final class RuleFit {
    private static final int LONGEST_SHOWN = 60;
    private static final Map<String, Integer> LENGTHS_OF_FORMATS = Map.of("uuid", 36, "date", 10);

    private static final Map<OpaqueKeyword, String> SPELLINGS_OF_FORMATS = Map.of(
            new OpaqueKeyword(OpaqueKeyword.TEXT_FORMAT, "yyyy-MM-dd"), "date",
            new OpaqueKeyword(OpaqueKeyword.TEXT_FORMAT, "LocalDate"), "date",
            new OpaqueKeyword("contentEncoding", "base64"), "byte");

    private RuleFit() {}

    static boolean holds(SchemaCase sent, SchemaCase expected) {
        return sent.kind() != expected.kind()
                || (expected.range().contains(rangeOf(sent))
                        && unmet(sent, expected).isEmpty());
    }

    /** Adds one misfit for all the rules together, since one annotation can bring several. */
    static void judge(Pairing pairing, SchemaCase sent, SchemaCase expected) {
        List<String> codes = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        boolean response = pairing.isResponse();
        if (!expected.range().contains(rangeOf(sent))) {
            SchemaCase newer = pairing.direction.newer(sent, expected);
            codes.add("limits " + ReportWords.codeOfLimits(newer));
            texts.add((response ? "may now " : "must now ") + (sent.kind() == JsonKind.NUMBER ? "be " : "have ")
                    + ReportWords.limitsOf(newer) + " (before: "
                    + ReportWords.limitsOf(pairing.direction.older(sent, expected)) + ")");
        }
        for (OpaqueKeyword demand : unmet(sent, expected)) {
            String value = demand.value();
            boolean brief = value.length() <= LONGEST_SHOWN;
            codes.add(demand.keyword() + " " + (brief ? value : "#" + Integer.toHexString(value.hashCode())));
            String shown = code(brief ? value : value.substring(0, LONGEST_SHOWN) + "...");
            String rule = switch (demand.keyword()) {
                case "pattern" -> "match " + shown;
                case OpaqueKeyword.TEXT_FORMAT -> "be written as " + shown;
                case "multipleOf" -> "be a multiple of " + value;
                case "uniqueItems" -> "have each item only once";
                case "$ref" -> "be what " + shown + " says";
                default -> "meet " + code(demand.keyword()) + " " + shown;
            };
            texts.add((response ? "need no longer " : "must now ") + rule);
        }
        if (!codes.isEmpty()) {
            pairing.add(String.join(", ", codes), String.join(" and ", texts));
        }
    }

    /**
     * Whether a string, a double or a boolean is sure to be a value of the case, which is of its kind.
     *
     * @param promised what the value is known to meet
     */
    static boolean takes(SchemaCase expected, Object value, Set<OpaqueKeyword> promised) {
        Set<Object> listed = expected.values();
        if (listed != null && !listed.contains(value)) {
            return false;
        }
        for (OpaqueKeyword demand : expected.demands()) {
            // A format beside a list of values only describes them.
            boolean describes = listed != null && demand.keyword().equals("format");
            if (!describes && !promised.contains(demand) && !meets(value, demand)) {
                return false;
            }
        }
        if (value instanceof Double number) {
            return expected.range().contains(number) && (!expected.isInteger() || number == Math.rint(number));
        }
        return !(value instanceof String text) || expected.range().contains(text.codePointCount(0, text.length()));
    }

    /** False too for a pattern that Java cannot read. */
    private static boolean meets(Object value, OpaqueKeyword demand) {
        if (demand.keyword().equals("multipleOf") && value instanceof Double number) {
            return isMultiple(number, demand);
        }
        try {
            return demand.keyword().equals("pattern")
                    && value instanceof String text
                    && BoundedMatch.finds(Pattern.compile(demand.value()), text);
        } catch (PatternSyntaxException unreadable) {
            return false;
        }
    }

    private static Interval rangeOf(SchemaCase sent) {
        Integer length = LENGTHS_OF_FORMATS.get(sent.format());
        return length != null && sent.range().contains(length) ? Interval.closed(length, length) : sent.range();
    }

    private static List<OpaqueKeyword> unmet(SchemaCase sent, SchemaCase expected) {
        List<OpaqueKeyword> unmet = new ArrayList<>(expected.demands());
        unmet.removeIf(demand -> sent.demands().contains(demand)
                || followsFromAMultiple(demand, sent)
                || sent.format().equals(SPELLINGS_OF_FORMATS.get(demand)));
        return unmet;
    }

    private static boolean followsFromAMultiple(OpaqueKeyword demand, SchemaCase sent) {
        if (!demand.keyword().equals("multipleOf")) {
            return false;
        }
        for (OpaqueKeyword promised : sent.demands()) {
            if (promised.keyword().equals("multipleOf") && isMultiple(Double.parseDouble(promised.value()), demand)) {
                return true;
            }
        }
        return sent.isInteger() && isMultiple(1, demand);
    }

    private static boolean isMultiple(double number, OpaqueKeyword multipleOf) {
        double times = number / Double.parseDouble(multipleOf.value());
        return Double.isFinite(times) && times == Math.rint(times);
    }
}
