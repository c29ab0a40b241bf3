package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Hints;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.RequestHandling;
import dev.schematic.processor.model.Subset;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.ViewMembership;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares each subset, just before the declaration that it is cut from. */
final class Subsets {
    private Subsets() {}

    static List<Unit> declare(List<Unit> units, Diagnostics diagnostics) {
        return units.stream()
                .map(unit -> unit.subsets().isEmpty() ? unit : declare(unit, diagnostics))
                .toList();
    }

    private static Unit declare(Unit unit, Diagnostics diagnostics) {
        if (!(baseOf(unit) instanceof Declaration.OfType main && main.type() instanceof Type.Shape whole)) {
            diagnostics.error(
                    Tag.INVALID_SUBSET,
                    unit.subsets().get(0).origin(),
                    unit.name().simple()
                            + " is not written as one object with properties, so it cannot have subsets. Remove them, or put them on a type that is.");
            return unit;
        }
        List<Declaration> declarations = new ArrayList<>(unit.declarations());
        int position = declarations.indexOf(main);
        for (Subset subset : unit.subsets()) {
            DeclarationId id = new DeclarationId(unit.id(), subset.name());
            if (declarations.stream().anyMatch(other -> other.id().equals(id))) {
                diagnostics.error(
                        Tag.INVALID_SUBSET,
                        subset.origin(),
                        unit.name().simple() + " already has a subset or shape named \"" + subset.name()
                                + "\". Give this one another name.");
                continue;
            }
            Type.Shape shape = cut(unit, whole, main.inRequests(), subset, diagnostics);
            declarations.add(
                    position++,
                    new Declaration.OfType(id, main.parameters(), shape, Doc.NONE, subset.origin())
                            .withRead(main.read() == null ? null : shape));
        }
        return unit.withDeclarations(declarations);
    }

    /** Where subclasses are written otherwise, the class itself is the part {@code Base}. */
    private static @Nullable Declaration baseOf(Unit unit) {
        boolean union = unit.main() instanceof Declaration.OfType main && main.type() instanceof Type.Union;
        return !union
                ? unit.main()
                : unit.declarations().stream()
                        .filter(declaration -> declaration.id().part().equals("Base"))
                        .findFirst()
                        .orElse(null);
    }

    /** A property that only requests have. It is required, like the others, unless it may be null. */
    private static Property asSent(Property property) {
        Property checked = ValidatedProperties.property(property, ValidatedProperties.BY_DEFAULT);
        return checked.withOptional(checked.optional() && checked.type() instanceof Type.OrNull)
                .withHandling(RequestHandling.NONE);
    }

    private static Type.Shape cut(Unit unit, Type.Shape whole, Type read, Subset subset, Diagnostics diagnostics) {
        List<Property> properties = new ArrayList<>();
        for (String attribute : new LinkedHashSet<>(subset.attributes())) {
            Property property = whole.property(attribute);
            if (property == null && read instanceof Type.Shape request) {
                property = request.property(attribute);
                property = property == null ? null : asSent(property);
            }
            if (property == null) {
                List<String> names =
                        whole.properties().stream().map(Property::name).toList();
                diagnostics.error(
                        Tag.UNKNOWN_ATTRIBUTE,
                        subset.origin(),
                        "The subset \"" + subset.name() + "\" names \"" + attribute + "\", which "
                                + unit.name().simple() + " does not have. "
                                + Hints.choose(attribute, names));
                continue;
            }
            properties.add(override(inGroups(property, subset.groups()), subset));
        }
        return new Type.Shape(properties);
    }

    private static Property override(Property property, Subset subset) {
        Boolean nullable = subset.nullable().get(property.name());
        Boolean optional = subset.optional().get(property.name());
        Property stated = nullable == null ? property : property.withStatedNull(nullable);
        return (optional == null ? stated : stated.withOptional(optional)).withMembership(ViewMembership.ALWAYS);
    }

    /** The constraints of these groups take the place of the default ones. */
    private static Property inGroups(Property property, Set<String> groups) {
        if (groups.isEmpty()) {
            return property;
        }
        return property.withConstraints(property.constraints().stream()
                .filter(constraint -> !Collections.disjoint(constraint.groups(), groups))
                .map(constraint -> constraint.withGroups(Set.of(Constraint.DEFAULT_GROUP)))
                .toList());
    }
}
