package dev.schematic.processor.read.java.doc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rewrites Javadoc's inline tags and common HTML as Markdown, which editors show for JSDoc. The rest stays as it is. */
final class Markdown {
    /** Left in the text for whoever knows what the comment inherits from. */
    static final String INHERITED = "{@inheritDoc}";

    private static final String FENCE = "```";
    private static final String LIST_ITEM = "- ";
    private static final Map<String, String> REPLACEMENTS = Map.ofEntries(
            Map.entry("<p>", "\n\n"),
            Map.entry("</p>", "\n\n"),
            Map.entry("<br>", "\n"),
            Map.entry("<br/>", "\n"),
            Map.entry("<ul>", ""),
            Map.entry("</ul>", "\n"),
            Map.entry("<ol>", ""),
            Map.entry("</ol>", "\n"),
            Map.entry("<li>", LIST_ITEM),
            Map.entry("</li>", ""),
            Map.entry("<b>", "**"),
            Map.entry("</b>", "**"),
            Map.entry("<strong>", "**"),
            Map.entry("</strong>", "**"),
            Map.entry("<i>", "_"),
            Map.entry("</i>", "_"),
            Map.entry("<em>", "_"),
            Map.entry("</em>", "_"),
            Map.entry("<code>", "`"),
            Map.entry("</code>", "`"),
            Map.entry("<pre>", "\n" + FENCE + "\n"),
            Map.entry("</pre>", "\n" + FENCE + "\n"),
            Map.entry("&lt;", "<"),
            Map.entry("&gt;", ">"),
            Map.entry("&amp;", "&"),
            Map.entry("&quot;", "\""),
            Map.entry("&nbsp;", " "),
            Map.entry("&#64;", "@"),
            Map.entry("&#47;", "/"));
    private static final int LONGEST_REPLACED = "</strong>".length();

    private final ValueTags values;

    Markdown(ValueTags values) {
        this.values = values;
    }

    String of(String javadoc) {
        return tidy(convert(javadoc));
    }

    private String convert(String javadoc) {
        StringBuilder out = new StringBuilder();
        boolean preformatted = false;
        int position = 0;
        while (position < javadoc.length()) {
            String markup = markupAt(javadoc, position);
            int tagEnd = javadoc.startsWith("{@", position) ? closingBrace(javadoc, position) : -1;
            if (tagEnd >= 0) {
                out.append(inlineTag(javadoc.substring(position + 2, tagEnd), preformatted));
                position = tagEnd + 1;
            } else if (markup != null) {
                if (markup.equals("<li>")
                        && !out.substring(out.lastIndexOf("\n") + 1).isBlank()) {
                    out.append('\n');
                }
                preformatted = markup.endsWith("pre>") ? markup.equals("<pre>") : preformatted;
                out.append(preformatted && markup.endsWith("code>") ? "" : REPLACEMENTS.get(markup));
                position += markup.length();
            } else {
                out.append(javadoc.charAt(position++));
            }
        }
        return out.toString();
    }

    private static @Nullable String markupAt(String text, int start) {
        char first = text.charAt(start);
        if (first != '<' && first != '&') {
            return null;
        }
        String window = text.substring(start, Math.min(text.length(), start + LONGEST_REPLACED));
        String markup = window.substring(0, window.indexOf(first == '<' ? '>' : ';') + 1)
                .toLowerCase(Locale.ROOT);
        return REPLACEMENTS.containsKey(markup) ? markup : null;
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
        int end = Javadoc.firstWord(content).contains("(")
                ? content.indexOf(')') + 1
                : Javadoc.firstWord(content).length();
        String label = content.substring(end).strip();
        String target = content.substring(
                        content.startsWith("#") ? 1 : 0, Math.max(end, content.startsWith("#") ? 1 : 0))
                .replace('#', '.');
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
