package dev.schematic.processor.render.code;

import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import java.util.ArrayList;
import java.util.List;

/** Documentation comments. The text in them can neither end the comment nor instruct a tool. */
public final class JsDoc {
    /** Tags that tools act on even in the middle of a line. */
    private static final List<String> DIRECTIVES =
            List.of("@deprecated", "@flow", "@internal", "@jsx", "@noflow", "@ts-");

    private JsDoc() {}

    /** The comment and its line break, to go straight before what it describes; empty where there is nothing to say. */
    public static String of(Doc doc) {
        if (doc.isEmpty()) {
            return "";
        } else if (doc.deprecation() == null && isPlainLine(doc.text())) {
            return "/** " + doc.text() + " */\n";
        }
        List<String> lines = lines(doc.text());
        if (doc.deprecation() != null) {
            List<String> reason = lines(doc.deprecation());
            if (!lines.isEmpty()) {
                lines.add("");
            }
            lines.add(reason.isEmpty() ? "@deprecated" : "@deprecated " + reason.remove(0));
            lines.addAll(reason);
        }
        if (lines.size() <= 1) {
            return lines.isEmpty() ? "" : "/** " + lines.get(0) + " */\n";
        }
        StringBuilder comment = new StringBuilder("/**\n");
        for (String line : lines) {
            comment.append(line.isEmpty() ? " *" : " * ").append(line).append('\n');
        }
        return comment.append(" */\n").toString();
    }

    /** Whether nothing in it has to be escaped, split or stripped. */
    private static boolean isPlainLine(String text) {
        return CodeWriter.isPrintableAscii(text)
                && text.indexOf('@') < 0
                && !text.contains("*/")
                && !text.startsWith(" ")
                && !text.endsWith(" ");
    }

    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        if (!text.isBlank()) {
            String unified = text.replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .replace('\u2028', '\n')
                    .replace('\u2029', '\n');
            for (String line : unified.strip().split("\n", -1)) {
                lines.add(escape(line.stripTrailing()));
            }
        }
        return lines;
    }

    private static String escape(String line) {
        StringBuilder escaped = new StringBuilder();
        int firstWord = line.length() - line.stripLeading().length();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean endsComment = c == '/' && i > 0 && line.charAt(i - 1) == '*';
            if (endsComment || (c == '@' && (i == firstWord || isDirective(line, i)))) {
                escaped.append('\\');
            }
            CodeWriter.appendPrintable(line, i, escaped);
        }
        return escaped.toString();
    }

    private static boolean isDirective(String line, int at) {
        return Lists.any(DIRECTIVES, directive -> line.startsWith(directive, at));
    }
}
