package dev.schematic.processor.read.java.doc;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a comment that a front-end developer has use for, as Markdown.
 *
 * @param text the description, or what {@code @return} says where there is none
 */
record Javadoc(
        String text,
        Map<String, String> parameters,
        @Nullable String deprecation) {
    private static final Javadoc NONE = new Javadoc("", Map.of(), null);
    private static final String MARKUP = "@<&\n\r";

    static Javadoc of(JavaClass javaClass) {
        return parse(javaClass.docComment(), javaClass, null);
    }

    static Javadoc of(JavaMember member) {
        return parse(member.docComment(), member.owner(), member);
    }

    private static Javadoc parse(@Nullable String comment, JavaClass owner, @Nullable JavaMember member) {
        if (comment == null) {
            return NONE;
        }
        String stripped = comment.strip();
        if (isPlainLine(stripped)) {
            return new Javadoc(stripped, Map.of(), null);
        }
        Markdown markdown = new Markdown(new ValueTags(owner, member));
        List<String> blocks = blocks(comment);
        String text = markdown.of(blocks.get(0));
        Map<String, String> parameters = new HashMap<>();
        String deprecation = null;
        for (String block : blocks.subList(1, blocks.size())) {
            String tag = firstWord(block);
            String content = block.substring(tag.length()).strip();
            if (tag.equals("@param")) {
                String name = firstWord(content);
                parameters.put(name, markdown.of(content.substring(name.length())));
            } else if (tag.equals("@deprecated")) {
                deprecation = markdown.of(content);
            } else if (tag.equals("@return") && text.isEmpty()) {
                text = markdown.of(content);
            }
        }
        return new Javadoc(text, parameters, deprecation);
    }

    /** Most comments are one, and have nothing to split or convert. */
    private static boolean isPlainLine(String text) {
        for (int i = 0; i < MARKUP.length(); i++) {
            if (text.indexOf(MARKUP.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** What one {@code @param} says. Most comments have none, and are not parsed for it. */
    static String parameter(JavaClass javaClass, String name) {
        String comment = javaClass.docComment();
        return comment == null || !comment.contains("@param")
                ? ""
                : of(javaClass).parameters().getOrDefault(name, "");
    }

    /** The description, and then each block tag. An {@code @} inside an inline tag starts none. */
    private static List<String> blocks(String comment) {
        List<String> blocks = new ArrayList<>();
        StringBuilder block = new StringBuilder();
        int openBraces = 0;
        for (String line : comment.lines().toList()) {
            boolean startsTag = openBraces == 0 && line.stripLeading().startsWith("@");
            if (startsTag) {
                blocks.add(block.toString());
                block.setLength(0);
            }
            block.append(startsTag ? line.stripLeading() : line).append('\n');
            for (int i = 0; i < line.length(); i++) {
                if (line.charAt(i) == '{' && (openBraces > 0 || line.startsWith("{@", i))) {
                    openBraces++;
                } else if (line.charAt(i) == '}' && openBraces > 0) {
                    openBraces--;
                }
            }
        }
        blocks.add(block.toString());
        return blocks;
    }

    static String firstWord(String text) {
        int end = 0;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return text.substring(0, end);
    }
}
