package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.DocumentNode;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the new document does not fit the old one.
 *
 * @param pairing the one that it breaks
 * @param subject what has changed, such as {@code User.email}
 * @param code names the change in the list of accepted breaks. Users have stored these, so they stay as they are.
 * @param text follows the subject in a sentence, as Markdown
 * @param cause its place in the new document
 * @param value the enum's value that is new there; or null
 */
record Incompatibility(
        Pairing pairing,
        String subject,
        String code,
        String text,
        DocumentNode cause,
        @Nullable Object value) {
    /** The line that accepts it. */
    String line() {
        return ReportWords.oneLine(subject + ": " + code);
    }
}
