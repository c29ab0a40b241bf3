package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.Collection;
import java.util.List;

/** Knows which types accept null, also through the aliases and enums that they name. The types have no generics. */
public final class Nullability {
    private final InheritedFacts<Boolean> nullable = new InheritedFacts<>();

    public Nullability(Collection<List<Declaration>> declarations) {
        for (List<Declaration> group : declarations) {
            for (Declaration declaration : group) {
                if (declaration instanceof Declaration.OfType typed) {
                    nullable.add(typed.id(), List.of(spellsNull(typed.type())), aliasesIn(typed.type()));
                } else {
                    nullable.add(
                            declaration.id(),
                            List.of(hasNull(Enums.values((Declaration.OfEnum) declaration))),
                            List.of());
                }
            }
        }
    }

    public boolean acceptsNull(Type type) {
        return spellsNull(type) || aliasesIn(type).stream().anyMatch(id -> nullable.has(id, true));
    }

    private static boolean spellsNull(Type type) {
        if (type instanceof Type.Union union && union.members().stream().anyMatch(Nullability::spellsNull)) {
            return true;
        } else if (type instanceof Type.InlineEnum inline) {
            return hasNull(inline.values());
        }
        return type.includesNull();
    }

    private static boolean hasNull(List<Value> values) {
        for (Value value : values) {
            if (value instanceof Value.Null) {
                return true;
            }
        }
        return false;
    }

    private static List<DeclarationId> aliasesIn(Type type) {
        if (type instanceof Type.Union union) {
            return union.members().stream()
                    .flatMap(member -> aliasesIn(member).stream())
                    .toList();
        }
        return type instanceof Type.Named named ? List.of(named.id()) : List.of();
    }
}
