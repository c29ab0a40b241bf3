package dev.schematic.processor.read.java.constraint.regex;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the text of a valid Java pattern token by token, and keeps track of its flags. */
final class Cursor {
    private static final String FLAG_LETTERS = "idmsuxUc";
    private static final int[] FLAG_VALUES = {
        Pattern.CASE_INSENSITIVE,
        Pattern.UNIX_LINES,
        Pattern.MULTILINE,
        Pattern.DOTALL,
        Pattern.UNICODE_CASE,
        Pattern.COMMENTS,
        Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE,
        Pattern.CANON_EQ
    };
    private static final Pattern QUOTATION = Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.");
    private static final Pattern COMMENTS = Pattern.compile("(?:\\s|#.*)++");
    private static final Pattern UNIX_COMMENTS = Pattern.compile(COMMENTS.pattern(), Pattern.UNIX_LINES);
    private static final Pattern CHARACTER = Pattern.compile("(?s)\\\\(?:0[0-3]?[0-7]{1,2}|[xpPN]\\{[^}]*}|x..|[cpP]."
            + "|u(?i:d[89ab]..)\\\\u(?i:d[c-f]..)|u....|.)|.");

    private final String text;
    private int position;
    private int flags;

    Cursor(String pattern, int flags) {
        this.text = QUOTATION.matcher(pattern).replaceAll(found -> Matcher.quoteReplacement(unquote(found)));
        this.flags = flags;
    }

    private static String unquote(MatchResult found) {
        return found.group(1) == null
                ? found.group()
                : found.group(1)
                        .codePoints()
                        .mapToObj(point -> "\\x{" + Integer.toHexString(point) + "}")
                        .collect(Collectors.joining());
    }

    int flags() {
        return flags;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    void restoreFlags(int earlier) {
        flags = earlier;
    }

    /** Applies flags as a group spells them, such as {@code i-s}. */
    void changeFlags(String letters) {
        boolean on = true;
        for (int i = 0; i < letters.length(); i++) {
            int known = FLAG_LETTERS.indexOf(letters.charAt(i));
            on &= known >= 0;
            if (known >= 0) {
                flags = on ? flags | FLAG_VALUES[known] : flags & ~FLAG_VALUES[known];
            }
        }
    }

    boolean isAt(String token) {
        skipComments();
        return text.startsWith(token, position);
    }

    boolean isAtEndOfAlternative() {
        return isAt("|") || isAt(")") || position == text.length();
    }

    boolean take(String token) {
        boolean found = isAt(token);
        position += found ? token.length() : 0;
        return found;
    }

    @Nullable
    MatchResult take(Pattern token) {
        skipComments();
        return advance(token);
    }

    /** Takes a literal, an escape or a whole class. */
    String takeCharacter() throws UntranslatableException {
        int start = position;
        if (isAt("[")) {
            position = endOfClass();
        } else {
            advance(CHARACTER);
        }
        String atom = text.substring(start, position);
        if (!compiles(atom) || has(Pattern.CANON_EQ)) {
            throw UntranslatableException.lacking(has(Pattern.CANON_EQ) ? "CANON_EQ" : atom);
        }
        return atom;
    }

    /** Classes nest and have odd corners, so Java is asked where one ends. */
    private int endOfClass() {
        int end = text.indexOf(']', position);
        while (end >= 0 && !compiles(text.substring(position, end + 1))) {
            end = text.indexOf(']', end + 1);
        }
        return end < 0 ? text.length() : end + 1;
    }

    private boolean compiles(String part) {
        try {
            return Pattern.compile(part, flags) != null;
        } catch (PatternSyntaxException incomplete) {
            return false;
        }
    }

    private void skipComments() {
        if (has(Pattern.COMMENTS)) {
            advance(has(Pattern.UNIX_LINES) ? UNIX_COMMENTS : COMMENTS);
        }
    }

    private @Nullable MatchResult advance(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }
}
