package dev.schematic.processor.model;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the server takes a property of a request, beyond its type. Linking acts on it, so renderers can pass over it.
 *
 * @param cascade null unless validation goes on into its value; otherwise the groups that become others there
 */
public record Intake(InPartialBody inPartialBody, @Nullable Map<String, Set<String>> cascade) {
    /** For what no Java property stands behind, such as a wrapper: validation passes through it. */
    public static final Intake NONE = new Intake(InPartialBody.AS_EVER, Map.of());

    /** What a body that holds only changes may do with the property. */
    public enum InPartialBody {
        AS_EVER,
        ABSENT,
        ABSENT_OR_NULL
    }
}
