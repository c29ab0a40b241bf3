package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.types.Declarations;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * TypeScript resolves the arguments of an alias at once, so it refuses {@code type Tree = Many<Tree>}, though it takes
 * {@code type Tree = Array<Tree>}. This spells out the generic alias in such a cycle.
 */
record AliasCycles(Model model, DeclarationId subject, Set<DeclarationId> expanding) {
    static Declaration.OfType unroll(Declaration.OfType alias, Model model) {
        return alias.withType(new AliasCycles(model, alias.id(), new HashSet<>()).unroll(alias.type()));
    }

    private Type unroll(Type type) {
        if (type instanceof Type.Named named && !named.id().equals(subject)) {
            Declaration used = model.declaration(named.id());
            if (Declarations.isAlias(used) && leadBack(named.arguments()) && expanding.add(named.id())) {
                Type expanded = unroll(Declarations.typeOf(used, named.arguments()));
                expanding.remove(named.id());
                return expanded;
            }
        } else if (type instanceof Type.OrNull || type instanceof Type.Union) {
            return TypeTree.mapChildren(type, this::unroll);
        }
        return type;
    }

    /** Whether the types use the subject, directly or through other aliases. */
    private boolean leadBack(List<Type> types) {
        Set<DeclarationId> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty() && !seen.contains(subject)) {
            for (DeclarationId used : TypeTree.references(pending.poll())) {
                if (Declarations.isAlias(model.declaration(used)) && seen.add(used)) {
                    pending.add(Declarations.typeOf(model.declaration(used)));
                }
            }
        }
        return seen.contains(subject);
    }
}
