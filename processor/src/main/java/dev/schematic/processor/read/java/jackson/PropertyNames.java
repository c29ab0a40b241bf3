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
        naming = strategy != null
                ? NamingStrategy.of(strategy)
                : jackson.settings().naming().value();
        translates =
                (strategy != null || !classAnnotations.has("JsonNaming")) && naming != NamingStrategy.LOWER_CAMEL_CASE;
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
        return named(underExplicitNames(groups), translates ? naming : null);
    }

    private static Map<String, AccessorGroup> underExplicitNames(List<AccessorGroup> groups) {
        Map<String, AccessorGroup> named = new LinkedHashMap<>();
        for (AccessorGroup group : groups) {
            if (!group.prune()) {
                continue;
            }
            Set<String> names = group.explicitNames();
            if (names.isEmpty()) {
                put(named, group.implicitName(), group);
            }
            for (String name : names) {
                put(named, name, names.size() == 1 ? group : group.partNamed(name));
            }
        }
        return named;
    }

    private static Map<String, AccessorGroup> named(
            Map<String, AccessorGroup> groups, @Nullable NamingStrategy naming) {
        Map<String, AccessorGroup> translated = groups;
        if (naming != null) {
            translated = new LinkedHashMap<>();
            for (Map.Entry<String, AccessorGroup> entry : groups.entrySet()) {
                AccessorGroup group = entry.getValue();
                translated.merge(
                        group.takesStrategy() ? naming.translate(entry.getKey()) : entry.getKey(),
                        group,
                        AccessorGroup::collide);
            }
        }
        return translated;
    }

    private static void put(Map<String, AccessorGroup> groups, String name, AccessorGroup group) {
        AccessorGroup earlier = groups.putIfAbsent(name, group);
        if (earlier != null) {
            earlier.absorb(group);
        }
    }
}
