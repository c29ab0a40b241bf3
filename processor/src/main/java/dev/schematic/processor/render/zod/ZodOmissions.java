package dev.schematic.processor.render.zod;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.render.types.Omission;
import dev.schematic.processor.render.types.Omissions;
import dev.schematic.processor.render.types.ReferenceCycles;
import java.util.List;

/** When a schema may be made from another. The base comes into every bundle that holds its variant. */
final class ZodOmissions implements Omissions.Rule {
    private final Model model;
    private final ReferenceCycles cycles;

    ZodOmissions(Model model) {
        this.model = model;
        cycles = new ReferenceCycles(model);
    }

    @Override
    public boolean allows(Declaration.OfType variant, Omission omission) {
        // A schema treats unknown keys as its base does.
        return model.isSent(variant.id()) == model.isSent(omission.base().id())
                && bringsLittle(variant, omission)
                && !hasInherited(((Type.Shape) omission.base().type()).properties())
                && !hasInherited(omission.added());
    }

    /** Beyond what the variant reaches, the base may bring only small objects that lead nowhere. */
    private boolean bringsLittle(Declaration.OfType variant, Omission omission) {
        List<DeclarationId> reached = null;
        for (DeclarationId used : TypeTree.references(new Type.Shape(omission.omitted()))) {
            if (!isSmallLeaf(model.declaration(used))) {
                reached = reached == null ? TypeTree.references(variant.type()) : reached;
                if (!isInCycleWithAny(used, reached)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isInCycleWithAny(DeclarationId id, List<DeclarationId> others) {
        for (DeclarationId other : others) {
            if (cycles.leadToEachOther(other, id)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSmallLeaf(Declaration declaration) {
        return Omissions.isSmall(declaration)
                && TypeTree.references(((Declaration.OfType) declaration).type())
                        .isEmpty();
    }

    private static boolean hasInherited(List<Property> properties) {
        for (Property property : properties) {
            if (ZodSyntax.isInherited(property.name())) {
                return true;
            }
        }
        return false;
    }
}
