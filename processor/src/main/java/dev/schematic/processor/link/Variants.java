package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Exposure;
import dev.schematic.processor.model.Property;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Acts on each property's {@link Exposure}. A declaration itself comes to describe responses. It gets an {@code Input}
 * variant where requests differ, and a variant for each view.
 */
final class Variants {
    private static final Projection RESPONSES =
            new Projection("", property -> property.exposure().inResponses(), Set.of());

    private final UseGraph graph;
    private final Map<String, List<Declaration.OfType>> variantsByUnit = new HashMap<>();

    private Variants(List<Unit> units) {
        graph = new UseGraph(units);
    }

    static List<Unit> declare(List<Unit> units, Diagnostics diagnostics) {
        Map<String, Exposure.View> views = new TreeMap<>();
        boolean oneWay = false;
        for (Unit unit : units) {
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    for (Property property : UseGraph.propertiesOf(typed)) {
                        oneWay |= isOneWay(property);
                        for (Exposure.View view : viewsOf(property)) {
                            views.put(view.id(), view);
                        }
                    }
                }
            }
        }
        if (!oneWay && views.isEmpty()) {
            return units;
        }
        Variants variants = new Variants(units);
        variants.deriveInputs();
        views.values().forEach(variants::deriveView);
        return units.stream().map(unit -> variants.addTo(unit, diagnostics)).toList();
    }

    private static boolean isOneWay(Property property) {
        return !property.exposure().inRequests() || !property.exposure().inResponses();
    }

    private static List<Exposure.View> viewsOf(Property property) {
        return Objects.requireNonNullElse(property.exposure().views(), List.of());
    }

    private void deriveInputs() {
        Set<DeclarationId> differing = graph.withUsers(graph.having(Variants::isOneWay), user -> true);
        derive(new Projection("Input", property -> property.exposure().inRequests(), differing), differing);
    }

    private void deriveView(Exposure.View view) {
        Set<DeclarationId> naming = graph.having(property ->
                viewsOf(property).stream().anyMatch(named -> named.id().equals(view.id())));
        Set<DeclarationId> roots = graph.withUsers(naming, user -> user.type() instanceof Type.Union);
        Set<DeclarationId> affected =
                graph.withUsers(graph.having(property -> !property.exposure().isShownIn(view)), user -> true);
        affected.addAll(roots);
        derive(
                new Projection(
                        view.name(),
                        property -> property.exposure().inResponses()
                                && property.exposure().isShownIn(view),
                        affected),
                roots);
    }

    /** Makes the variants of the roots, and those that they need. */
    private void derive(Projection projection, Set<DeclarationId> roots) {
        Set<DeclarationId> seen = new HashSet<>(roots);
        Deque<DeclarationId> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Declaration.OfType whole = requireNonNull(graph.get(pending.poll()));
            variantsByUnit
                    .computeIfAbsent(whole.id().unit(), unit -> new ArrayList<>())
                    .add(projection.apply(whole));
            for (DeclarationId used : TypeTree.references(projection.filter(whole.type()))) {
                if (projection.affected().contains(used) && seen.add(used)) {
                    pending.add(used);
                }
            }
        }
    }

    private Unit addTo(Unit unit, Diagnostics diagnostics) {
        Map<DeclarationId, Declaration> declarations = new LinkedHashMap<>();
        for (Declaration declaration : unit.declarations()) {
            declarations.put(
                    declaration.id(),
                    declaration instanceof Declaration.OfType typed ? RESPONSES.apply(typed) : declaration);
        }
        for (Declaration.OfType variant : variantsByUnit.getOrDefault(unit.id(), List.of())) {
            if (declarations.putIfAbsent(variant.id(), variant) != null) {
                diagnostics.error(
                        Tag.NAME_CLASH,
                        unit.origin(),
                        unit.name().simple() + " needs the name " + unit.name().simple()
                                + variant.id().part()
                                + " twice, for its subsets, views or input type. Rename the subset or the view.");
            }
        }
        return unit.withDeclarations(List.copyOf(declarations.values()));
    }
}
