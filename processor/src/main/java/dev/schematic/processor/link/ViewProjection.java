package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.ViewMembership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * One view: the properties that it keeps, all the way down.
 *
 * @param affected the declarations that have a variant for it
 * @param derived those whose variant has been made
 * @param partOf the part that names the variant of a declaration
 */
record ViewProjection(
        ViewMembership.View view,
        Set<DeclarationId> affected,
        Set<DeclarationId> derived,
        Function<DeclarationId, String> partOf) {
    /** @param used gets the whole declarations that are behind those that the result refers to, in order */
    Declaration.OfType apply(Declaration.OfType declaration, Collection<DeclarationId> used) {
        return declaration
                .withId(variantOf(declaration.id()))
                .withType(apply(declaration.type(), used))
                .withRead(null);
    }

    Type apply(Type type, Collection<DeclarationId> used) {
        if (type instanceof Type.Named named) {
            used.add(named.id());
            return new Type.Named(variantOf(named.id()), TypeTree.children(inside(named, used)));
        } else if (type instanceof Type.Shape shape) {
            List<Property> kept = new ArrayList<>(shape.properties().size());
            for (Property property : shape.properties()) {
                if (property.membership().isShownIn(view)) {
                    kept.add(property.withType(apply(property.type(), used)));
                }
            }
            return new Type.Shape(kept, shape.rest() == null ? null : apply(shape.rest(), used));
        }
        return type instanceof Type.Tuple tuple && !tuple.slots().isEmpty()
                ? withNullsForHidden(tuple, used)
                : inside(type, used);
    }

    private Type inside(Type type, Collection<DeclarationId> used) {
        return TypeTree.mapChildren(type, child -> apply(child, used));
    }

    private Type withNullsForHidden(Type.Tuple tuple, Collection<DeclarationId> used) {
        List<Property> slots = new ArrayList<>();
        for (Property slot : tuple.slots()) {
            slots.add(
                    slot.membership().isShownIn(view)
                            ? slot.withType(apply(tuple.elements().get(slots.size()), used))
                            : slot.withConstraints(List.of()).withType(Scalar.NULL));
        }
        return new Type.Tuple(slots.stream().map(Property::type).toList(), slots);
    }

    private DeclarationId variantOf(DeclarationId id) {
        return affected.contains(id) ? new DeclarationId(id.unit(), partOf.apply(id)) : id;
    }
}
