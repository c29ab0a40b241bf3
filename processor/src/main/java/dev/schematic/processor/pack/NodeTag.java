package dev.schematic.processor.pack;

/** The first byte of a node, and what follows its count. */
final class NodeTag {
    /** These three values have no node. The first that has one comes after them. */
    static final int NULL_ID = 0;

    static final int FALSE_ID = 1;
    static final int TRUE_ID = 2;
    static final int FIRST_ID = 3;

    /** A byte for each character. */
    static final int LATIN_TEXT = 0;
    /** A number for each character. */
    static final int WIDE_TEXT = 1;

    static final int INTEGER = 2;
    /** The two halves of its bits. */
    static final int DOUBLE = 3;
    /** Its text. */
    static final int DECIMAL = 4;

    static final int LIST = 5;
    static final int SET = 6;
    /** Keys and values in turn. */
    static final int MAP = 7;
    /** The name of a record's or an enum's class. */
    static final int CLASS = 8;
    /** Its class and its ordinal. */
    static final int ENUM = 9;
    /** Its class and its components. */
    static final int RECORD = 10;

    private NodeTag() {}
}
