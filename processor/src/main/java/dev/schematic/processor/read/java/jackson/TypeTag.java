package dev.schematic.processor.read.java.jackson;

import org.jspecify.annotations.Nullable;

/**
 * How one value says which class it has.
 *
 * @param property empty for the wrappers
 * @param id null where it cannot be known
 */
public record TypeTag(
        Inclusion inclusion, String property, @Nullable String id) {
    /** As in {@code JsonTypeInfo.As}. */
    public enum Inclusion {
        PROPERTY,
        EXISTING_PROPERTY,
        EXTERNAL_PROPERTY,
        WRAPPER_OBJECT,
        WRAPPER_ARRAY
    }

    public boolean isInsideObject() {
        return inclusion == Inclusion.PROPERTY || inclusion == Inclusion.EXISTING_PROPERTY;
    }

    /** Whether Jackson adds the id to the object, and does not leave it to a property that is there. */
    public boolean addsProperty() {
        return inclusion == Inclusion.PROPERTY;
    }
}
