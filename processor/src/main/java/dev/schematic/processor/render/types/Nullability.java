package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Knows which types accept null, also through the aliases and enums that they name. The types have no generics. */
public final class Nullability {
    private final InheritedFacts<Boolean> nullable = new InheritedFacts<>();

    public Nullability(Collection<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            List<DeclarationId> aliases = new ArrayList<>();
            boolean spellsNull = spellsNull(declaration.type(), aliases);
            nullable.add(declaration.id(), List.of(spellsNull), aliases);
        }
    }

    public boolean acceptsNull(Type type) {
        List<DeclarationId> aliases = new ArrayList<>();
        return spellsNull(type, aliases) || Lists.any(aliases, id -> nullable.has(id, true));
    }

    /** @param aliases gets what the type names, which may accept null where the type itself does not */
    private static boolean spellsNull(Type type, List<DeclarationId> aliases) {
        if (type instanceof Type.Union union) {
            return Lists.any(union.members(), member -> spellsNull(member, aliases));
        } else if (type instanceof Type.Named named) {
            aliases.add(named.id());
        }
        return type instanceof Type.InlineEnum inline
                ? inline.values().contains(Value.Null.INSTANCE)
                : type.includesNull();
    }
}
