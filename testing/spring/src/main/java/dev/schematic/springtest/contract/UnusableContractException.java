package dev.schematic.springtest.contract;

/** The contract is missing, stale or unreadable. The message has the cause and the fix. */
public final class UnusableContractException extends Exception {
    private static final long serialVersionUID = 1;

    static final String COMPILE_AGAIN = "Compile the application again, as `mvn clean test` does.";

    UnusableContractException(String message) {
        super(message);
    }
}
