package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Documentation, as unescaped Markdown.
 *
 * @param deprecation why it is deprecated, which may be empty; null if it is not
 * @param example a value as text, which only OpenAPI shows; or empty
 */
public record Doc(String text, @Nullable String deprecation, String example) {
    public static final Doc NONE = new Doc("", null);

    public Doc(String text, @Nullable String deprecation) {
        this(text, deprecation, "");
    }

    public boolean isEmpty() {
        return text.isEmpty() && deprecation == null;
    }
}
