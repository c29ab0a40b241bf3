package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the declarations that hold certain others. */
final class ReferringDeclarations {
    private ReferringDeclarations() {}

    /** These declarations and all that use them, at any depth. A subset counts as the declaration that it is cut from. */
    static Set<DeclarationId> of(Set<DeclarationId> held, Collection<List<Declaration>> declared) {
        if (held.isEmpty()) {
            return held;
        }
        Set<DeclarationId> found = new LinkedHashSet<>();
        Set<DeclarationId> known = new HashSet<>();
        for (List<Declaration> declarations : declared) {
            for (Declaration declaration : declarations) {
                known.add(declaration.id());
                if (held.contains(declaration.id())) {
                    found.add(declaration.id());
                }
            }
        }
        Map<DeclarationId, List<DeclarationId>> users = new HashMap<>();
        for (List<Declaration> declarations : declared) {
            for (Declaration declaration : declarations) {
                for (DeclarationId used : declaration instanceof Declaration.OfType typed
                        ? TypeTree.references(typed.type())
                        : List.<DeclarationId>of()) {
                    users.computeIfAbsent(
                                    known.contains(used) ? used : DeclarationId.main(used.unit()),
                                    id -> new ArrayList<>())
                            .add(declaration.id());
                }
            }
        }
        Deque<DeclarationId> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            for (DeclarationId user : users.getOrDefault(pending.poll(), List.of())) {
                if (found.add(user)) {
                    pending.add(user);
                }
            }
        }
        return found;
    }
}
