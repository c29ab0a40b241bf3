package dev.schematic.processor.read.java.application;

/** A file of another module is damaged, so there is no telling what it adds to the application. */
public final class UnreadableClassPathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableClassPathException(String file, Exception cause) {
        super(
                file + " cannot be read, so a part of the application may be missing. Build or download it again.",
                cause);
    }
}
