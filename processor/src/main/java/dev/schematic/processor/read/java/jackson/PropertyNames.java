package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives groups of accessors their names in JSON. */
final class PropertyNames {
    private final @Nullable JavaClass strategy;
    private final @Nullable NamingStrategy naming;
    private final boolean translates;

    PropertyNames(Jackson jackson, JsonAnnotations classAnnotations) {
        strategy = jackson.classes().namedIn(classAnnotations.find("JsonNaming"), "value");
        NamingStrategy ofMapper = jackson.settings().naming();
        naming = strategy != null ? NamingStrategy.of(strategy) : ofMapper;
        boolean switchedOff = strategy == null && classAnnotations.has("JsonNaming");
        translates = !switchedOff && naming != null && naming != NamingStrategy.LOWER_CAMEL_CASE;
    }

    /** A strategy of the user's, whose code decides; otherwise null. */
    @Nullable
    JavaClass customStrategy() {
        return naming == null ? strategy : null;
    }

    String translate(String implicitName) {
        return translates && naming != null ? naming.translate(implicitName) : implicitName;
    }

    /** Without those that are ignored or hidden. */
    Map<String, AccessorGroup> of(List<AccessorGroup> groups) {
        Map<String, AccessorGroup> named = new LinkedHashMap<>();
        for (AccessorGroup group : groups) {
            if (!group.prune()) {
                continue;
            }
            Set<String> names = group.explicitNames();
            for (String name : names.isEmpty() ? Set.of(group.implicitName()) : names) {
                named.merge(name, names.size() > 1 ? group.partNamed(name) : group, AccessorGroup::absorb);
            }
        }
        if (!translates) {
            return named;
        }
        Map<String, AccessorGroup> translated = new LinkedHashMap<>();
        named.forEach((name, group) ->
                translated.merge(group.takesStrategy() ? translate(name) : name, group, AccessorGroup::collide));
        return translated;
    }
}
