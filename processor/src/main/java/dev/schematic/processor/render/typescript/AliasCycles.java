package dev.schematic.processor.render.typescript;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * TypeScript resolves the arguments of an alias at once, so it refuses {@code type Tree = Many<Tree>}, though it takes
 * {@code type Tree = Array<Tree>}. This spells out the generic alias in such a cycle.
 */
final class AliasCycles {
    private final Model model;
    private final DeclarationId subject;
    private final Set<DeclarationId> expanding = new HashSet<>();

    private AliasCycles(Model model, DeclarationId subject) {
        this.model = model;
        this.subject = subject;
    }

    static Declaration.OfType unroll(Declaration.OfType alias, Model model) {
        return alias.withType(new AliasCycles(model, alias.id()).unroll(alias.type()));
    }

    private Type unroll(Type type) {
        if (type instanceof Type.Named named && !named.id().equals(subject)) {
            Declaration.OfType alias = aliasOf(named.id());
            if (alias != null && leadBack(named.arguments()) && expanding.add(named.id())) {
                Map<String, Type> arguments = new HashMap<>();
                for (int i = 0; i < alias.parameters().size(); i++) {
                    arguments.put(alias.parameters().get(i), named.arguments().get(i));
                }
                Type expanded = unroll(TypeTree.substitute(alias.type(), arguments));
                expanding.remove(named.id());
                return expanded;
            }
        } else if (type instanceof Type.OrNull || type instanceof Type.Union) {
            return TypeTree.withChildren(
                    type, TypeTree.children(type).stream().map(this::unroll).toList());
        }
        return type;
    }

    /** Whether the types use the subject, directly or through other aliases. */
    private boolean leadBack(List<Type> types) {
        Set<DeclarationId> seen = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty() && !seen.contains(subject)) {
            for (DeclarationId used : TypeTree.references(pending.poll())) {
                Declaration.OfType alias = aliasOf(used);
                if (alias != null && seen.add(used)) {
                    pending.add(alias.type());
                }
            }
        }
        return seen.contains(subject);
    }

    private Declaration.@Nullable OfType aliasOf(DeclarationId id) {
        return model.declaration(id) instanceof Declaration.OfType typed && !(typed.type() instanceof Type.Shape)
                ? typed
                : null;
    }
}
