package dev.schematic.processor.model;

/**
 * The name that a unit asks for, and what settles a clash.
 *
 * @param simple the base of its generated names: an identifier
 * @param namespace the dotted name of its package, or empty
 */
public record UnitName(String simple, String namespace, Claim claim) {
    /** How strongly a unit holds to its name, weakest first. */
    public enum Claim {
        /** It is there only because a request takes it. */
        READ,
        /** It is there only because another unit uses it. */
        REACHED,
        /** The user selected it. */
        SELECTED,
        /** The user wrote the name, so it is never changed. */
        STATED
    }
}
