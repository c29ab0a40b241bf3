package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Knows which types accept null, also through the aliases and enums that they name. The types have no generics. */
public final class Nullability {
    private final Set<DeclarationId> nullable = new HashSet<>();

    public Nullability(Collection<List<Declaration>> declarations) {
        Map<DeclarationId, List<DeclarationId>> aliasesOf = new HashMap<>();
        Deque<DeclarationId> found = new ArrayDeque<>();
        for (List<Declaration> group : declarations) {
            for (Declaration declaration : group) {
                if (declaration instanceof Declaration.OfType typed) {
                    recordAliases(typed.type(), typed.id(), aliasesOf);
                }
                if (spellsNull(declaration)) {
                    found.add(declaration.id());
                }
            }
        }
        while (!found.isEmpty()) {
            DeclarationId id = found.poll();
            if (nullable.add(id)) {
                found.addAll(aliasesOf.getOrDefault(id, List.of()));
            }
        }
    }

    public boolean acceptsNull(Type type) {
        if (type instanceof Type.Named named) {
            return nullable.contains(named.id());
        } else if (type instanceof Type.Union union) {
            for (Type member : union.members()) {
                if (acceptsNull(member)) {
                    return true;
                }
            }
        } else if (type instanceof Type.InlineEnum inline) {
            return hasNull(inline.values());
        }
        return type.includesNull();
    }

    private boolean spellsNull(Declaration declaration) {
        if (declaration instanceof Declaration.OfType typed) {
            return acceptsNull(typed.type());
        }
        return hasNull(Enums.values((Declaration.OfEnum) declaration));
    }

    private static boolean hasNull(List<Value> values) {
        for (Value value : values) {
            if (value instanceof Value.Null) {
                return true;
            }
        }
        return false;
    }

    private static void recordAliases(
            Type type, DeclarationId alias, Map<DeclarationId, List<DeclarationId>> aliasesOf) {
        if (type instanceof Type.Named named) {
            aliasesOf.computeIfAbsent(named.id(), id -> new ArrayList<>()).add(alias);
        } else if (type instanceof Type.Union union) {
            for (Type member : union.members()) {
                recordAliases(member, alias, aliasesOf);
            }
        }
    }
}
