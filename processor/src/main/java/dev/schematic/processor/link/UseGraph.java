package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which type declarations use which. */
final class UseGraph {
    private final Map<DeclarationId, Declaration.OfType> declarations = new LinkedHashMap<>();
    private final Map<DeclarationId, List<Declaration.OfType>> users = new HashMap<>();

    UseGraph(List<Unit> units) {
        units.forEach(unit -> unit.types().forEach(typed -> declarations.put(typed.id(), typed)));
        for (Declaration.OfType user : declarations.values()) {
            for (Type form : user.forms()) {
                for (DeclarationId used : TypeTree.references(form)) {
                    users.computeIfAbsent(used, absent -> new ArrayList<>()).add(user);
                }
            }
        }
    }

    Declaration.OfType get(DeclarationId id) {
        return requireNonNull(declarations.get(id));
    }

    /** The declarations that pass {@code start}, and those that pass {@code test} and use them, directly or through each other. */
    Set<DeclarationId> withUsers(Predicate<Declaration.OfType> start, Predicate<Declaration.OfType> test) {
        return Reachable.from(
                idsOf(declarations.values(), start), id -> idsOf(users.getOrDefault(id, List.of()), test));
    }

    private static List<DeclarationId> idsOf(Collection<Declaration.OfType> all, Predicate<Declaration.OfType> test) {
        return all.stream().filter(test).map(Declaration::id).toList();
    }
}
