package dev.schematic.processor.diagnostic;

import dev.schematic.processor.model.Origin;
import java.util.Locale;

/**
 * One finding.
 *
 * @param message the cause and then the fix, in whole sentences
 */
public record Diagnostic(Severity severity, Tag tag, Origin origin, String message) {
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    /** The message behind its tag. */
    public String tagged() {
        return "[schematic:" + tag.text() + "] " + message;
    }

    /** The whole line as a compiler would print it: {@code user.json:7:15: error: [schematic:tag] message}. */
    public String format() {
        return origin.describe() + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + tagged();
    }
}
