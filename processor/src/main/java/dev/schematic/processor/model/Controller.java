package dev.schematic.processor.model;

import java.util.List;

/**
 * A group of endpoints.
 *
 * @param name its name in the client, which is unique once it is linked
 */
public record Controller(String name, List<Endpoint> endpoints, ApiDescription api, Doc doc) {
    public Controller withName(String name) {
        return new Controller(name, endpoints, api, doc);
    }

    public Controller withEndpoints(List<Endpoint> endpoints) {
        return new Controller(name, endpoints, api, doc);
    }
}
