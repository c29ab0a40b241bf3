package dev.schematic.processor.render.code;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Value;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/**
 * Builds code from the inside out. Each piece is written as if it stood at the margin, and the block that takes it in
 * indents it. That is safe because no literal holds a raw line break.
 *
 * @param indent the text for one level of indentation
 * @param asShapeshifter whether to keep its two oddities: an empty block holds a blank line, and a chained call starts
 *     after two spaces whatever the indentation
 */
public record CodeWriter(String indent, boolean asShapeshifter) {
    private static final String PROTO = "__proto__";
    private static final int MOST_EXACT_DIGITS = 15;
    private static final int LONGEST_FITTING = 110;

    /** The entries one level in, each on a line of its own and followed by {@code terminator}. */
    public String block(String open, Collection<String> entries, String terminator, String close) {
        if (entries.isEmpty()) {
            return open + (asShapeshifter ? "\n\n" : "") + close;
        }
        StringBuilder block = new StringBuilder(open);
        for (String entry : entries) {
            appendIndented(entry, block.append('\n').append(indent)).append(terminator);
        }
        return block.append('\n').append(close).toString();
    }

    /** A block with a comma after each entry. */
    public String list(String open, Collection<String> entries, String close) {
        return block(open, entries, ",", close);
    }

    public String object(Collection<String> entries) {
        return list("{", entries, "}");
    }

    /** A function or a method with these statements. */
    public String function(String signature, String... statements) {
        return block(signature + " {", List.of(statements), ";", "}");
    }

    /** The entries on one line if that is short, and otherwise a block. */
    public String fit(String open, Collection<String> entries, String separator, String close) {
        String line = open + String.join(separator + " ", entries) + close;
        return line.length() <= LONGEST_FITTING && line.indexOf('\n') < 0
                ? line
                : block(open.stripTrailing(), entries, separator, close.stripLeading());
    }

    public String fit(String open, Collection<String> entries, String close) {
        return fit(open, entries, ",", close);
    }

    /** The receiver, and each call on it one level in. */
    public String chain(String receiver, List<String> calls) {
        StringBuilder chain = new StringBuilder(receiver);
        for (String call : calls) {
            appendIndented(call, chain.append('\n').append(asShapeshifter ? "  " : indent));
        }
        return chain.toString();
    }

    /** Appends the code, with its later lines one level in. */
    private StringBuilder appendIndented(String code, StringBuilder into) {
        int start = 0;
        for (int end = code.indexOf("\n"); end >= 0; end = code.indexOf("\n", start)) {
            into.append(code.substring(start, end + 1)).append(indent);
            start = end + 1;
        }
        return into.append(code.substring(start));
    }

    /** Gives hand-written code, which is indented by two spaces, this writer's indentation. */
    public String reindent(String code) {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : code.split("\n", -1)) {
            int levels = (line.length() - line.stripLeading().length()) / 2;
            lines.add(indent.repeat(levels) + line.substring(2 * levels));
        }
        return lines.toString();
    }

    /** An expression for the value. */
    public String value(Value value) {
        if (value instanceof Value.Items list) {
            return array(values(list.items()));
        } else if (value instanceof Value.Entries object) {
            List<String> entries = Lists.map(object.entries(), (name, item) -> entry(name, value(item)));
            return entries.isEmpty() ? "{}" : object(entries);
        }
        return literal(value);
    }

    /** A string, number, boolean or null, as an expression and as a type. */
    public static String literal(Value value) {
        if (value instanceof Value.Text text) {
            return string(text.value());
        } else if (value instanceof Value.Numeric number) {
            return JsNumbers.format(number.value());
        }
        return value instanceof Value.Bool bool ? String.valueOf(bool.value()) : "null";
    }

    public List<String> values(List<Value> values) {
        return Lists.map(values, this::value);
    }

    /** The items in brackets, on one line. */
    public static String array(Collection<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    /** A function without parameters. An object after the arrow would be read as a block. */
    public static String arrow(String result) {
        return "() => " + (result.startsWith("{") ? "(" + result + ")" : result);
    }

    public static List<String> strings(Collection<String> texts) {
        return Lists.map(texts, CodeWriter::string);
    }

    public static String string(String text) {
        return appendQuoted(text, '\'', new StringBuilder(text.length() + 2)).toString();
    }

    /** Double quotes make it JSON, which cannot hold a tab as it is. */
    static StringBuilder appendQuoted(String text, char quote, StringBuilder out) {
        out.append(quote);
        if (isPrintableAscii(text) && text.indexOf(quote) < 0 && text.indexOf('\\') < 0) {
            return out.append(text).append(quote);
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == quote || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (c == (quote == '"' ? '\t' : '\r')) {
                out.append(c == '\t' ? "\\t" : "\\r");
            } else {
                appendPrintable(text, i, out);
            }
        }
        return out.append(quote);
    }

    /** The name of a member of a type, quoted where it must be. */
    public static String member(String name) {
        return Identifiers.isName(name) || isIndex(name) ? name : string(name);
    }

    /** A key in an object literal, where a plain {@code __proto__} would set the prototype. */
    public static String key(String name) {
        return name.equals(PROTO) ? "[" + string(name) + "]" : member(name);
    }

    public static String entry(String name, String value) {
        return key(name) + ": " + value;
    }

    /** The type of a member's key, which is a number where its name is one. */
    public static String keyType(String name) {
        return Character.isDigit(member(name).charAt(0)) ? name : string(name);
    }

    static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }

    /** Appends one UTF-16 unit, as an escape if it would end the line, not show, or not survive UTF-8. */
    static void appendPrintable(String text, int index, StringBuilder out) {
        char c = text.charAt(index);
        if ((c < ' ' && c != '\t') || c == '\u2028' || c == '\u2029' || isLoneSurrogate(text, index)) {
            out.append("\\u").append(HexFormat.of().toHexDigits(c));
        } else {
            out.append(c);
        }
    }

    private static boolean isLoneSurrogate(String text, int index) {
        char c = text.charAt(index);
        if (Character.isHighSurrogate(c)) {
            return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
        }
        return Character.isLowSurrogate(c) && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
    }

    /** Whether the text is a whole number that reads back as the same text. */
    private static boolean isIndex(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return text.length() == 1 || (text.length() > 1 && text.length() <= MOST_EXACT_DIGITS && text.charAt(0) != '0');
    }
}
