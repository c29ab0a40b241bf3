package dev.schematic.processor.link;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Parameter;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Acts on each property's {@link ViewMembership}: a declaration gets a variant for each view, and each endpoint gets the
 * variants that fit it.
 */
final class ViewVariants {

    private final UseGraph graph;
    private final PropertyViews exposures;
    private final Map<String, List<Declaration.OfType>> variantsByUnit = new HashMap<>();

    private final Map<String, ViewProjection> projections = new HashMap<>();

    private final Set<DeclarationId> inputs;

    private ViewVariants(List<Unit> units, Set<DeclarationId> inputs, PropertyViews exposures) {
        this.exposures = exposures;
        graph = new UseGraph(units);
        this.inputs = inputs;
    }

    /** @param inputs the declarations that are for requests */
    static List<Unit> declare(List<Unit> units, Set<DeclarationId> inputs, Diagnostics diagnostics) {
        PropertyViews exposures = new PropertyViews(units);
        if (exposures.views().isEmpty() && units.stream().noneMatch(ViewVariants::hasViews)) {
            return units;
        }
        ViewVariants variants = new ViewVariants(units, inputs, exposures);
        exposures.views().forEach(variants::deriveView);
        List<Unit> projected = units.stream()
                .map(unit -> unit.withPayloads(variants::project, variants::project))
                .toList();
        return projected.stream().map(unit -> variants.addTo(unit, diagnostics)).toList();
    }

    private static boolean hasViews(Unit unit) {
        return unit.endpoints().stream()
                .flatMap(each -> Stream.concat(
                        each.responses().stream(), each.parameters().stream().map(Parameter::payload)))
                .anyMatch(payload -> payload.view() != null);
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
            Set<DeclarationId> roots = graph.withUsers(
                    exposures.having(each -> each.names(view)), user -> user.type() instanceof Type.Union);
            roots.removeAll(inputs);
            // The view hides something in these, at some depth.
            Set<DeclarationId> affected =
                    graph.withUsers(exposures.having(each -> !each.isShownIn(view)), user -> true);
            affected.addAll(roots);
            String name = nameOf(view);
            projection = new ViewProjection(view, affected, new HashSet<>(), id -> partOf(id, name));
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

    /** Makes the variants that the roots have, and those that they need, unless that has been done. */
    private void derive(ViewProjection projection, Collection<DeclarationId> roots) {

        Deque<DeclarationId> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            DeclarationId id = pending.poll();
            if (projection.affected().contains(id) && projection.derived().add(id)) {
                Declaration.OfType variant = projection.apply(graph.get(id), pending);
                variantsByUnit
                        .computeIfAbsent(id.unit(), unit -> new ArrayList<>())
                        .add(variant);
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
