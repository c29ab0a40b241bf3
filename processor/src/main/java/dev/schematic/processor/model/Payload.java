package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * The type of something that is sent. Linking replaces it with the variant for its direction and its view.
 *
 * @param view the view that applies to it, or null
 */
public record Payload(Type type, Exposure.@Nullable View view) {
    public static final Payload TEXT = of(Scalar.STRING);
    public static final Payload BINARY = of(new Type.Instance("Blob"));

    public static Payload of(Type type) {
        return new Payload(type, null);
    }
}
