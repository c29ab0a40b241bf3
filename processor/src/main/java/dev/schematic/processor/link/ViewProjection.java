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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** One view: the properties that it keeps, all the way down. */
final class ViewProjection {
    private final ViewMembership.View view;
    private final Set<DeclarationId> affected;
    private final Function<DeclarationId, String> partOf;
    private final Map<DeclarationId, DeclarationId> variants = new HashMap<>();

    /**
     * @param affected the declarations that have a variant for it
     * @param partOf the part that names the variant of a declaration
     */
    ViewProjection(ViewMembership.View view, Set<DeclarationId> affected, Function<DeclarationId, String> partOf) {
        this.view = view;
        this.affected = affected;
        this.partOf = partOf;
    }

    boolean affects(DeclarationId id) {
        return affected.contains(id);
    }

    /** @param used gets the whole declarations that are behind those that the result refers to, in order */
    Declaration.OfType apply(Declaration.OfType declaration, Collection<DeclarationId> used) {
        return declaration
                .withId(variantOf(declaration.id()))
                .withType(apply(declaration.type(), used))
                .withRead(null);
    }

    Type apply(Type type, Collection<DeclarationId> used) {
        if (type instanceof Scalar) {
            return type;
        } else if (type instanceof Type.Named named) {
            used.add(named.id());
            Type applied = inside(named, used);
            return affects(named.id()) ? new Type.Named(variantOf(named.id()), TypeTree.children(applied)) : applied;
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
        DeclarationId variant = variants.get(id);
        if (variant == null) {
            variant = affects(id) ? new DeclarationId(id.unit(), partOf.apply(id)) : id;
            variants.put(id, variant);
        }
        return variant;
    }
}
