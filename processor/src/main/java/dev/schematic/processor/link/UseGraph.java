package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which type declarations use which. */
final class UseGraph {
    private final Map<DeclarationId, Declaration.OfType> declarations = new LinkedHashMap<>();
    private final Map<DeclarationId, List<Declaration.OfType>> users = new HashMap<>();

    UseGraph(List<Unit> units) {
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    declarations.put(typed.id(), typed);
                    addUser(typed, TypeTree.references(typed.type()));
                    if (typed.read() != null) {
                        addUser(typed, TypeTree.references(typed.read()));
                    }
                }
            }
        }
    }

    private void addUser(Declaration.OfType user, List<DeclarationId> used) {
        for (DeclarationId id : used) {
            users.computeIfAbsent(id, absent -> new ArrayList<>()).add(user);
        }
    }

    Declaration.@Nullable OfType get(DeclarationId id) {
        return declarations.get(id);
    }

    Set<DeclarationId> matching(Predicate<Declaration.OfType> test) {
        Set<DeclarationId> found = new LinkedHashSet<>();
        for (Declaration.OfType declaration : declarations.values()) {
            if (test.test(declaration)) {
                found.add(declaration.id());
            }
        }
        return found;
    }

    /** These declarations, and those that pass the test and use them, directly or through each other. */
    Set<DeclarationId> withUsers(Set<DeclarationId> start, Predicate<Declaration.OfType> test) {
        Set<DeclarationId> found = new LinkedHashSet<>(start);
        Deque<DeclarationId> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            for (Declaration.OfType user : users.getOrDefault(pending.poll(), List.of())) {
                if (test.test(user) && found.add(user.id())) {
                    pending.add(user.id());
                }
            }
        }
        return found;
    }
}
