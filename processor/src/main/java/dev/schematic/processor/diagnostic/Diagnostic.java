package dev.schematic.processor.diagnostic;

import dev.schematic.processor.model.Origin;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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

    // Written out because the generated ones take tens of milliseconds to link in a cold JVM.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && severity == that.severity
                && tag == that.tag
                && origin.equals(that.origin)
                && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return 31 * origin.hashCode() + message.hashCode();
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
