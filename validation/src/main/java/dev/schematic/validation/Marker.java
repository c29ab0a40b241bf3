package dev.schematic.validation;

/** What stands in for a value inside a run. Callers never see one. */
enum Marker {
    /** No value was given. */
    ABSENT,
    /** The value failed, and the run holds the reason. */
    INVALID
}
