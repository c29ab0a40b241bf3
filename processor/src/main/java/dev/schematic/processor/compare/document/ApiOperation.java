package dev.schematic.processor.compare.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One method on one path.
 *
 * @param name such as {@code GET /users/{id}}
 * @param route the same without the names of the variables
 * @param id empty where it has none
 * @param tag the first; or empty
 * @param variables the path's, in order
 * @param parameters for each of query, header and cookie that has any, an object with a property for each
 * @param conventions by the place and name of the parameter or part, and the kind of convention
 * @param responses by status, which can be a range such as {@code 2XX}, or {@code DEFAULT}
 */
public record ApiOperation(
        String name,
        String route,
        String id,
        String tag,
        DocumentNode node,
        List<WireSchema> variables,
        Map<String, SchemaCase> parameters,
        Map<String, ParameterConvention> conventions,
        Message request,
        boolean requiresBody,
        Map<String, Message> responses) {
    /**
     * A request's or a response's part that is not in the URL.
     *
     * @param bodies by media type, in lower case and without parameters; null where they are in another document
     * @param headers of a response, as the properties of an object
     */
    public record Message(@Nullable Map<String, WireSchema> bodies, SchemaCase headers) {
        private static final String ANY_FILE = "application/octet-stream";

        /** The body for this media type, or for one that can stand for it; or null. Either may have wildcards. */
        public @Nullable WireSchema bodyFor(String mediaType) {
            Map<String, WireSchema> known = requireNonNullElse(bodies, Map.of());
            if (known.containsKey(mediaType)) {
                return known.get(mediaType);
            }
            for (String listed : known.keySet()) {
                if (covers(listed, mediaType) || covers(mediaType, listed)) {
                    return known.get(listed);
                }
            }
            return null;
        }

        /** A file of no stated type may be of any. Its schema still keeps it apart from JSON. */
        private static boolean covers(String range, String mediaType) {
            int star = range.indexOf('*');
            return range.equals("*/*")
                    || range.equals(ANY_FILE)
                    || (star > 0
                            && mediaType.startsWith(range.substring(0, star))
                            && mediaType.endsWith(range.substring(star + 1)));
        }
    }

    /** Whether the application's configuration has a part in its path, as a prefix does. */
    public boolean hasConfiguredPath() {
        return node.has("x-configured-path");
    }

    public List<String> successes() {
        List<String> successes = new ArrayList<>(responses.keySet());
        successes.removeIf(status -> !status.startsWith("2"));
        return successes;
    }

    public boolean sendsBodyWith(String status) {
        return !Objects.equals(requireNonNull(responses.get(status)).bodies(), Map.of());
    }

    public SchemaCase parametersIn(String place) {
        return parameters.getOrDefault(place, SchemaCase.NO_PROPERTIES);
    }
}
