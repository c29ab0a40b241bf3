package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.element.JavaClass;
import org.jspecify.annotations.Nullable;

/**
 * A serializer or deserializer that the mapper has for a type.
 *
 * @param implementation its class, or the supertype of an anonymous one; null where that is not known
 * @param className the class whose code runs, as a class file has it; empty where that is not known
 * @param arguments what its constructor is given
 * @param origin the line that registers it
 * @param isDoubtful whether it only stands for a setting that cannot be followed, of which the user has been told
 */
public record RegisteredCode(
        @Nullable JavaClass implementation, String className, Arguments arguments, Origin origin, boolean isDoubtful) {
    /** As far as Jackson's own classes for dates tell them apart. */
    public enum Arguments {
        NONE,
        /** The first is {@code true}. */
        TIMESTAMP,
        /** Such as a formatter. */
        OTHER
    }

    public static RegisteredCode doubtful(Origin origin) {
        return new RegisteredCode(null, "", Arguments.NONE, origin, true);
    }

    /** One that an annotation names. */
    public static RegisteredCode of(JavaClass implementation) {
        return new RegisteredCode(implementation, "", Arguments.NONE, Origin.Run.INSTANCE, false);
    }

    public boolean isAnonymous() {
        return Program.isLocal(className);
    }
}
