package dev.schematic.processor.read.java.constraint.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates the structure of one pattern: its alternatives, groups and repetitions. */
final class Translation {
    private static final Pattern QUANTIFIER = Pattern.compile("[?*+]|\\{(\\d+)(?:,\\d*)?}");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([a-zU-]*)([:)])");
    private static final Pattern LOOKAROUND = Pattern.compile("\\(\\?<?[=!]");
    private static final Pattern CAPTURE = Pattern.compile("\\((?:\\?<(\\w+)>)?");
    private static final Pattern BACK_REFERENCE = Pattern.compile("\\\\(?:([1-9]\\d*)|k<(\\w+)>)");
    private static final Pattern UNSUPPORTED = Pattern.compile("\\\\X|\\\\b\\{g}|[?*+{]");
    private static final String LINE_BREAK = "(?:\\r\\n|[\\n-\\r\\u0085\\u2028\\u2029])";

    /** @param simple whether it is one character, which is repeated as it stands and never backtracks */
    private record Piece(String text, boolean mayBeEmpty, boolean simple) {
        static final Piece NOTHING = new Piece("", true, false);
    }

    private final Cursor cursor;
    private final CharacterClasses characters;
    private final boolean keepsCaptures;

    /** The groups that are sure to have matched. To any other, JavaScript's back reference means something else. */
    private Map<String, Integer> captured = new HashMap<>();

    private int captures;
    private int atomicGroups;
    private int assertions;
    private int lineBreaks;
    private int emptyRepetitions;
    private boolean behind;

    Translation(String pattern, int flags, CharacterClasses characters) {
        this.cursor = new Cursor(pattern, flags);
        this.characters = characters;
        this.keepsCaptures = BACK_REFERENCE.matcher(pattern).find();
    }

    String ofWholeInput() throws UntranslatableException {
        List<String> alternatives = alternatives(true).stream().map(Piece::text).toList();
        return "^" + (alternatives.size() == 1 ? alternatives.get(0) : "(?:" + String.join("|", alternatives) + ")")
                + "$";
    }

    private List<Piece> alternatives(boolean outermost) throws UntranslatableException {
        Map<String, Integer> before = Map.copyOf(captured);
        List<Piece> alternatives = new ArrayList<>(List.of(sequence(outermost)));
        while (cursor.take("|")) {
            captured = new HashMap<>(before);
            alternatives.add(sequence(outermost));
            captured = new HashMap<>(before);
        }
        return alternatives;
    }

    private Piece sequence(boolean outermost) throws UntranslatableException {
        StringBuilder text = new StringBuilder();
        boolean mayBeEmpty = true;
        while (!cursor.isAtEndOfAlternative()) {
            Piece piece = repetition();
            // The whole input has to match in any case.
            boolean needless = outermost
                    && ((text.isEmpty() && piece.text().equals("^"))
                            || (cursor.isAtEndOfAlternative() && isEndAnchor(piece)));
            text.append(needless ? "" : piece.text());
            mayBeEmpty &= piece.mayBeEmpty();
        }
        return new Piece(text.toString(), mayBeEmpty, false);
    }

    private boolean isEndAnchor(Piece piece) {
        return piece.text().equals("$") || piece.text().equals(Boundaries.lineEnd(cursor.flags()));
    }

    private Piece repetition() throws UntranslatableException {
        Map<String, Integer> capturedBefore = Map.copyOf(captured);
        int assertionsBefore = assertions;
        int lineBreaksBefore = lineBreaks;
        int emptyBefore = emptyRepetitions;
        Piece atom = atom();
        MatchResult quantifier = cursor.take(QUANTIFIER);
        if (quantifier == null) {
            return atom;
        } else if (atom.text().isEmpty() || (atom.mayBeEmpty() && assertions > assertionsBefore)) {
            throw UntranslatableException.lacking("a repeated assertion");
        } else if (lineBreaks > lineBreaksBefore) {
            throw UntranslatableException.lacking("a repeated \\R");
        } else if (behind && quantifier.group().matches("[*+]|.*,}")) {
            // Java takes it, but overflows in working out how far back to look.
            throw UntranslatableException.lacking("a lookbehind of unbounded length");
        }
        captured = new HashMap<>(capturedBefore);
        emptyRepetitions += atom.mayBeEmpty() ? 1 : 0;
        boolean mayBeEmpty = atom.mayBeEmpty() || quantifier.group().matches("[?*]|\\{0+\\D.*");
        if (cursor.take("+")) {
            String once = atom.simple() ? atom.text() : atomic(atom.text(), emptyBefore);
            return new Piece(atomic(once + quantifier.group(), emptyBefore), mayBeEmpty, false);
        }
        return new Piece(atom.text() + quantifier.group() + (cursor.take("?") ? "?" : ""), mayBeEmpty, false);
    }

    /** Nothing backtracks into a lookahead, so what one captures is matched atomically. */
    private String atomic(String text, int emptyBefore) throws UntranslatableException {
        if (behind) {
            throw UntranslatableException.lacking("an atomic match within a lookbehind");
        } else if (emptyRepetitions > emptyBefore) {
            throw UntranslatableException.lacking("an atomic repetition of what may be empty");
        }
        String name = "atomic" + ++atomicGroups;
        return "(?:(?=(?<" + name + ">" + text + "))\\k<" + name + ">)";
    }

    private Piece atom() throws UntranslatableException {
        MatchResult unsupported = cursor.take(UNSUPPORTED);
        if (unsupported != null) {
            boolean escape = unsupported.group().startsWith("\\");
            throw UntranslatableException.lacking(escape ? unsupported.group() : "a quantifier in this place");
        } else if (cursor.isAt("(")) {
            return group();
        } else if (cursor.take("\\R")) {
            lineBreaks++;
            return new Piece(LINE_BREAK, false, false);
        }
        MatchResult reference = cursor.take(BACK_REFERENCE);
        if (reference != null) {
            return new Piece(backReference(reference), true, false);
        }
        String assertion = boundary();
        if (assertion != null) {
            assertions++;
            return new Piece(assertion, true, false);
        }
        return new Piece(characters.translate(cursor.takeCharacter(), cursor.flags()), false, true);
    }

    private @Nullable String boundary() {
        int flags = cursor.flags();
        if (cursor.take("^")) {
            return Boundaries.lineStart(flags);
        } else if (cursor.take("$")) {
            return Boundaries.lineEnd(flags);
        } else if (cursor.take("\\A") || cursor.take("\\G")) {
            return "^";
        } else if (cursor.take("\\Z")) {
            return Boundaries.lineEnd(flags & ~Pattern.MULTILINE);
        }
        boolean between = cursor.take("\\b");
        if (between || cursor.take("\\B")) {
            return Boundaries.word(between, flags, characters.translate("\\w", flags));
        }
        return cursor.take("\\z") ? "$" : null;
    }

    private String backReference(MatchResult reference) throws UntranslatableException {
        Integer number = captured.get(reference.group(reference.group(1) != null ? 1 : 2));
        if (number == null || behind) {
            throw UntranslatableException.lacking("a back reference to a group that may not have matched");
        } else if (cursor.has(Pattern.CASE_INSENSITIVE)) {
            throw UntranslatableException.lacking("a back reference that ignores case");
        }
        return "\\k<group" + number + ">";
    }

    private Piece group() throws UntranslatableException {
        int outerFlags = cursor.flags();
        MatchResult flags = cursor.take(FLAGS);
        if (flags != null) {
            cursor.changeFlags(flags.group(1));
            return flags.group(2).equals(")") ? Piece.NOTHING : body("(?:", outerFlags);
        } else if (cursor.take("(?>")) {
            int emptyBefore = emptyRepetitions;
            Piece body = body("(?:", outerFlags);
            return new Piece(atomic(body.text(), emptyBefore), body.mayBeEmpty(), false);
        }
        MatchResult lookaround = cursor.take(LOOKAROUND);
        return lookaround != null ? lookaround(lookaround.group()) : capture();
    }

    private Piece lookaround(String open) throws UntranslatableException {
        Map<String, Integer> before = Map.copyOf(captured);
        boolean wasBehind = behind;
        behind |= open.contains("<");
        Piece body = body(open, cursor.flags());
        behind = wasBehind;
        captured = new HashMap<>(before);
        assertions++;
        return new Piece(body.text(), true, false);
    }

    private Piece capture() throws UntranslatableException {
        String name = requireNonNull(cursor.take(CAPTURE)).group(1);
        int number = ++captures;
        Piece body = body(keepsCaptures ? "(?<group" + number + ">" : "(?:", cursor.flags());
        captured.put(String.valueOf(number), number);
        if (name != null) {
            captured.put(name, number);
        }
        return body;
    }

    /** Reads up to the group's end, where the flags that were set within it end too. */
    private Piece body(String open, int outerFlags) throws UntranslatableException {
        List<Piece> alternatives = alternatives(false);
        cursor.take(")");
        cursor.restoreFlags(outerFlags);
        return new Piece(
                alternatives.stream().map(Piece::text).collect(Collectors.joining("|", open, ")")),
                alternatives.stream().anyMatch(Piece::mayBeEmpty),
                false);
    }
}
