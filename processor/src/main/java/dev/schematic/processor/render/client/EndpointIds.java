package dev.schematic.processor.render.client;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Parameter;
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
            for (Endpoint endpoint : part.endpoints()) {
                String route = endpoint.route();
                endpoints.add(endpoint);
                String name = part.controller().name() + "." + endpoint.name();
                ids.put(endpoint, routes.add(route) ? route : route + " " + name);
            }
        }
    }

    /** All of them, in the client's order. */
    public List<Endpoint> endpoints() {
        return endpoints;
    }

    List<Parameter> parameters() {
        return Lists.flatMap(endpoints, Endpoint::parameters);
    }

    public String of(Endpoint endpoint) {
        return requireNonNull(ids.get(endpoint));
    }
}
