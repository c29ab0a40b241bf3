package dev.schematic.processor.read.java.doc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Rewrites Javadoc's inline tags and common HTML as Markdown, which editors show for JSDoc. The rest stays as it is. */
record Markdown(ValueTags values) {
    /** Left in the text for whoever knows what the comment inherits from. */
    static final String INHERITED = "{@inheritDoc}";

    private static final String FENCE = "```";

    private static final int LONGEST_REPLACED = "</strong>".length();

    String of(String javadoc) {
        return tidy(convert(javadoc));
    }

    private String convert(String javadoc) {
        StringBuilder out = new StringBuilder();
        boolean preformatted = false;
        int position = 0;
        while (position < javadoc.length()) {
            String markup = markupAt(javadoc, position);
            String replacement = replacementOf(markup);
            int tagEnd = javadoc.startsWith("{@", position) ? closingBrace(javadoc, position) : -1;
            if (tagEnd >= 0) {
                out.append(inlineTag(javadoc.substring(position + 2, tagEnd), preformatted));
                position = tagEnd + 1;
            } else if (replacement != null) {
                if (markup.equals("<li>")
                        && !out.substring(out.lastIndexOf("\n") + 1).isBlank()) {
                    out.append('\n');
                }
                preformatted = markup.endsWith("pre>") ? markup.equals("<pre>") : preformatted;
                out.append(preformatted && markup.endsWith("code>") ? "" : replacement);
                position += markup.length();
            } else {
                out.append(javadoc.charAt(position++));
            }
        }
        return out.toString();
    }

    /** The HTML tag or entity that starts there, in lower case; otherwise empty. */
    private static String markupAt(String text, int start) {
        char first = text.charAt(start);
        if (first != '<' && first != '&') {
            return "";
        }
        String window = text.substring(start, Math.min(text.length(), start + LONGEST_REPLACED));
        return window.substring(0, window.indexOf(first == '<' ? '>' : ';') + 1).toLowerCase(Locale.ROOT);
    }

    private static @Nullable String replacementOf(String markup) {
        return switch (markup) {
            case "<p>", "</p>" -> "\n\n";
            case "<br>", "<br/>", "</ul>", "</ol>" -> "\n";
            case "<ul>", "<ol>", "</li>" -> "";
            case "<li>" -> "- ";
            case "<b>", "</b>", "<strong>", "</strong>" -> "**";
            case "<i>", "</i>", "<em>", "</em>" -> "_";
            case "<code>", "</code>" -> "`";
            case "<pre>", "</pre>" -> "\n" + FENCE + "\n";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "&amp;" -> "&";
            case "&quot;" -> "\"";
            case "&nbsp;" -> " ";
            case "&#64;" -> "@";
            case "&#47;" -> "/";
            default -> null;
        };
    }

    private static int closingBrace(String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            if (text.charAt(i) == '{') {
                depth++;
            } else if (text.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private String inlineTag(String tag, boolean preformatted) {
        String name = Javadoc.firstWord(tag);
        String content = tag.substring(name.length());
        return switch (name) {
            case "code" -> preformatted ? content : "`" + content.strip() + "`";
            case "link", "linkplain" -> link(content.strip());
            case "value" -> requireNonNullElse(values.valueOf(content.strip()), link(content.strip()));
            case "snippet", "snippet:" ->
                "\n" + FENCE + "\n" + content.substring(content.indexOf('\n') + 1) + "\n" + FENCE + "\n";
            case "inheritDoc" -> INHERITED;
            case "return", "summary" -> convert(content.strip());
            default -> content.strip();
        };
    }

    private String link(String content) {
        String word = Javadoc.firstWord(content);
        int end = word.contains("(") ? content.indexOf(')') + 1 : word.length();
        String label = content.substring(end).strip();
        int start = content.startsWith("#") ? 1 : 0;
        String target = content.substring(start, Math.max(start, end)).replace('#', '.');
        return label.isEmpty() && !target.isEmpty() ? "`" + target + "`" : convert(label);
    }

    /** Compilers differ in the indentation that they keep, so it is kept only in code, and there only relatively. */
    private static String tidy(String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder code = null;
        for (String line : text.lines().toList()) {
            if (line.strip().startsWith(FENCE) && code != null) {
                lines.add(code.toString().stripTrailing().stripIndent());
                lines.add(FENCE);
                code = null;
            } else if (code != null) {
                code.append(code.length() == 0 && line.isBlank() ? "" : line + "\n");
            } else if (!line.isBlank()
                    || (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty())) {
                lines.add(line.strip());
                code = line.strip().startsWith(FENCE) ? new StringBuilder() : null;
            }
        }
        return (String.join("\n", lines) + (code == null ? "" : "\n" + code)).strip();
    }
}
