package dev.schematic.processor.diagnostic;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;

/** Ends the reading of one file. Its message gives the cause and the fix. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Tag tag;
    private final transient Origin origin;

    public UnreadableFileException(Tag tag, Origin origin, String message) {
        super(message, null, false, false);
        this.tag = tag;
        this.origin = origin;
    }

    public void reportTo(Diagnostics diagnostics) {
        diagnostics.error(tag, origin, requireNonNull(getMessage()));
    }
}
