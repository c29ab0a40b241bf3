package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Relation;
import dev.schematic.processor.model.Resource;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Drops the relations that lead to a unit without a {@code Schema} object. */
record Relations(Map<String, Unit> units, boolean warn, Diagnostics diagnostics) {
    static List<Unit> keepComplete(List<Unit> units, boolean warn, Diagnostics diagnostics) {
        Relations relations = new Relations(new HashMap<>(), warn, diagnostics);
        units.forEach(unit -> relations.units.put(unit.id(), unit));
        return units.stream()
                .map(unit ->
                        unit.resource() == null ? unit : unit.withResource(relations.keepComplete(unit.resource())))
                .toList();
    }

    private Resource keepComplete(Resource resource) {
        List<Relation> kept = new ArrayList<>();
        for (Relation relation : resource.relations()) {
            if (relation instanceof Relation.Association association && isResource(association.target(), relation)) {
                kept.add(relation);
            } else if (relation instanceof Relation.Morph morph) {
                Map<String, String> targets = new LinkedHashMap<>(morph.targets());
                targets.values().removeIf(target -> !isResource(target, relation));
                if (!targets.isEmpty()) {
                    kept.add(new Relation.Morph(
                            morph.attribute(), targets, morph.keySuffix(), morph.typeSuffix(), morph.origin()));
                }
            }
        }
        return resource.withRelations(kept);
    }

    private boolean isResource(String id, Relation relation) {
        Unit target = units.get(id);
        if (warn && target != null && target.resource() == null) {
            String name = target.name().simple();
            diagnostics.warning(
                    Tag.NO_RESOURCE_NAME,
                    relation.origin(),
                    "The relation from \"" + relation.attribute() + "\" to " + name + " is left out, because " + name
                            + " has no resourceName. Give it one, or set export to false here.");
        }
        return target != null && target.resource() != null;
    }
}
