package dev.schematic.processor.read.java.settings.code;

/** Stands for an object of a library's, such as a mapper, and notes what is done to it. */
public interface StandIn {
    /** Returns the call's result. */
    Object receive(Invocation call);

    /** The object is handed to code that cannot be read. */
    default void escape(Invocation call) {}
}
