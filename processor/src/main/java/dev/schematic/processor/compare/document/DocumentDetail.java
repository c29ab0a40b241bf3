package dev.schematic.processor.compare.document;

/** What a document can record, the poorest first. What only one of two documents can say has not changed. */
public enum DocumentDetail {
    /** Ours, without cookies, security, text formats, API versions, path prefixes and the defaults of forms and pages. */
    VERSION_1,
    /** Another tool's, which has none of our extensions. */
    STANDARD,
    VERSION_2
}
