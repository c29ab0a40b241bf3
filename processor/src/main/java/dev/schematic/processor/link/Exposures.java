package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Exposure;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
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
final class Exposures {
    private final Map<DeclarationId, List<Exposure>> byDeclaration = new LinkedHashMap<>();
    private final Map<String, Exposure.View> views = new TreeMap<>();

    Exposures(List<Unit> units) {
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    List<Exposure> found = new ArrayList<>(2);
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
    Collection<Exposure.View> views() {
        return views.values();
    }

    Set<DeclarationId> naming(Exposure.View view) {
        return having(exposure -> exposure.names(view));
    }

    Set<DeclarationId> hiddenBy(Exposure.View view) {
        return having(exposure -> !exposure.isShownIn(view));
    }

    private Set<DeclarationId> having(Predicate<Exposure> test) {
        Set<DeclarationId> found = new LinkedHashSet<>();
        for (Map.Entry<DeclarationId, List<Exposure>> declaration : byDeclaration.entrySet()) {
            for (Exposure exposure : declaration.getValue()) {
                if (test.test(exposure)) {
                    found.add(declaration.getKey());
                    break;
                }
            }
        }
        return found;
    }

    private void collect(Type root, List<Exposure> found) {
        for (Type type : TypeTree.composites(root)) {
            if (type instanceof Type.Shape shape) {
                note(shape.properties(), found);
            } else if (type instanceof Type.Tuple tuple) {
                note(tuple.slots(), found);
            }
        }
    }

    private void note(List<Property> properties, List<Exposure> found) {
        for (Property property : properties) {
            List<Exposure.View> named = property.exposure().views();
            if (named != null && !found.contains(property.exposure())) {
                found.add(property.exposure());
                for (Exposure.View view : named) {
                    views.put(view.id(), view);
                }
            }
        }
    }
}
