package dev.schematic.processor.read.java.constant;

/** A value cannot be worked out. The message completes "It cannot be known because ...". */
public class UnknownValueException extends Exception {
    private static final long serialVersionUID = 1;

    public UnknownValueException(String reason) {
        super(reason, null, false, false);
    }
}
