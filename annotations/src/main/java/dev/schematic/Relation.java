package dev.schematic;

/** How a {@code Schema} object relates to the one that a property refers to. See {@link Reference#relation()}. */
public enum Relation {
    /** The property holds one record, which this one owns. */
    HAS_ONE,
    /** The property holds a collection of records, which this one owns. */
    HAS_MANY,
    /** The property holds the one record that owns this one. */
    BELONGS_TO,
    /** The property holds a collection of records, in a many-to-many relation. */
    BELONGS_TO_MANY
}
