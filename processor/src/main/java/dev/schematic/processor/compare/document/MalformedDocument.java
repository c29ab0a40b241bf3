package dev.schematic.processor.compare.document;

/** Ends the reading of a document. Its message gives the cause and the fix. */
public final class MalformedDocument extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient DocumentNode node;

    MalformedDocument(DocumentNode node, String message) {
        super(message, null, false, false);
        this.node = node;
    }

    public DocumentNode node() {
        return node;
    }
}
