package dev.schematic.processor.model;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What can be a name in every language that we write. */
public final class Identifiers {
    public static final Set<String> RESERVED = Set.of(
            "arguments",
            "await",
            "break",
            "case",
            "catch",
            "class",
            "const",
            "continue",
            "debugger",
            "default",
            "delete",
            "do",
            "else",
            "enum",
            "eval",
            "export",
            "extends",
            "false",
            "finally",
            "for",
            "function",
            "if",
            "implements",
            "import",
            "in",
            "instanceof",
            "interface",
            "let",
            "new",
            "null",
            "package",
            "private",
            "protected",
            "public",
            "return",
            "static",
            "super",
            "switch",
            "this",
            "throw",
            "true",
            "try",
            "typeof",
            "undefined",
            "var",
            "void",
            "while",
            "with",
            "yield");

    /** The properties that TypeScript takes every object to have. */
    public static final Set<String> INHERITED = Set.of(
            "constructor",
            "hasOwnProperty",
            "isPrototypeOf",
            "propertyIsEnumerable",
            "toLocaleString",
            "toString",
            "valueOf");

    private Identifiers() {}

    /** Whether the text can be a property's key without quotes. Reserved words can. */
    public static boolean isName(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (!(Character.isLetter(c) || c == '_' || c == '$' || (i > 0 && (Character.isDigit(c) || isMark(c))))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** An accent or a vowel sign, which many scripts write as a character of its own. */
    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** Whether the text can be the name of a variable. */
    public static boolean isBinding(String text) {
        return isName(text) && !RESERVED.contains(text);
    }

    /** Whether the text is a variable followed by any members, such as {@code Temporal.Instant}. */
    public static boolean isPath(String text) {
        String[] steps = text.split("\\.", -1);
        return isBinding(steps[0]) && Stream.of(steps).allMatch(Identifiers::isName);
    }

    /** Takes the name, with a number after it if it is taken. */
    public static String claim(String wanted, Set<String> taken) {
        return firstFree(wanted, "", taken::add);
    }

    /** The wanted name if it can be taken, or else the first that can with a number after it. */
    public static String firstFree(String wanted, String beforeNumber, Predicate<String> take) {
        String name = wanted;
        for (int number = 2; !take.test(name); number++) {
            name = wanted + beforeNumber + number;
        }
        return name;
    }

    /** Lowers the capitals at the start, but for one that begins the next word: {@code APIKey} gives {@code apiKey}. */
    public static String decapitalize(String name) {
        int end = 0;
        while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
            end++;
        }
        if (end > 1 && end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end--;
        }
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }

    /** Joins the runs of letters and digits, each with a capital first: {@code first_name} gives {@code FirstName}. */
    public static String capitalizeWords(String text) {
        StringBuilder joined = new StringBuilder();
        boolean wordStart = true;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            boolean inWord = Character.isLetterOrDigit(c) || (!wordStart && isMark(c));
            if (inWord) {
                joined.appendCodePoint(wordStart ? Character.toUpperCase(c) : c);
            }
            wordStart = !inWord;
        }
        return joined.toString();
    }
}
