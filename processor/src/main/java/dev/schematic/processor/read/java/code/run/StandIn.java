package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.run.Invocation.Creation;
import dev.schematic.processor.read.java.code.value.Instance;
import org.jspecify.annotations.Nullable;

/** Stands for an object whose code is not read, such as Jackson's mapper, and notes what is done to it. */
public interface StandIn {
    /** Returns the call's result; null where the call is to count as one of code that cannot be read. */
    @Nullable
    Object receive(Invocation call);

    /** The object is handed to code that cannot be read. */
    default void escape(Invocation call) {}

    /** What stands for a value, if that is of this kind; otherwise null. */
    static <T> @Nullable T of(Object value, Class<T> kind) {
        Object standIn = value instanceof Instance made && made.note() instanceof Creation by ? by.standIn() : value;
        return kind.isInstance(standIn) ? kind.cast(standIn) : null;
    }
}
