package dev.schematic.processor.link;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Adding an exception handler should rename no type that results and requests use. */
final class FailureTypes {
    private FailureTypes() {}

    /** The ids of the units that only the bodies of failures lead to. */
    static Set<String> among(List<Unit> units) {
        Map<String, Unit> unreached = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>();
        for (Unit unit : units) {
            unreached.put(unit.id(), unit);
            if (unit.name().claim() != UnitName.Claim.REACHED) {
                pending.add(unit.id());
            }
        }

        visit(pending, unreached);
        for (Unit unit : units) {
            endpointsOf(unit)
                    .flatMap(endpoint -> endpoint.failures().stream())
                    .forEach(failure -> addUsed(failure.body().payload().type(), pending));
        }
        Set<String> inFailures = new HashSet<>(unreached.keySet());
        visit(pending, unreached);
        inFailures.removeAll(unreached.keySet());
        return inFailures;
    }

    private static void visit(Deque<String> pending, Map<String, Unit> unreached) {
        while (!pending.isEmpty()) {
            Unit unit = unreached.remove(pending.poll());
            if (unit == null) {
                continue;
            }
            for (Declaration declaration : unit.declarations()) {
                if (declaration instanceof Declaration.OfType typed) {
                    addUsed(typed.type(), pending);
                }
            }
            endpointsOf(unit).forEach(endpoint -> {
                addUsed(endpoint.responseBody().payload().type(), pending);
                QueryObject.withAllFields(endpoint.parameters())
                        .forEach(parameter -> addUsed(parameter.payload().type(), pending));
            });
        }
    }

    private static Stream<Endpoint> endpointsOf(Unit unit) {
        return unit.controller() == null ? Stream.empty() : unit.controller().endpoints().stream();
    }

    private static void addUsed(Type type, Deque<String> pending) {
        TypeTree.references(type).forEach(id -> pending.add(id.unit()));
    }
}
