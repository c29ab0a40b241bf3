package dev.schematic.processor.read.java.spring.handler;

/** Why an endpoint cannot be in the client. The message continues "it is left out, because", and ends with the fix. */
public final class UnsupportedEndpointException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnsupportedEndpointException(String reason) {
        super(reason, null, false, false);
    }
}
