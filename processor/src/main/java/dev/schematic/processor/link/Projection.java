package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One view: the properties that it keeps, all the way down.
 * @param partOf the part that names the variant of a declaration
 * @param affected the declarations that have a variant for it
 */
record Projection(Function<DeclarationId, String> partOf, Predicate<Property> keeps, Set<DeclarationId> affected) {
    DeclarationId variantOf(DeclarationId id) {
        return affected.contains(id) ? new DeclarationId(id.unit(), partOf.apply(id)) : id;
    }

    Declaration.OfType apply(Declaration.OfType declaration) {
        return declaration
                .withId(variantOf(declaration.id()))
                .withType(apply(declaration.type()))
                .withRead(null);
    }

    Type apply(Type type) {
        return TypeTree.rewrite(
                filter(type),
                inner -> inner instanceof Type.Named named
                        ? new Type.Named(variantOf(named.id()), named.arguments())
                        : inner);
    }

    /** Drops properties, but still refers to the whole declarations. */
    Type filter(Type type) {
        return TypeTree.rewrite(type, this::filterOne);
    }

    private Type filterOne(Type type) {
        if (type instanceof Type.Shape shape) {
            return new Type.Shape(shape.properties().stream().filter(keeps).toList(), shape.rest());
        } else if (type instanceof Type.Tuple tuple && !tuple.slots().isEmpty()) {
            List<Property> slots = IntStream.range(0, tuple.slots().size())
                    .mapToObj(i -> keeps.test(tuple.slots().get(i))
                            ? tuple.slots().get(i).withType(tuple.elements().get(i))
                            : tuple.slots().get(i).withConstraints(List.of()).withType(Scalar.NULL))
                    .toList();
            return new Type.Tuple(slots.stream().map(Property::type).toList(), slots);
        }
        return type;
    }
}
