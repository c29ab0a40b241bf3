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
 * @param added what the base lacks: where the whole class is not declared, its variants are written through each other
 */
public record Omission(Declaration.OfType base, List<Property> omitted, List<Property> added) {
    /** A few variants, or small ones, read better spelt out. */
    private static final int FEWEST_VARIANTS = 5;

    private static final int FEWEST_PROPERTIES = 3;
    private static final int MOST_ADDED = 1;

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

    /** The shortest way to write the properties through one of the bases. */
    private static @Nullable Omission fromAny(List<Declaration.OfType> bases, List<Property> wanted) {
        Omission best = null;
        for (Declaration.OfType base : bases) {
            Omission candidate = from(base, wanted);
            if (candidate != null && (best == null || candidate.length() < best.length())) {
                best = candidate;
            }
        }
        return best;
    }

    private static @Nullable Omission from(Declaration.OfType base, List<Property> wanted) {
        List<Property> offered = propertiesOf(base);
        List<Property> omitted = new ArrayList<>();
        List<Property> added = new ArrayList<>();
        int next = 0;
        for (Property property : wanted) {
            int match = next;
            while (match < offered.size() && !areWrittenAlike(offered.get(match), property)) {
                match++;
            }
            if (match < offered.size()) {
                omitted.addAll(offered.subList(next, match));
                next = match + 1;
            } else if (added.size() < MOST_ADDED) {
                added.add(property);
            } else {
                return null;
            }
        }
        omitted.addAll(offered.subList(next, offered.size()));
        Omission omission = new Omission(base, omitted, added);
        return omission.length() <= wanted.size() ? omission : null;
    }

    /** In properties that are spelt out, roughly. */
    private int length() {
        return omitted.size() + 4 * added.size();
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
