package dev.schematic.processor.read.java.constraint.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a set of code points for a JavaScript regular expression that has the flag {@code u}. */
final class CodePointSyntax {
    private static final int END = Character.MAX_CODE_POINT + 1;
    private static final int MOST_PLAIN_RANGES = 24;

    /** Unicode's general categories, each at the number that {@link Character#getType} has for it. */
    private static final List<String> CATEGORIES =
            List.of("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    .split(" ", -1));

    /** By name, with each major category before its parts. */
    private final Map<String, BitSet> categories = new TreeMap<>();

    String write(BitSet members) {
        if (!members.isEmpty() && members.nextSetBit(0) == members.length() - 1) {
            return character(members.nextSetBit(0), "^$\\.*+?()[]{}|/");
        } else if (!members.get(Character.MAX_CODE_POINT)) {
            String listed = list(members);
            return listed.equals("0-9") ? "\\d" : "[" + listed + "]";
        }
        BitSet others = (BitSet) members.clone();
        others.flip(0, END);
        return others.isEmpty() ? "[\\s\\S]" : "[^" + list(others) + "]";
    }

    private String list(BitSet members) {
        List<String> ranges = ranges(members);
        if (ranges.size() <= MOST_PLAIN_RANGES) {
            return String.join("", ranges);
        }
        StringBuilder named = new StringBuilder();
        BitSet rest = (BitSet) members.clone();
        for (Map.Entry<String, BitSet> category : categories().entrySet()) {
            BitSet missing = (BitSet) category.getValue().clone();
            missing.andNot(rest);
            if (missing.isEmpty()) {
                named.append("\\p{").append(category.getKey()).append('}');
                rest.andNot(category.getValue());
            }
        }
        return named + String.join("", ranges(rest));
    }

    private static List<String> ranges(BitSet members) {
        List<String> ranges = new ArrayList<>();
        int first = members.nextSetBit(0);
        while (first >= 0) {
            int last = members.nextClearBit(first) - 1;
            String end = last == first ? "" : (last > first + 1 ? "-" : "") + inClass(last);
            ranges.add(inClass(first) + end);
            first = members.nextSetBit(last + 1);
        }
        return ranges;
    }

    private Map<String, BitSet> categories() {
        if (categories.isEmpty()) {
            int start = 0;
            for (int point = 1; point <= END; point++) {
                int type = Character.getType(start);
                if (point == END || Character.getType(point) != type) {
                    String name = CATEGORIES.get(type);
                    categories.computeIfAbsent(name, absent -> new BitSet()).set(start, point);
                    categories
                            .computeIfAbsent(name.substring(0, 1), absent -> new BitSet())
                            .set(start, point);
                    start = point;
                }
            }
        }
        return categories;
    }

    private static String inClass(int point) {
        return character(point, "^\\[]-/");
    }

    private static String character(int point, String special) {
        int control = "\t\n\r".indexOf(point);
        if (control >= 0) {
            return "\\" + "tnr".charAt(control);
        } else if (point >= ' ' && point <= '~') {
            return (special.indexOf(point) >= 0 ? "\\" : "") + (char) point;
        }
        String hex = Integer.toHexString(point);
        // Two surrogates in the short form would be read as one character.
        return Character.isBmpCodePoint(point) && !Character.isSurrogate((char) point)
                ? "\\u" + "0".repeat(4 - hex.length()) + hex
                : "\\u{" + hex + "}";
    }
}
