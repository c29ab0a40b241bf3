package dev.schematic.processor.read.java.settings.code;

import java.util.List;

/** A lambda, a method reference, or a method that is bound to its object. */
public interface Closure {
    Object call(List<Object> arguments, Cause cause);
}
