package dev.schematic.sample.refusal;

/** A value that has to be unique is in use. Only the server can know that. */
public final class TakenException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String reason;

    /** @param field its name in Java */
    public TakenException(String field, String reason) {
        super(field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    Refusals.Fault fault() {
        return new Refusals.Fault(field, reason);
    }
}
