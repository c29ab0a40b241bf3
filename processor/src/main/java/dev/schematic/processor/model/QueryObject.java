package dev.schematic.processor.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that Spring's binder fills in a nested object. Entities lead to each other, so these form a graph with cycles,
 * and each is equal only to itself.
 */
public final class QueryObject {
    private final String name;
    private @Nullable List<Parameter> fields;

    /** The name is that of its class, which several can have. */
    public QueryObject(String name) {
        this.name = name;
    }

    /** The parameters and the fields of all that they lead to, with each object once. */
    public static List<Parameter> withAllFields(List<Parameter> parameters) {
        List<Parameter> all = new ArrayList<>(parameters);
        Set<QueryObject> seen = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            QueryObject object = all.get(i).object();
            if (object != null && seen.add(object)) {
                all.addAll(object.fields());
            }
        }
        return all;
    }

    public String name() {
        return name;
    }

    public List<Parameter> fields() {
        return requireNonNull(fields, name);
    }

    public boolean isDefined() {
        return fields != null;
    }

    /** Called once, by whoever made it. */
    public void define(List<Parameter> fields) {
        this.fields = List.copyOf(fields);
    }
}
