package dev.schematic.processor.read.java.constraint.regex;

import java.util.regex.Pattern;

/** Java's anchors and word boundaries, spelt out as lookarounds. */
final class Boundaries {
    private static final String TERMINATOR = "[\\n\\r\\u0085\\u2028\\u2029]";
    private static final String NOT_WITHIN_CRLF = "(?!(?<=\\r)\\n)";
    private static final String LETTER_OR_DIGIT = "[\\p{L}\\p{Nd}]";

    private Boundaries() {}

    static String lineStart(int flags) {
        if ((flags & Pattern.MULTILINE) == 0) {
            return "^";
        }
        return (flags & Pattern.UNIX_LINES) != 0
                ? "(?<![^\\n])(?!$)"
                : "(?<=^|" + TERMINATOR + ")(?!$)" + NOT_WITHIN_CRLF;
    }

    /** Without {@code MULTILINE}, that is the end of the input or a line break just before it. */
    static String lineEnd(int flags) {
        boolean multiline = (flags & Pattern.MULTILINE) != 0;
        if ((flags & Pattern.UNIX_LINES) != 0) {
            return multiline ? "(?![^\\n])" : "(?=\\n?$)";
        }
        return (multiline ? "(?=$|" + TERMINATOR + ")" : "(?=(?:\\r\\n|" + TERMINATOR + ")?$)") + NOT_WITHIN_CRLF;
    }

    /**
     * {@code \b}, or else {@code \B}.
     *
     * @param word what {@code \w} matches under these flags
     */
    static String word(boolean boundary, int flags, String word) {
        String before = word;
        String after = word;
        if ((flags & Pattern.UNICODE_CHARACTER_CLASS) == 0) {
            // Before Java 19, any letter counts. An accent counts where it stands on a letter or a digit.
            String letter = Pattern.compile("\\b").matcher("\u00e9").find() ? "[\\p{L}\\p{Nd}_]" : word;
            before = letter + "|" + LETTER_OR_DIGIT + "\\p{Mn}+";
            after = letter + "|(?<=" + LETTER_OR_DIGIT + "\\p{Mn}*)\\p{Mn}";
        }
        String starts = "(?=" + after + ")";
        String ends = "(?!" + after + ")";
        return "(?:(?<=" + before + ")" + (boundary ? ends : starts) + "|(?<!" + before + ")"
                + (boundary ? starts : ends) + ")";
    }
}
