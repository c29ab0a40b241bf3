package dev.schematic.processor.read.java.spring.handler;

/** Why an endpoint cannot be in the client. The message continues "it is left out, because", and ends with the fix. */
public final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Inexpressible(String reason) {
        super(reason, null, false, false);
    }
}
