package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A class can be written as a value that may be that class again. No type says that, so it becomes unknown. */
final class CircularAliases {
    private CircularAliases() {}

    static void widen(Collection<List<Declaration>> declared) {
        Map<DeclarationId, List<DeclarationId>> aliased = new HashMap<>();
        for (List<Declaration> declarations : declared) {
            for (Declaration declaration : declarations) {
                if (declaration instanceof Declaration.OfType typed && !(typed.type() instanceof Type.Shape)) {
                    aliased.put(typed.id(), bareReferences(typed.type()));
                }
            }
        }
        for (List<Declaration> declarations : aliased.isEmpty() ? List.<List<Declaration>>of() : declared) {
            declarations.replaceAll(
                    declaration -> declaration instanceof Declaration.OfType typed && leadsToItself(typed.id(), aliased)
                            ? typed.withType(Scalar.UNKNOWN).withRead(null)
                            : declaration);
        }
    }

    /** The declarations that stand in a type outside any object or array. */
    private static List<DeclarationId> bareReferences(Type type) {
        return TypeUnions.membersOf(type.nonNull()).stream()
                .filter(Type.Named.class::isInstance)
                .map(member -> ((Type.Named) member).id())
                .toList();
    }

    private static boolean leadsToItself(DeclarationId start, Map<DeclarationId, List<DeclarationId>> aliased) {
        Set<DeclarationId> seen = new HashSet<>();
        Deque<DeclarationId> pending = new ArrayDeque<>(aliased.getOrDefault(start, List.of()));
        while (!pending.isEmpty()) {
            DeclarationId next = pending.poll();
            if (seen.add(next)) {
                pending.addAll(aliased.getOrDefault(next, List.of()));
            }
        }
        return seen.contains(start);
    }
}
