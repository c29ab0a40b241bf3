package dev.schematic.processor.read.java.code.run;

/** The steps that one call may take are used up. That call then counts as one of code that cannot be read. */
final class TooComplexException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooComplexException() {
        super(null, null, false, false);
    }
}
