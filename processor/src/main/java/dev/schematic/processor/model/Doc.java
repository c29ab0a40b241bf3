package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Documentation, as unescaped Markdown.
 *
 * @param deprecation why it is deprecated, which may be empty; null if it is not
 * @param example a value as text, which only OpenAPI shows; or empty
 */
public record Doc(String text, @Nullable String deprecation, String example, WireDetails wire) {
    public static final Doc NONE = new Doc("", null);

    public Doc(String text, @Nullable String deprecation) {
        this(text, deprecation, "");
    }

    public Doc(String text, @Nullable String deprecation, String example) {
        this(text, deprecation, example, WireDetails.NONE);
    }

    public Doc withText(String text) {
        return new Doc(text, deprecation, example, wire);
    }

    public Doc withWire(WireDetails wire) {
        return new Doc(text, deprecation, example, wire);
    }

    public boolean isEmpty() {
        return text.isEmpty() && deprecation == null;
    }
}
