package dev.schematic.processor.read.java.jackson;

/** What the server's mapper does with a document. */
public enum Direction {
    /** It writes responses. */
    WRITE,
    /** It reads requests. */
    READ
}
