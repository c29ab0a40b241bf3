package dev.schematic.processor.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type of something that is sent. Linking replaces it with the variant for its direction, view and validation.
 *
 * @param view the view that applies to it, or null
 */
public record Payload(Type type, ViewMembership.@Nullable View view, Validation validation) {
    public static final Payload TEXT = of(Scalar.STRING);
    public static final Payload BINARY = of(new Type.Instance("Blob"));

    /**
     * What the server checks in a request's document once it has read it.
     *
     * @param groups as {@link Constraint#groups()} names them, with all that they extend; empty where it is not validated
     * @param partial whether it holds only what is to change, as the body of a PATCH that is not validated does
     */
    public record Validation(Set<String> groups, boolean partial, Set<String> demanded) {
        public static final Validation NONE = new Validation(Set.of(), false);

        public Validation(Set<String> groups, boolean partial) {
            this(groups, partial, Set.of());
        }

        /** The same for a value inside the body, of which the handler's code demands nothing. */
        public Validation withoutDemands() {
            return new Validation(groups, partial);
        }
    }

    public Payload(Type type, ViewMembership.@Nullable View view) {
        this(type, view, Validation.NONE);
    }

    public static Payload of(Type type) {
        return new Payload(type, null);
    }
}
