package dev.schematic.processor.render.openapi;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.ApiDescription;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.render.code.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The security schemes, and which of them each operation needs. */
final class Security {
    /** OpenAPI ignores a header parameter of this name, so a handler's becomes a scheme of this name. */
    private static final String AUTHORIZATION = "Authorization";

    private final Map<String, Map<String, Object>> schemes;
    private final List<Map<String, List<String>>> shared;
    private final Diagnostics diagnostics;
    private final Set<String> undefined = new HashSet<>();

    Security(ApiDescription api, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        schemes = new TreeMap<>(api.schemes());
        shared = defined(api.security(), Origin.Run.INSTANCE);
    }

    static boolean isAuthorization(Parameter parameter) {
        return parameter.place() == Parameter.Place.HEADER && parameter.name().equalsIgnoreCase(AUTHORIZATION);
    }

    void addTo(JsonObject operation, Endpoint endpoint) {
        List<Map<String, List<String>>> stated = endpoint.operation().security();
        List<Map<String, List<String>>> own = stated == null ? shared : defined(stated, endpoint.origin());
        List<Parameter> headers = Lists.filter(endpoint.parameters(), Security::isAuthorization);
        if (!headers.isEmpty() && !Lists.any(own, together -> Lists.any(together.keySet(), this::usesAuthorization))) {
            own = withHeader(own, headers.get(0).optional());
        }
        operation.putIf(!own.equals(shared), "security", Lists.map(own, PlainJson::objectOf));
    }

    /** To be called last, since an operation can add a scheme. */
    void addTo(JsonObject document, JsonObject components) {
        document.putUnlessEmpty("security", Lists.map(shared, PlainJson::objectOf));
        components.putUnlessEmpty("securitySchemes", PlainJson.objectOf(schemes));
    }

    private List<Map<String, List<String>>> withHeader(List<Map<String, List<String>>> stated, boolean optional) {
        schemes.putIfAbsent(
                AUTHORIZATION, new TreeMap<>(Map.of("type", "apiKey", "in", "header", "name", AUTHORIZATION)));
        List<Map<String, List<String>>> alternatives = new ArrayList<>();
        for (Map<String, List<String>> others : stated.isEmpty() ? List.of(Map.<String, List<String>>of()) : stated) {
            Map<String, List<String>> together = new LinkedHashMap<>(others);
            together.put(AUTHORIZATION, List.of());
            alternatives.addAll(optional ? List.of(together, others) : List.of(together));
        }
        return alternatives;
    }

    private boolean usesAuthorization(String name) {
        Map<String, Object> scheme = requireNonNull(schemes.get(name));
        return !Objects.equals(scheme.get("type"), "apiKey")
                || AUTHORIZATION.equalsIgnoreCase(String.valueOf(scheme.get("name")));
    }

    /** A document that names a scheme which it does not define is invalid. */
    private List<Map<String, List<String>>> defined(List<Map<String, List<String>>> alternatives, Origin origin) {
        for (Map<String, List<String>> together : alternatives) {
            for (String name : together.keySet()) {
                if (!schemes.containsKey(name) && undefined.add(name)) {
                    diagnostics.warning(
                            Tag.UNMODELLED_ANNOTATION,
                            origin,
                            "@SecurityRequirement names \"" + name
                                    + "\", which no @SecurityScheme or OpenAPI bean defines, so the OpenAPI document leaves it out. Put a @SecurityScheme of that name on a configuration class.");
                }
            }
        }
        return Lists.filter(alternatives, together -> schemes.keySet().containsAll(together.keySet()));
    }
}
