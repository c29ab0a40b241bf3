package dev.schematic.processor.read.java.spring.handler;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.model.Identifiers;
import java.net.URLEncoder;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A path pattern, as the client fills it in.
 *
 * @param text in the form that {@link Endpoint#paths()} has
 * @param variables those that need a value
 * @param rests those that stand for any number of segments, even none
 */
public record PathTemplate(String text, Set<String> variables, Set<String> rests) {
    private static final String UNESCAPED = "/-._~!$&'()+,=:@";

    /** A wildcard becomes a variable too: {@code *} is {@code segment}, and {@code **} is {@code rest}. */
    public static PathTemplate parse(String pattern) {
        StringBuilder text = new StringBuilder();
        Set<String> variables = new LinkedHashSet<>();
        Set<String> rests = new LinkedHashSet<>();
        int at = 0;
        while (at < pattern.length()) {
            int end = at + Character.charCount(pattern.codePointAt(at));
            String name = null;
            boolean rest = pattern.startsWith("{*", at) || pattern.startsWith("/**", at - 1);
            if (pattern.charAt(at) == '{') {
                end = endOfVariable(pattern, at);
                name = pattern.substring(at + (rest ? 2 : 1), end - 1).split(":", -1)[0];
            } else if (pattern.charAt(at) == '*') {
                end = at + (rest ? 2 : 1);
                name = unusedName(rest ? "rest" : "segment", text + pattern);
            } else if (pattern.charAt(at) == '?') {
                throw new UnsupportedEndpointException("the \"?\" in \"" + pattern
                        + "\" stands for any one character. Use a path variable, or params for a query.");
            }
            if (name == null) {
                text.append(encode(pattern.substring(at, end)));
            } else {
                (rest ? rests : variables).add(name);
                text.append(rest ? "{*" : "{").append(name).append('}');
            }
            at = end;
        }
        return new PathTemplate(text.toString(), variables, rests);
    }

    public boolean has(String name) {
        return variables.contains(name) || rests.contains(name);
    }

    /** A variable's regular expression can have braces of its own. */
    private static int endOfVariable(String pattern, int start) {
        int depth = 0;
        for (int i = start; i < pattern.length(); i++) {
            boolean escaped = pattern.startsWith("\\", i - 1);
            if (pattern.charAt(i) == '{' && !escaped) {
                depth++;
            } else if (pattern.charAt(i) == '}' && !escaped && --depth == 0) {
                return i + 1;
            }
        }
        throw new UnsupportedEndpointException("a \"{\" in \"" + pattern + "\" is never closed. Close it.");
    }

    private static String unusedName(String wanted, String templates) {
        return Identifiers.firstFree(
                wanted, "", name -> !templates.contains(name + "}") && !templates.contains("{" + name + ":"));
    }

    private static String encode(String character) {
        return UNESCAPED.contains(character)
                ? character
                : URLEncoder.encode(character, UTF_8).replace("+", "%20");
    }
}
