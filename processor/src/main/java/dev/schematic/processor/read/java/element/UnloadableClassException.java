package dev.schematic.processor.read.java.element;

/** The compiler cannot load a class that an earlier compilation left. The message is its name. */
public final class UnloadableClassException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnloadableClassException(String className) {
        super(className);
    }
}
