package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;

/** Ends the reading of one file. {@link Documents} reports it as an error. */
final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Tag tag;
    private final transient Origin origin;

    UnreadableFileException(Tag tag, Origin origin, String message) {
        super(message, null, false, false);
        this.tag = tag;
        this.origin = origin;
    }

    void reportTo(Diagnostics diagnostics) {
        diagnostics.error(tag, origin, requireNonNull(getMessage()));
    }
}
