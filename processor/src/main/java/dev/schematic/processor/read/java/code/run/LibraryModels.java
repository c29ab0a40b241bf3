package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;

/** What well-known methods do, in place of their code. */
public interface LibraryModels {
    /**
     * The result of a call; null where no model covers it.
     *
     * @param hasCode whether an override of the JDK's method could be read instead
     */
    @Nullable
    ValueSet resultOf(Invocation call, boolean hasCode);

    /** Whether a class is known by its models alone, and its code is not read. */
    boolean replace(JavaType type);
}
