package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.ViewMembership;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The views of the properties of each declaration, at any depth of its own type. */
final class PropertyViews {
    private final Map<DeclarationId, Set<ViewMembership>> byDeclaration = new HashMap<>();
    private final Map<String, ViewMembership.View> views = new TreeMap<>();

    PropertyViews(List<Unit> units) {
        for (Unit unit : units) {
            for (Declaration.OfType typed : unit.types()) {
                typed.forms().forEach(form -> collect(typed.id(), form));
            }
        }
    }

    /** All that any property names, in the order of their ids. */
    Collection<ViewMembership.View> views() {
        return views.values();
    }

    /** Tells the declarations that have such a property. */
    Predicate<Declaration.OfType> having(Predicate<ViewMembership> test) {
        return typed ->
                byDeclaration.getOrDefault(typed.id(), Set.of()).stream().anyMatch(test);
    }

    private void collect(DeclarationId id, Type root) {
        for (Type type : TypeTree.flatten(root)) {
            for (Property property : TypeTree.propertiesOf(type)) {
                List<ViewMembership.View> named = property.membership().views();
                if (named != null) {
                    byDeclaration.computeIfAbsent(id, absent -> new HashSet<>()).add(property.membership());
                    named.forEach(view -> views.put(view.id(), view));
                }
            }
        }
    }
}
