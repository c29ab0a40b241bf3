package dev.schematic.processor.read.java.settings.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;

/** A file that Boot would refuse. The message gives the cause and the fix, and nothing of the file's text. */
final class MalformedConfigException extends Exception {
    private static final long serialVersionUID = 1;

    private final Tag tag;
    private final transient Origin origin;

    MalformedConfigException(Tag tag, Origin origin, String message) {
        super(message, null, false, false);
        this.tag = tag;
        this.origin = origin;
    }

    void report(Diagnostics diagnostics) {
        diagnostics.error(tag, origin, String.valueOf(getMessage()));
    }
}
