package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.ViewMembership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The views of the properties of each declaration, at any depth of its own type. */
final class PropertyViews {
    private final Map<DeclarationId, List<ViewMembership>> byDeclaration = new LinkedHashMap<>();
    private final Map<String, ViewMembership.View> views = new TreeMap<>();

    PropertyViews(List<Unit> units) {
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    List<ViewMembership> found = new ArrayList<>(2);
                    collect(typed.type(), found);
                    if (typed.read() != null) {
                        collect(typed.read(), found);
                    }
                    if (!found.isEmpty()) {
                        byDeclaration.put(typed.id(), found);
                    }
                }
            }
        }
    }

    /** All that any property names, in the order of their ids. */
    Collection<ViewMembership.View> views() {
        return views.values();
    }

    Set<DeclarationId> naming(ViewMembership.View view) {
        return having(membership -> membership.names(view));
    }

    Set<DeclarationId> hiddenBy(ViewMembership.View view) {
        return having(membership -> !membership.isShownIn(view));
    }

    private Set<DeclarationId> having(Predicate<ViewMembership> test) {
        Set<DeclarationId> found = new LinkedHashSet<>();
        for (Map.Entry<DeclarationId, List<ViewMembership>> declaration : byDeclaration.entrySet()) {
            for (ViewMembership membership : declaration.getValue()) {
                if (test.test(membership)) {
                    found.add(declaration.getKey());
                    break;
                }
            }
        }
        return found;
    }

    private void collect(Type root, List<ViewMembership> found) {
        for (Type type : TypeTree.composites(root)) {
            if (type instanceof Type.Shape shape) {
                note(shape.properties(), found);
            } else if (type instanceof Type.Tuple tuple) {
                note(tuple.slots(), found);
            }
        }
    }

    private void note(List<Property> properties, List<ViewMembership> found) {
        for (Property property : properties) {
            List<ViewMembership.View> named = property.membership().views();
            if (named != null && !found.contains(property.membership())) {
                found.add(property.membership());
                for (ViewMembership.View view : named) {
                    views.put(view.id(), view);
                }
            }
        }
    }
}
