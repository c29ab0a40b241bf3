package dev.schematic.processor.read.java.spring.handler;

import java.util.function.Consumer;

/** What Spring fills in from the application's properties, which the compiler cannot know. */
final class Placeholders {
    private Placeholders() {}

    /** The text with the default of each {@code ${name:default}} in its place. */
    static String resolve(String text, Consumer<String> warnings) {
        int start = text.lastIndexOf("${");
        int end = start < 0 ? -1 : text.indexOf('}', start);
        int colon = text.indexOf(':', start);
        if (text.contains("#{") || (end >= 0 && (colon < 0 || colon > end))) {
            throw new Inexpressible(
                    "\"" + text + "\" is filled in at run time. Use a constant, or give the placeholder a default.");
        } else if (end < 0) {
            return text;
        }
        warnings.accept(
                "has the placeholder " + text.substring(start, end + 1)
                        + ", and the client takes its default, which is wrong if the property is set. Use a constant to be sure.");
        return resolve(text.substring(0, start) + text.substring(colon + 1, end) + text.substring(end + 1), warnings);
    }
}
