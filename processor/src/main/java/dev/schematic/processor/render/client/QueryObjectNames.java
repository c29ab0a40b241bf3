package dev.schematic.processor.render.client;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.QueryObject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names the objects inside query objects, so that the client spells each out once and refers to it. */
final class QueryObjectNames {
    private final Map<QueryObject, String> types = new LinkedHashMap<>();

    QueryObjectNames(Model model) {
        List<Parameter> parameters = ClientExports.of(model).stream()
                .flatMap(part -> part.controller().endpoints().stream())
                .flatMap(endpoint -> endpoint.parameters().stream())
                .toList();
        Map<String, Integer> uses = new HashMap<>();
        for (Parameter parameter : QueryObject.withAllFields(parameters)) {
            QueryObject object = parameter.object();
            if (object != null && !types.containsKey(object)) {
                String name = Identifiers.capitalizeWords(object.name()) + "Params";
                int number = uses.merge(name, 1, Integer::sum);
                types.put(object, number == 1 ? name : name + number);
            }
        }
    }

    Set<QueryObject> all() {
        return types.keySet();
    }

    String typeOf(QueryObject object) {
        return requireNonNull(types.get(object));
    }

    /** The function that lists its fields for the run-time code. */
    String fieldsOf(QueryObject object) {
        return "fieldsOf" + typeOf(object);
    }
}
