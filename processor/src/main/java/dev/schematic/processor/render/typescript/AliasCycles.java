package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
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
            if (used.isAlias() && leadBack(named.arguments()) && expanding.add(named.id())) {
                Type expanded = unroll(used.typeWith(named.arguments()));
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
        List<DeclarationId> direct = aliasesIn(new Type.Tuple(types));
        return Reachable.from(direct, id -> aliasesIn(model.declaration(id).type()))
                .contains(subject);
    }

    private List<DeclarationId> aliasesIn(Type type) {
        return Lists.filter(
                TypeTree.references(type), id -> model.declaration(id).isAlias());
    }
}
