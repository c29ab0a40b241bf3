package dev.schematic.processor.read.java.code.program;

import dev.schematic.processor.model.Origin;

/** One instruction of a method. */
public record CodePosition(MethodCode method, int index) implements Located {
    /** 0 where the class file has no lines. */
    public int line() {
        return method.flow().lineOf(index);
    }

    @Override
    public Origin origin() {
        return method.program().classes().originAt(method.className(), line());
    }

    /** Such as {@code Shop.java:12}. */
    public String describe() {
        return method.sourceFile() + (line() > 0 ? ":" + line() : "");
    }
}
