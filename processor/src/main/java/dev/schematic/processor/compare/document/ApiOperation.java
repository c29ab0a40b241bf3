package dev.schematic.processor.compare.document;

import java.util.List;
import java.util.Map;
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
    public record Message(@Nullable Map<String, WireSchema> bodies, SchemaCase headers) {}

    /** Whether the application's configuration has a part in its path, as a prefix does. */
    public boolean hasConfiguredPath() {
        return node.has("x-configured-path");
    }

    public SchemaCase parametersIn(String place) {
        return parameters.getOrDefault(place, SchemaCase.NO_PROPERTIES);
    }
}
