package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The shapes that one object can have, built up property by property. There is more than one where a property decides
 * what stands beside it, as with an external type id.
 */
final class Alternatives {
    /** Past this, a property's choices are no longer told apart. */
    private static final int MOST_SHAPES = 64;

    private List<Map<String, Property>> shapes = List.of(new LinkedHashMap<>());
    private final List<Type> rests = new ArrayList<>();

    void add(Property property) {
        for (Map<String, Property> shape : shapes) {
            // Of two entries with one name, JSON.parse keeps the later; but which is later is not worth relying on.
            shape.merge(property.name(), property, (a, b) -> either(a, b).withOptional(a.optional() && b.optional()));
        }
    }

    /** Adds one of the choices to each shape so far. */
    void add(List<Type.Shape> choices) {
        for (Type.Shape choice : choices) {
            if (choice.rest() != null) {
                rests.add(choice.rest());
            }
        }
        if (choices.size() == 1 || choices.size() * shapes.size() > MOST_SHAPES) {
            (choices.size() == 1 ? choices.get(0).properties() : merge(choices)).forEach(this::add);
            return;
        }
        List<Map<String, Property>> before = shapes;
        List<Map<String, Property>> combined = new ArrayList<>();
        for (Type.Shape choice : choices) {
            shapes = before.stream()
                    .<Map<String, Property>>map(LinkedHashMap::new)
                    .toList();
            choice.properties().forEach(this::add);
            combined.addAll(shapes);
        }
        shapes = combined;
    }

    Type toType() {
        Type rest = rests.isEmpty() ? null : TypeUnions.of(rests);
        List<Type> types = new ArrayList<>();
        for (Map<String, Property> shape : shapes) {
            types.add(new Type.Shape(List.copyOf(shape.values()), rest));
        }
        return TypeUnions.of(types);
    }

    /** In a request, validation may still demand them. */
    static Type.Shape allOptional(Type.Shape shape) {
        return mapProperties(
                shape,
                property -> property.handling().isRead()
                        ? property.withOptional(true).withConstraints(property.constraints())
                        : property.withOptional(true));
    }

    static Type.Shape mapProperties(Type.Shape shape, UnaryOperator<Property> change) {
        return new Type.Shape(shape.properties().stream().map(change).toList(), shape.rest());
    }

    private static Collection<Property> merge(List<Type.Shape> choices) {
        Map<String, Property> merged = new LinkedHashMap<>();
        for (Type.Shape choice : choices) {
            for (Property property : choice.properties()) {
                boolean inAll = choices.stream().allMatch(other -> other.property(property.name()) != null);
                merged.merge(
                        property.name(), property.withOptional(property.optional() || !inAll), Alternatives::either);
            }
        }
        return merged.values();
    }

    private static Property either(Property a, Property b) {
        List<Constraint> common = new ArrayList<>(a.constraints());
        common.retainAll(b.constraints());
        return a.withConstraints(common)
                .withType(TypeUnions.either(a.type(), b.type()))
                .withOptional(a.optional() || b.optional());
    }
}
