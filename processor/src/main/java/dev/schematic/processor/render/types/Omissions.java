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
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which objects of a unit are written through another. A class with many relations has a variant for each, so
 * spelling them all out would grow with the square of their number.
 */
public final class Omissions {

    /** A few variants read better spelt out. */
    private static final int FEWEST_VARIANTS = 5;

    /** So does a small one, unless it is the same as another. */
    private static final int FEWEST_PROPERTIES = 3;

    /** Bounds the search where the rule refuses most of a class's many variants. */
    private static final int MOST_BASES_OF_A_SIZE = 8;

    /** What the format can write. */
    private final BiPredicate<Declaration.OfType, Omission> rule;

    private final Map<DeclarationId, Omission> found = new HashMap<>();

    /** The largest first. */
    private final List<Declaration.OfType> bases = new ArrayList<>();

    private Omissions(BiPredicate<Declaration.OfType, Omission> rule) {
        this.rule = rule;
    }

    /** The declarations of the unit that are worth writing through one that is at least as large. */
    public static Map<DeclarationId, Omission> findIn(Unit unit) {
        return new Omissions((variant, omission) -> true).cutDown(unit).found;
    }

    /** Those that the rule allows. Where it keeps a small object from being cut from a large, that may add to it. */
    public static Map<DeclarationId, Omission> findIn(Unit unit, BiPredicate<Declaration.OfType, Omission> rule) {
        return new Omissions(rule).cutDown(unit).buildUp().found;
    }

    /** Whether the declaration is an object so small that its base, if it has one, is the same as it. */
    public static boolean isSmall(Declaration declaration) {
        return declaration.type() instanceof Type.Shape shape
                && shape.properties().size() < FEWEST_PROPERTIES;
    }

    private Omissions cutDown(Unit unit) {
        if (unit.declarations().size() < FEWEST_VARIANTS) {
            return this;
        }
        List<Declaration.OfType> objects = new ArrayList<>();
        for (Declaration.OfType typed : unit.types()) {
            if (typed.parameters().isEmpty()
                    && typed.type() instanceof Type.Shape shape
                    && shape.rest() == null
                    && !shape.properties().isEmpty()) {
                objects.add(typed);
            }
        }
        objects.sort(Comparator.comparingInt(Omissions::sizeOf)
                .reversed()
                .thenComparingInt(object -> object.id().part().length()));
        objects.forEach(this::cutDown);
        return this;
    }

    private void cutDown(Declaration.OfType object) {
        int size = sizeOf(object);
        // It has to save half.
        int longest = isSmall(object) ? 0 : size * Omission.SPELT_OUT / 2;
        Omission best = object.id().isMain() ? null : shortest(object, bases, longest);
        if (best != null) {
            found.put(object.id(), best);
        }
        // A form of a whole class, such as its unvalidated input, has variants of its own. Chains end with those.
        boolean isForm = best != null
                && !best.added().isEmpty()
                && sizeOf(best.base()) == size
                && best.dropped().isEmpty()
                && !found.containsKey(best.base().id());
        int earlier = bases.size() - MOST_BASES_OF_A_SIZE;
        if ((best == null || isForm) && (earlier < 0 || sizeOf(bases.get(earlier)) > size)) {
            bases.add(object);
        }
    }

    /** From the smallest up, each object that is still spelt out tries the smaller ones that stay so. */
    private Omissions buildUp() {
        List<Declaration.OfType> spelt = new ArrayList<>();
        for (int i = bases.size() - 1; i >= 0; i--) {
            Declaration.OfType object = bases.get(i);
            if (found.containsKey(object.id())) {
                continue;
            }
            Omission best = shortest(object, spelt, (sizeOf(object) - FEWEST_PROPERTIES) * Omission.SPELT_OUT);
            if (best == null) {
                spelt.add(object);
            } else {
                found.put(object.id(), best);
            }
        }
        return this;
    }

    private @Nullable Omission shortest(Declaration.OfType object, List<Declaration.OfType> candidates, int longest) {
        Omission best = null;
        for (Declaration.OfType base : candidates) {
            Omission candidate = from(base, propertiesOf(object), best == null ? longest : best.length() - 1);
            if (candidate != null && rule.test(object, candidate)) {
                best = candidate;
            }
        }
        return best;
    }

    private static @Nullable Omission from(Declaration.OfType base, List<Property> wanted, int longest) {
        List<Property> offered = propertiesOf(base);
        if (offered.size() - wanted.size() > longest) {
            return null;
        }
        List<Property> omitted = new ArrayList<>();
        List<Property> added = new ArrayList<>();
        boolean hasNew = false;
        boolean reordered = false;
        int next = 0;
        for (Property property : wanted) {
            int match = positionOf(property.name(), offered, next);
            if (match < 0) {
                added.add(property);
                hasNew = true;
            } else if (match < next) {
                return null;
            } else {
                reordered |= hasNew;
                for (; next < match; next++) {
                    omitted.add(offered.get(next));
                }
                next = match + 1;
                if (!areWrittenAlike(offered.get(match), property)) {
                    omitted.add(offered.get(match));
                    added.add(property);
                }
            }
            if (omitted.size() + Omission.SPELT_OUT * added.size() > longest) {
                return null;
            }
        }
        omitted.addAll(offered.subList(next, offered.size()));
        Omission omission = new Omission(base, omitted, added);
        // New properties come last. One may lose its place, for the variants of a class that is never declared whole.
        boolean isSibling = offered.size() >= wanted.size() && added.size() == 1 && omission.length() <= wanted.size();
        return (!reordered || isSibling) && omission.length() <= longest ? omission : null;
    }

    /** Variants keep their properties' order, so the search mostly ends where it starts. It gives -1 for none. */
    private static int positionOf(String name, List<Property> properties, int start) {
        for (int step = 0; step < properties.size(); step++) {
            int position = (start + step) % properties.size();
            if (properties.get(position).name().equals(name)) {
                return position;
            }
        }
        return -1;
    }

    private static List<Property> propertiesOf(Declaration.OfType object) {
        return ((Type.Shape) object.type()).properties();
    }

    private static int sizeOf(Declaration.OfType object) {
        return propertiesOf(object).size();
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areWrittenAlike(Property one, Property other) {
        // Variants share most of their properties, which makes the first test quick.
        return one == other
                || (one.optional() == other.optional()
                        && one.type().equals(other.type())
                        && one.doc().equals(other.doc())
                        && one.constraints().equals(other.constraints()));
    }
}
