package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Documentation, as unescaped Markdown.
 *
 * @param deprecation why it is deprecated, which may be empty; null if it is not
 */
public record Doc(String text, @Nullable String deprecation) {
    public static final Doc NONE = new Doc("", null);

    public boolean isEmpty() {
        return text.isEmpty() && deprecation == null;
    }
}
