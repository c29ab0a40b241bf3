package dev.schematic.processor.read.java.element;

import org.jspecify.annotations.Nullable;

/** A local variable, or a parameter of a method or lambda. Each declaration has one instance. */
public final class LocalVariable {
    private final String name;
    private final @Nullable JavaType type;

    LocalVariable(String name, @Nullable JavaType type) {
        this.name = name;
        this.type = type;
    }

    public String name() {
        return name;
    }

    /** Null where it is left to the compiler. */
    public @Nullable JavaType type() {
        return type;
    }

    @Override
    public String toString() {
        return name;
    }
}
