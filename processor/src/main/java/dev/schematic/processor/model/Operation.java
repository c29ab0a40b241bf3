package dev.schematic.processor.model;

import java.util.List;

/**
 * What Swagger's annotations say about an endpoint. A text that they do not give is empty.
 *
 * @param id as stated, so it need not be unique
 * @param topics the method's and then its controller's, each name once
 * @param hidden whether it is to be left out of the API's documentation
 */
public record Operation(String id, String summary, String description, List<Topic> topics, boolean hidden) {
    public static final Operation NONE = new Operation("", "", "", List.of(), false);

    /** What OpenAPI calls a tag. */
    public record Topic(String name, String description) {}
}
