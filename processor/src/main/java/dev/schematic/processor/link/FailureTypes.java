package dev.schematic.processor.link;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.TypeTree;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.model.UnitName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adding an exception handler should rename no type that results and requests use. */
final class FailureTypes {
    private FailureTypes() {}

    /** The ids of the units that only the bodies of failures lead to. */
    static Set<String> among(List<Unit> units) {
        Map<String, List<String>> uses = new HashMap<>();
        List<String> selected = new ArrayList<>();
        List<Type> failures = new ArrayList<>();
        for (Unit unit : units) {
            List<Type> used = new ArrayList<>();
            unit.types().forEach(typed -> used.add(typed.type()));
            for (Endpoint endpoint : unit.endpoints()) {
                used.add(endpoint.responseBody().type());
                QueryObject.withAllFields(endpoint.parameters()).forEach(each -> used.add(each.type()));
                endpoint.failures().forEach(each -> failures.add(each.body().type()));
            }
            uses.put(unit.id(), unitsIn(used));
            if (unit.name().claim() != UnitName.Claim.REACHED) {
                selected.add(unit.id());
            }
        }
        Set<String> inFailures = Reachable.from(unitsIn(failures), id -> uses.getOrDefault(id, List.of()));
        inFailures.removeAll(Reachable.<String>from(selected, id -> uses.getOrDefault(id, List.of())));
        return inFailures;
    }

    private static List<String> unitsIn(List<Type> types) {
        return types.stream()
                .flatMap(type -> TypeTree.references(type).stream())
                .map(DeclarationId::unit)
                .toList();
    }
}
