package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.util.Map;

/** One file while it is being parsed: its text, and the checks and messages that all formats share. */
final class Source {
    private final String name;
    private final String text;
    private final Diagnostics diagnostics;
    private int values;

    Source(String name, String text, Diagnostics diagnostics) {
        this.name = name;
        this.text = text;
        this.diagnostics = diagnostics;
    }

    String text() {
        return text;
    }

    Origin at(int line, int column) {
        return new Origin.InFile(name, Math.max(line, 0), Math.max(column, 1));
    }

    Origin whole() {
        return new Origin.InFile(name, 0, 0);
    }

    /** To be called before each value is read, so that a limit stops the parser before memory or the stack does. */
    void admitValue(int depth, Origin origin) {
        Limit.NESTING.check(depth, origin);
        Limit.VALUES.check(++values, origin);
    }

    /** Adds an entry. Of a repeated key the last value counts, in the place of the first, as in JavaScript. */
    void put(Map<String, Node.Child> entries, String key, Origin keyOrigin, Node value) {
        Node.Child earlier = entries.put(key, new Node.Child(keyOrigin, value));
        if (earlier != null) {
            warnOfRepeat(key, keyOrigin, earlier.key());
        }
    }

    void warnOfRepeat(String key, Origin origin, Origin earlier) {
        diagnostics.warning(
                Tag.REPEATED_KEY,
                origin,
                "\"" + key + "\" is already at " + earlier.describe()
                        + ", and only the last one counts. Remove or rename one.");
    }

    Refusal malformed(String language, Origin origin, String problem) {
        String sentence = problem.strip();
        return new Refusal(
                Tag.SYNTAX,
                origin,
                "This is not valid " + language + ": " + sentence + (sentence.endsWith(".") ? "" : "."));
    }

    Refusal empty() {
        return new Refusal(Tag.SYNTAX, whole(), "The file holds no schematic. Write one in it, or remove it.");
    }
}
