package dev.schematic.processor.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What only the OpenAPI document says about an endpoint. A text that Swagger's annotations do not give is empty.
 *
 * @param id as stated, so it need not be unique
 * @param topics the method's and then its controller's, each name once
 * @param hidden whether it is to be left out of the API's documentation
 * @param security as {@link ApiDescription#security()}, which holds where this is null
 * @param cookies those that it reads. They are no arguments of the client, since the browser sends them.
 * @param responseHeaders the names of those that its code may set, by status
 */
public record Operation(
        String id,
        String summary,
        String description,
        List<Topic> topics,
        boolean hidden,
        @Nullable List<Map<String, List<String>>> security,
        List<Parameter> cookies,
        Routing routing,
        Map<Integer, Set<String>> responseHeaders) {
    public static final Operation NONE =
            new Operation("", "", "", List.of(), false, null, List.of(), Routing.PLAIN, Map.of());

    /** What OpenAPI calls a tag. */
    public record Topic(String name, String description) {}

    /**
     * What the application's configuration adds to the handler's mapping.
     *
     * @param versionParameter the header or the query parameter that names the API version; or empty
     */
    public record Routing(boolean changesPath, String versionParameter) {
        public static final Routing PLAIN = new Routing(false, "");
    }

    public Operation with(List<Parameter> cookies, Routing routing, Map<Integer, Set<String>> responseHeaders) {
        return new Operation(id, summary, description, topics, hidden, security, cookies, routing, responseHeaders);
    }
}
