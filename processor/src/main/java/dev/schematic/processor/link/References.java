package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that each subset in use is declared. Readers answer for the units themselves. */
final class References {
    private References() {}

    static void check(List<Unit> units, Diagnostics diagnostics) {
        Map<String, Unit> unitsById = new HashMap<>();
        Set<DeclarationId> declared = new HashSet<>();
        for (Unit unit : units) {
            unitsById.put(unit.id(), unit);
            for (Declaration declaration : unit.declarations()) {
                declared.add(declaration.id());
            }
        }
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    check(typed.type(), typed.origin(), declared, unitsById, diagnostics);
                }
            }
        }
    }

    private static void check(
            Type type, Origin origin, Set<DeclarationId> declared, Map<String, Unit> units, Diagnostics diagnostics) {
        if (type.nonNull() instanceof Scalar) {
            return;
        } else if (type instanceof Type.Shape shape) {
            for (Property property : shape.properties()) {
                check(property.type(), property.origin(), declared, units, diagnostics);
            }
            return;
        }
        if (type instanceof Type.Named named && !declared.contains(named.id())) {
            // A unit that is missing or empty could not be read, and that has been reported.
            Unit target = units.get(named.id().unit());
            if (target != null && !named.id().isMain()) {
                reportMissing(target, named.id().part(), origin, diagnostics);
            }
        }
        for (Type child : TypeTree.children(type)) {
            check(child, origin, declared, units, diagnostics);
        }
    }

    private static void reportMissing(Unit target, String part, Origin origin, Diagnostics diagnostics) {
        List<String> parts = target.declarations().stream()
                .map(declaration -> declaration.id().part())
                .filter(name -> !name.isEmpty())
                .toList();
        String fix = parts.isEmpty() ? "Declare it there, or refer to the whole type." : Hints.choose(part, parts);
        diagnostics.error(
                Tag.UNKNOWN_SUBSET, origin, target.name().simple() + " has no subset \"" + part + "\". " + fix);
    }
}
