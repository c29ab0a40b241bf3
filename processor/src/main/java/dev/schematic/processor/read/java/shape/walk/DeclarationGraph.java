package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the references between declarations. */
final class DeclarationGraph {
    private DeclarationGraph() {}

    /** These declarations and all that use them, at any depth. A subset counts as the declaration that it is cut from. */
    static Set<DeclarationId> withUsers(Set<DeclarationId> held, Collection<List<Declaration>> declared) {
        if (held.isEmpty()) {
            return held;
        }
        List<Declaration> all = declared.stream().flatMap(List::stream).toList();
        Set<DeclarationId> known =
                new LinkedHashSet<>(all.stream().map(Declaration::id).toList());
        Map<DeclarationId, List<DeclarationId>> users = new HashMap<>();
        for (Declaration declaration : all) {
            for (DeclarationId used : TypeTree.references(declaration.type())) {
                DeclarationId whole = known.contains(used) ? used : DeclarationId.main(used.unit());
                users.computeIfAbsent(whole, id -> new ArrayList<>()).add(declaration.id());
            }
        }
        known.retainAll(held);
        return reachable(known, users);
    }

    /** A class can be written as a value that may be that class again. No type says that, so it becomes unknown. */
    static void widenCircularAliases(Collection<List<Declaration>> declared) {
        Map<DeclarationId, List<DeclarationId>> aliased = new HashMap<>();
        for (List<Declaration> declarations : declared) {
            for (Declaration declaration : declarations) {
                if (declaration.isAlias()) {
                    aliased.put(declaration.id(), bareReferences(declaration.type()));
                }
            }
        }
        for (List<Declaration> declarations : declared) {
            declarations.replaceAll(each -> each instanceof Declaration.OfType typed && isOnCycle(typed.id(), aliased)
                    ? typed.withType(Scalar.UNKNOWN).withRead(null)
                    : each);
        }
    }

    /** The declarations that stand in a type outside any object or array. */
    private static List<DeclarationId> bareReferences(Type type) {
        return type.nonNull().alternatives().stream()
                .filter(Type.Named.class::isInstance)
                .map(member -> ((Type.Named) member).id())
                .toList();
    }

    private static boolean isOnCycle(DeclarationId id, Map<DeclarationId, List<DeclarationId>> edges) {
        return edges.containsKey(id) && reachable(edges.get(id), edges).contains(id);
    }

    private static Set<DeclarationId> reachable(
            Collection<DeclarationId> start, Map<DeclarationId, List<DeclarationId>> edges) {
        return Reachable.from(start, id -> edges.getOrDefault(id, List.of()));
    }
}
