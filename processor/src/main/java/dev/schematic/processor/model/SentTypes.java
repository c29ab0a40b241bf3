package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The types that endpoints answer with. The server checks their constraints only on the way in. */
public final class SentTypes {
    private SentTypes() {}

    /** The declarations that a result or the body of a failure leads to. */
    public static Set<DeclarationId> among(List<Unit> units) {
        Map<DeclarationId, Type> types = new HashMap<>();
        List<DeclarationId> direct = new ArrayList<>();
        for (Unit unit : units) {
            unit.types().forEach(typed -> types.put(typed.id(), typed.type()));
            for (Endpoint endpoint : unit.endpoints()) {
                endpoint.responses().forEach(payload -> direct.addAll(TypeTree.references(payload.type())));
            }
        }
        return Reachable.from(direct, id -> TypeTree.references(types.getOrDefault(id, Scalar.NULL)));
    }

    /** The type without the constraints on its properties. */
    public static Type unconstrained(Type type) {
        return withProperties(type, property -> property.withConstraints(List.of()));
    }

    /** The type without the constraints that rule out a null which it has. */
    static Type showingNulls(Type type) {
        return withProperties(
                type, property -> property.type() instanceof Type.OrNull ? property.withStatedNull(true) : property);
    }

    private static Type withProperties(Type type, UnaryOperator<Property> change) {
        UnaryOperator<List<Property>> all = properties -> properties.stream()
                .map(property -> property.constraints().isEmpty() ? property : change.apply(property))
                .toList();
        return TypeTree.rewrite(type, part -> {
            if (part instanceof Type.Shape shape) {
                return new Type.Shape(all.apply(shape.properties()), shape.rest());
            }
            return part instanceof Type.Tuple tuple ? new Type.Tuple(tuple.elements(), all.apply(tuple.slots())) : part;
        });
    }
}
