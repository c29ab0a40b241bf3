package dev.schematic.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a unit's {@code Schema} object is made from.
 *
 * @param primaryKey a property's name, or a list of names; null where none was given
 * @param relations in the order of their properties
 */
public record Resource(String name, @Nullable Value primaryKey, Map<String, Value> metadata, List<Relation> relations) {
    public Resource withRelations(List<Relation> relations) {
        return new Resource(name, primaryKey, metadata, relations);
    }
}
