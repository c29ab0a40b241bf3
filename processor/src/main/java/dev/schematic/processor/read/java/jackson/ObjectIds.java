package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;

/** What {@code @JsonIdentityInfo} says of an object's id. */
public final class ObjectIds {
    private ObjectIds() {}

    public static boolean usesOwnProperty(Annotation info) {
        return info.types("generator").toString().endsWith(".PropertyGenerator]");
    }
}
