package dev.schematic.processor.link;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.ViewMembership;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Acts on each property's {@link ViewMembership}: a declaration gets a variant for each view, and each endpoint gets the
 * variants that fit it.
 */
final class ViewVariants {

    private final UseGraph graph;
    private final PropertyViews exposures;
    private final Map<String, List<Declaration.OfType>> variantsByUnit = new HashMap<>();

    private final Map<String, ViewProjection> projections = new HashMap<>();
    private final IdentityHashMap<ViewProjection, Set<DeclarationId>> derived = new IdentityHashMap<>();
    private final Set<DeclarationId> inputs;

    private ViewVariants(List<Unit> units, Set<DeclarationId> inputs, PropertyViews exposures) {
        this.exposures = exposures;
        graph = new UseGraph(units);
        this.inputs = inputs;
    }

    /** @param inputs the declarations that are for requests */
    static List<Unit> declare(List<Unit> units, Set<DeclarationId> inputs, Diagnostics diagnostics) {
        PropertyViews exposures = new PropertyViews(units);
        if (exposures.views().isEmpty() && units.stream().noneMatch(Payloads::hasViews)) {
            return units;
        }
        ViewVariants variants = new ViewVariants(units, inputs, exposures);
        exposures.views().forEach(variants::deriveView);
        List<Unit> projected = units.stream()
                .map(unit ->
                        Payloads.hasViews(unit) ? Payloads.rewrite(unit, variants::project, variants::project) : unit)
                .toList();
        return projected.stream().map(unit -> variants.addTo(unit, diagnostics)).toList();
    }

    private Payload project(Payload payload) {
        ViewMembership.View view = payload.view();
        if (view == null) {
            return payload;
        }
        ViewProjection projection = deriveView(view);
        List<DeclarationId> used = new ArrayList<>();
        Type projected = projection.apply(payload.type(), used);
        derive(projection, used);
        return Payload.of(projected);
    }

    /** The view's name goes before {@code Input}. */
    private String partOf(DeclarationId id, String view) {
        String part = id.part();
        return inputs.contains(id)
                ? part.substring(0, part.length() - RequestTypes.INPUT.length()) + view + RequestTypes.INPUT
                : part + view;
    }

    private ViewProjection deriveView(ViewMembership.View view) {
        ViewProjection projection = projections.get(view.id());
        if (projection == null) {
            Set<DeclarationId> roots =
                    graph.withUsers(exposures.naming(view), user -> user.type() instanceof Type.Union);
            roots.removeAll(inputs);
            Set<DeclarationId> affected = hiding(view);
            affected.addAll(roots);
            String name = nameOf(view);
            projection = new ViewProjection(view, affected, id -> partOf(id, name));
            projections.put(view.id(), projection);
            derive(projection, roots);
        }
        return projection;
    }

    private String nameOf(ViewMembership.View view) {
        boolean taken = view.name().equals("Input")
                || exposures.views().stream()
                        .anyMatch(other ->
                                other.name().equals(view.name()) && !other.id().equals(view.id()));
        return taken ? view.longName() : view.name();
    }

    /** The declarations in which the view hides something, at any depth. */
    private Set<DeclarationId> hiding(ViewMembership.View view) {
        return graph.withUsers(exposures.hiddenBy(view), user -> true);
    }

    /** Makes the variants that the roots have, and those that they need, unless that has been done. */
    private void derive(ViewProjection projection, Collection<DeclarationId> roots) {
        Set<DeclarationId> seen = derived.computeIfAbsent(projection, absent -> new HashSet<>());
        Deque<DeclarationId> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            DeclarationId id = pending.poll();
            if (projection.affects(id) && seen.add(id)) {
                Declaration.OfType whole = requireNonNull(graph.get(id));
                variantsByUnit
                        .computeIfAbsent(id.unit(), unit -> new ArrayList<>())
                        .add(projection.apply(whole, pending));
            }
        }
    }

    private Unit addTo(Unit unit, Diagnostics diagnostics) {
        if (!variantsByUnit.containsKey(unit.id())) {
            return unit;
        }
        Map<DeclarationId, Declaration> declarations = new LinkedHashMap<>();
        for (Declaration declaration : unit.declarations()) {
            declarations.put(declaration.id(), declaration);
        }
        for (Declaration.OfType variant : variantsByUnit.get(unit.id())) {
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
