package dev.schematic.processor.read.java.code.program;

import dev.schematic.processor.model.Origin;

/** Something that a message can point at. */
public interface Located {
    Origin origin();
}
