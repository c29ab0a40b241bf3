package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that each subset in use is declared. Readers answer for the units themselves. */
record References(Map<String, Unit> units, Set<DeclarationId> declared, Diagnostics diagnostics) {
    static void check(List<Unit> units, Diagnostics diagnostics) {
        References references = new References(new HashMap<>(), new HashSet<>(), diagnostics);
        for (Unit unit : units) {
            references.units.put(unit.id(), unit);
            unit.declarations().forEach(declaration -> references.declared.add(declaration.id()));
        }
        units.forEach(unit -> unit.types().forEach(typed -> references.check(typed.type(), typed.origin())));
    }

    private void check(Type type, Origin origin) {
        if (type instanceof Type.Shape shape) {
            shape.properties().forEach(property -> check(property.type(), property.origin()));
            return;
        } else if (type instanceof Type.Named named && !declared.contains(named.id())) {
            // A unit that is missing or empty could not be read, and that has been reported.
            Unit target = units.get(named.id().unit());
            if (target != null && !named.id().isMain()) {
                reportMissing(target, named.id().part(), origin);
            }
        }
        TypeTree.children(type).forEach(child -> check(child, origin));
    }

    private void reportMissing(Unit target, String part, Origin origin) {
        List<String> parts = target.declarations().stream()
                .map(declaration -> declaration.id().part())
                .filter(name -> !name.isEmpty())
                .toList();
        String fix = parts.isEmpty() ? "Declare it there, or refer to the whole type." : Hints.choose(part, parts);
        diagnostics.error(
                Tag.UNKNOWN_SUBSET, origin, target.name().simple() + " has no subset \"" + part + "\". " + fix);
    }
}
