package dev.schematic.processor.read.java.code.run;

import org.jspecify.annotations.Nullable;

/** An object that is never the same as another, and is of no class that code tests for. Kotlin's coroutines need one. */
public enum Sentinel implements StandIn {
    INSTANCE;

    @Override
    public @Nullable Object receive(Invocation call) {
        return null;
    }
}
