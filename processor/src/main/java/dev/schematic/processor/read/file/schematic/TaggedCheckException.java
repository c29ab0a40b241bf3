package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Tag;

/** Thrown by a check inside a schema, to have its failure reported under a tag of its own. */
final class TaggedCheckException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Tag tag;

    TaggedCheckException(Tag tag, String message) {
        super(message, null, false, false);
        this.tag = tag;
    }

    Tag tag() {
        return tag;
    }
}
