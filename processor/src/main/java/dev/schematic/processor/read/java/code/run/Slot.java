package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.value.ValueSet;

/** A value in one of ASM's frames, where a long or a double takes two places. */
record Slot(ValueSet value, int size) implements org.objectweb.asm.tree.analysis.Value {
    static final Slot EMPTY = new Slot(ValueSet.NONE, 1);

    @Override
    public int getSize() {
        return size;
    }
}
