package dev.schematic.processor.read.java.constraint.regex;

/** A regular expression has no exact counterpart. The message completes "because". */
public final class UntranslatableException extends Exception {
    private static final long serialVersionUID = 1L;

    UntranslatableException(String cause) {
        super(cause);
    }

    static UntranslatableException lacking(String feature) {
        return new UntranslatableException("JavaScript has no exact counterpart of " + feature);
    }
}
