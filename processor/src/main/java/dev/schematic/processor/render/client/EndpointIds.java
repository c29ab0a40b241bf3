package dev.schematic.processor.render.client;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What an endpoint is known by at run time: its route, and its name too where an earlier one has that route. */
public final class EndpointIds {
    private final List<Endpoint> endpoints = new ArrayList<>();
    private final IdentityHashMap<Endpoint, String> ids = new IdentityHashMap<>();

    public EndpointIds(Model model) {
        Set<String> routes = new HashSet<>();
        for (ClientExports part : ClientExports.of(model)) {
            for (Endpoint endpoint : part.controller().endpoints()) {
                String route = routeOf(endpoint);
                endpoints.add(endpoint);
                ids.put(
                        endpoint,
                        routes.add(route)
                                ? route
                                : route + " " + part.controller().name() + "." + endpoint.name());
            }
        }
    }

    static String routeOf(Endpoint endpoint) {
        return endpoint.method() + " " + endpoint.paths().get(0);
    }

    /** All of them, in the client's order. */
    public List<Endpoint> endpoints() {
        return endpoints;
    }

    public String of(Endpoint endpoint) {
        return requireNonNull(ids.get(endpoint));
    }
}
