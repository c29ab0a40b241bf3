package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object that is another of its unit without some properties. A class with many relations has a variant for each, so
 * spelling them all out would grow with the square of their number.
 *
 * @param base is itself spelt out
 */
public record Omission(Declaration.OfType base, List<Property> omitted) {
    /** A few variants, or small ones, read better spelt out. */
    private static final int FEWEST_VARIANTS = 5;

    private static final int FEWEST_PROPERTIES = 3;

    /** The declarations of the unit that are worth writing in this way. */
    public static Map<DeclarationId, Omission> findIn(Unit unit) {
        if (unit.declarations().size() < FEWEST_VARIANTS) {
            return Map.of();
        }
        List<Declaration.OfType> objects = new ArrayList<>();
        for (Declaration declaration : unit.declarations()) {
            if (declaration instanceof Declaration.OfType typed
                    && typed.parameters().isEmpty()
                    && typed.type() instanceof Type.Shape shape
                    && shape.rest() == null
                    && shape.properties().size() >= FEWEST_PROPERTIES) {
                objects.add(typed);
            }
        }
        objects.sort(Comparator.comparing(
                        (Declaration.OfType object) -> -propertiesOf(object).size())
                .thenComparing(object -> object.id().part().length()));
        Map<DeclarationId, Omission> found = new HashMap<>();
        List<Declaration.OfType> bases = new ArrayList<>();
        for (Declaration.OfType object : objects) {
            Omission omission = object.id().isMain() ? null : fromAny(bases, propertiesOf(object));
            if (omission == null) {
                bases.add(object);
            } else {
                found.put(object.id(), omission);
            }
        }
        return found;
    }

    /** From the base that has the least to omit, of those that are sorted from the largest. */
    private static @Nullable Omission fromAny(List<Declaration.OfType> bases, List<Property> kept) {
        for (int i = bases.size() - 1; i >= 0; i--) {
            List<Property> omitted = new ArrayList<>();
            int matched = 0;
            for (Property property : propertiesOf(bases.get(i))) {
                if (matched < kept.size() && areWrittenAlike(property, kept.get(matched))) {
                    matched++;
                } else {
                    omitted.add(property);
                }
            }
            if (matched == kept.size() && omitted.size() <= matched) {
                return new Omission(bases.get(i), omitted);
            }
        }
        return null;
    }

    private static boolean areWrittenAlike(Property one, Property other) {
        return one.name().equals(other.name())
                && one.optional() == other.optional()
                && one.type().equals(other.type())
                && one.doc().equals(other.doc())
                && one.constraints().equals(other.constraints());
    }

    private static List<Property> propertiesOf(Declaration.OfType object) {
        return ((Type.Shape) object.type()).properties();
    }
}
