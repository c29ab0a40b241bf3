package dev.schematic.processor.render.zod;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.types.Omissions;
import dev.schematic.processor.render.types.ReferenceCycles;
import java.util.List;

/** When a schema may be made from another. The base comes into every bundle that holds its variant. */
record ZodOmissions(Model model, ReferenceCycles cycles) {
    boolean allows(Declaration.OfType variant, Omission omission) {
        // A schema treats unknown keys as its base does.
        return model.isSent(variant.id()) == model.isSent(omission.base().id())
                && bringsLittle(variant, omission)
                && !Lists.any(((Type.Shape) omission.base().type()).properties(), ZodOmissions::isInherited)
                && !Lists.any(omission.added(), ZodOmissions::isInherited);
    }

    /** Beyond what the variant reaches, the base may bring only small objects that lead nowhere. */
    private boolean bringsLittle(Declaration.OfType variant, Omission omission) {
        List<DeclarationId> brought =
                Lists.filter(TypeTree.references(new Type.Shape(omission.omitted())), id -> !isSmallLeaf(id));
        List<DeclarationId> reached = brought.isEmpty() ? List.of() : TypeTree.references(variant.type());
        return Lists.all(brought, id -> Lists.any(reached, other -> cycles.leadToEachOther(other, id)));
    }

    private boolean isSmallLeaf(DeclarationId id) {
        Declaration declaration = model.declaration(id);
        return Omissions.isSmall(declaration)
                && TypeTree.references(declaration.type()).isEmpty();
    }

    /** Whether every object seems to have this property, which the types of Zod's masks cannot cope with. */
    private static boolean isInherited(Property property) {
        return Identifiers.INHERITED.contains(property.name())
                || property.name().equals("__proto__");
    }
}
