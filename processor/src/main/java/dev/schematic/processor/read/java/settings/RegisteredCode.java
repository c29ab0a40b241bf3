package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.MethodBody;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A serializer or deserializer that the mapper has for a type.
 *
 * @param implementation its class, or the supertype of an anonymous one; null where that is not known
 * @param anonymous the methods of an anonymous class, by name
 * @param arguments what its constructor is given
 * @param origin the line that registers it
 */
public record RegisteredCode(
        @Nullable JavaClass implementation, Map<String, MethodBody> anonymous, Arguments arguments, Origin origin) {
    /** As far as Jackson's own classes for dates tell them apart. */
    public enum Arguments {
        NONE,
        /** The first is {@code true}. */
        TIMESTAMP,
        /** Such as a formatter. */
        OTHER
    }
}
