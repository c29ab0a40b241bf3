package dev.schematic.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts values into reasons. The text stays short and on one line, whatever the value holds. */
final class Wording {
    private static final int MAX_QUOTED_LENGTH = 80;

    private Wording() {}

    static String must(String requirement, @Nullable Object value) {
        return "Must " + requirement + ", but is " + describe(value) + ".";
    }

    static String describe(@Nullable Object value) {
        if (value instanceof String text) {
            return quote(text);
        }
        if (value == null || Data.isScalar(value) || value instanceof Instant) {
            return String.valueOf(value);
        }
        if (Data.isContainer(value)) {
            return value instanceof Map ? "a map" : "a list";
        }
        return value.getClass().isSynthetic() ? "a function" : instanceOf(value.getClass());
    }

    static String instanceOf(Class<?> type) {
        return "an instance of " + (type.isAnonymousClass() ? type.getName() : type.getSimpleName());
    }

    static List<String> describeEach(Collection<?> values) {
        List<String> descriptions = new ArrayList<>();
        for (Object value : values) {
            descriptions.add(describe(value));
        }
        return descriptions;
    }

    /** Joins words as in "a, b or c". */
    static String join(List<?> words, String conjunction) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            if (i > 0) {
                text.append(i == words.size() - 1 ? " " + conjunction + " " : ", ");
            }
            text.append(words.get(i));
        }
        return text.toString();
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        int end = 0;
        while (end < Math.min(text.length(), MAX_QUOTED_LENGTH)) {
            int character = text.codePointAt(end);
            quoted.append(escape(character));
            end += Character.charCount(character);
        }
        return quoted.append(end < text.length() ? "...\"" : "\"").toString();
    }

    private static String escape(int character) {
        return switch (character) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default ->
                Character.isISOControl(character) ? String.format("\\u%04x", character) : Character.toString(character);
        };
    }
}
