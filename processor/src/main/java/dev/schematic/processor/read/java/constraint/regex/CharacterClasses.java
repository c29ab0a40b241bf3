package dev.schematic.processor.read.java.constraint.regex;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Translates the parts of a pattern that match one character. Java itself says which characters those are, so nested
 * classes, properties and flags all keep their meaning.
 */
final class CharacterClasses {
    private static final int END = Character.MAX_CODE_POINT + 1;
    private static final int PLANE = 0x10000;
    private static final int LAST_LATIN = 0xFF;

    /** Where {@code .}, {@code \h} and {@code \v} change, beyond Latin-1. */
    private static final int[] SPACES = {0x1680, 0x180E, 0x2000, 0x200A, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000};

    private static final Pattern UNICODE_PROPERTY = Pattern.compile(
            "\\\\(?:N|[pP](?!\\{(?:Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)}))");
    private static final Pattern NAMED_CLASS = Pattern.compile("\\\\[dDsSwWpP]");
    private static final Pattern HEX_ESCAPE =
            Pattern.compile("\\\\x\\{(\\p{XDigit}+)}|\\\\u(\\p{XDigit}{4})(?=\\\\u(\\p{XDigit}{4})|)");

    private final Map<String, String> translated = new HashMap<>();
    private final CodePointSyntax syntax = new CodePointSyntax();
    private @Nullable BitSet cased;

    String translate(String atom, int flags) {
        String key = flags + " " + atom;
        String known = translated.get(key);
        if (known == null) {
            known = syntax.write(membersOf(atom, flags));
            translated.put(key, known);
        }
        return known;
    }

    private BitSet membersOf(String atom, int flags) {
        Matcher matcher = Pattern.compile(atom, flags).matcher("");
        BitSet starts = runStarts(atom, flags);
        BitSet members = new BitSet();
        int start = 0;
        while (start < END) {
            int next = starts.nextSetBit(start + 1);
            int end = next < 0 ? END : Math.min(next, END);
            if (matcher.reset(Character.toString(start)).matches()) {
                members.set(start, end);
            }
            start = end;
        }
        return members;
    }

    /** The code points at which the answer may change. Asking about all the others would take too long. */
    private BitSet runStarts(String atom, int flags) {
        BitSet starts = new BitSet();
        starts.set(0, LAST_LATIN + 2);
        IntStream.concat(IntStream.of(SPACES), mentionedIn(atom)).forEach(point -> starts.set(point, point + 2));
        if ((flags & Pattern.CASE_INSENSITIVE) != 0 && (flags & Pattern.UNICODE_CASE) != 0) {
            starts.or(cased());
        }
        boolean unicodeClasses = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
        if (UNICODE_PROPERTY.matcher(atom).find()
                || (unicodeClasses && NAMED_CLASS.matcher(atom).find())) {
            // Beyond these, a plane is all alike up to its last two code points.
            starts.set(0, 4 * PLANE);
            starts.set(0xE0000, 0xE1001);
            for (int plane = 4 * PLANE; plane <= END; plane += PLANE) {
                starts.set(plane - 2, plane + 1);
            }
        }
        return starts;
    }

    private static IntStream mentionedIn(String atom) {
        IntStream.Builder points = IntStream.builder();
        atom.codePoints().forEach(points);
        for (Matcher escape = HEX_ESCAPE.matcher(atom); escape.find(); ) {
            BigInteger written = new BigInteger(escape.group(escape.group(1) != null ? 1 : 2), 16);
            int point =
                    written.min(BigInteger.valueOf(Character.MAX_CODE_POINT)).intValue();
            points.add(point);
            char next = escape.group(3) == null ? 0 : (char) Integer.parseInt(escape.group(3), 16);
            if (Character.isSurrogatePair((char) point, next)) {
                points.add(Character.toCodePoint((char) point, next));
            }
        }
        return points.build();
    }

    private BitSet cased() {
        if (cased == null) {
            cased = new BitSet();
            for (int point = 0; point < 2 * PLANE; point++) {
                if (Character.toUpperCase(point) != point || Character.toLowerCase(point) != point) {
                    cased.set(point, point + 2);
                }
            }
        }
        return cased;
    }
}
