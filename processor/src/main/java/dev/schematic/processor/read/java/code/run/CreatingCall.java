package dev.schematic.processor.read.java.code.run;

import org.jspecify.annotations.Nullable;

/** The call of a library's constructor or method that has made an object, and what stands for that object. */
record CreatingCall(@Nullable Invocation call, @Nullable StandIn standIn) {}
