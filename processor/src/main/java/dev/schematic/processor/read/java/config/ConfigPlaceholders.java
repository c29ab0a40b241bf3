package dev.schematic.processor.read.java.config;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills in {@code ${key}} and {@code ${key:default}} from the files. The build's environment is not the server's. */
final class ConfigPlaceholders {
    /** Stands for the first sign of a Maven token such as {@code @profile@}, which cannot start a YAML value. */
    static final char BUILD_MARK = '\uE000';

    private static final int MOST_LOOKUPS = 200;

    private final Function<String, @Nullable ConfigValue> values;
    private int lookups;

    /** For one text. The values are asked for by canonical key. */
    ConfigPlaceholders(Function<String, @Nullable ConfigValue> values) {
        this.values = values;
    }

    /** Null where one has no value, or they refer to each other. */
    @Nullable
    String resolve(@Nullable String text) {
        if (text == null
                || text.indexOf(BUILD_MARK) >= 0
                || (text.length() > 2 && text.startsWith("@") && text.strip().endsWith("@"))) {
            return null;
        }
        int start = text.indexOf("${");
        int end = start < 0 ? -1 : outsideBraces(text, start + 2, '}');
        if (end < 0) {
            return text;
        } else if (++lookups > MOST_LOOKUPS) {
            return null;
        }
        String inner = text.substring(start + 2, end);
        int colon = outsideBraces(inner, 0, ':');
        String key = resolve(colon < 0 ? inner : inner.substring(0, colon));
        if (key == null) {
            return null;
        }
        ConfigValue named = values.apply(ConfigKeys.canonical(key));
        // Only a name in lower case with dashes is relaxed, so the variable NAMING does not match the key naming.
        ConfigValue found =
                named != null && (named.key().equals(key) || key.matches("[a-z0-9.\\[\\]-]+")) ? named : null;
        String value = resolve(found != null ? found.text() : colon < 0 ? null : inner.substring(colon + 1));
        String rest = resolve(text.substring(end + 1));
        return value == null || rest == null ? null : text.substring(0, start) + value + rest;
    }

    private static int outsideBraces(String text, int from, char wanted) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == wanted && depth == 0) {
                return i;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        return -1;
    }
}
