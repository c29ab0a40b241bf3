package dev.schematic.processor.read.java.settings.library;

/** How a module writes one of its library's types. {@code T}, {@code K} and {@code V} are the type's arguments. */
public enum LibraryForm {
    /** {@code T} or null. */
    REFERENCE,
    /** The same, but a property that holds no value is left out. */
    OMISSIBLE,
    /** {@code T}. */
    VALUE,
    /** An array of {@code T}. */
    SEQUENCE,
    /** An object of {@code V} by {@code K}. */
    MAP,
    /** An object of arrays of {@code V}. */
    MULTIMAP,
    /** An object of objects of the third argument. */
    TABLE,
    /** An array of one of each argument. */
    TUPLE,
    /** {@code ["left", L]} or {@code ["right", R]}. */
    EITHER,
    /** An object with the ends that it has. */
    RANGE,
    TEXT,
    INTEGER,
    LONG,
    /** Text, or milliseconds where dates are timestamps. */
    MOMENT,
    /** Text, or an array of its fields where dates are timestamps. */
    DATE_FIELDS,
    /** Text, or milliseconds where durations are timestamps. */
    SPAN,
    /** In some way that is not modelled. */
    OTHER
}
