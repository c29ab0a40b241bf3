package dev.schematic.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of a shape, in an order that is the same in every run. */
final class Blueprint {
    static final Blueprint EMPTY = new Blueprint(Map.of(), List.of());

    final Map<String, Schema<?>> schemas;
    final List<Relation> relations;

    private Blueprint(Map<String, Schema<?>> schemas, List<Relation> relations) {
        this.schemas = schemas;
        this.relations = relations;
    }

    Blueprint plus(Map<String, ? extends Schema<?>> more) {
        Map<String, Schema<?>> all = new LinkedHashMap<>(schemas);
        boolean related = !relations.isEmpty();
        for (String name : Data.inStableOrder(more).keySet()) {
            Schema<?> schema = more.get(name);
            if (schema == null) {
                throw new IllegalArgumentException("The field " + Wording.quote(name)
                        + " has no schema. If it refers to a schema that is built later, use lazy(...).");
            }
            all.put(name, schema);
            related |= !schema.rules.relations.isEmpty();
        }
        return new Blueprint(all, related ? Relation.among(all) : List.of());
    }

    /** The names that are worth suggesting. */
    List<String> usableNames() {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Schema<?>> field : schemas.entrySet()) {
            if (field.getValue().rules.neverReason == null) {
                names.add(field.getKey());
            }
        }
        return names;
    }
}
