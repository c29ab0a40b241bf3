package dev.schematic.processor.model;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the server takes a property of a request, beyond its type. Linking acts on it, so renderers can pass over it.
 * @param isRead whether it is a member that Jackson reads, as opposed to a type id, a wrapper or a part of a response
 * @param cascade null unless validation goes on into its value; otherwise the groups that become others there
 */
public record RequestHandling(
        boolean isRead,
        InPartialBody inPartialBody,
        @Nullable Map<String, Set<String>> cascade) {
    /** Validation passes through it. */
    public static final RequestHandling NONE = new RequestHandling(false, InPartialBody.AS_EVER, Map.of());

    /** With the user's word that it is never null; or, if {@code required}, never absent. */
    public RequestHandling asStated(boolean required) {
        return inPartialBody == InPartialBody.AS_EVER
                ? this
                : new RequestHandling(isRead, required ? InPartialBody.AS_EVER : InPartialBody.ABSENT, cascade);
    }

    /** What a body that holds only changes may do with the property. */
    public enum InPartialBody {
        AS_EVER,
        ABSENT,
        ABSENT_OR_NULL
    }
}
