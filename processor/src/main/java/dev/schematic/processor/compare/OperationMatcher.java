package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.compare.document.ApiOperation;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the operation of the new document that an old front end's request would reach. */
final class OperationMatcher {
    private final Map<String, List<ApiOperation>> byRoute = new HashMap<>();
    private final Map<String, ApiOperation> byId = new HashMap<>();

    OperationMatcher(List<ApiOperation> operations) {
        for (ApiOperation operation : operations) {
            byRoute.computeIfAbsent(operation.route(), route -> new ArrayList<>())
                    .add(operation);
            byId.putIfAbsent(operation.id(), operation);
        }
    }

    /** Of several on its route, the one whose conditions the request meets, and of those the one that has the most. */
    @Nullable
    ApiOperation reachedBy(ApiOperation request) {
        List<ApiOperation> rivals = byRoute.getOrDefault(request.route(), List.of());
        if (rivals.size() < 2) {
            return rivals.isEmpty() ? null : rivals.get(0);
        }
        return Collections.max(rivals, Comparator.comparing(rival -> rank(request, rival), Arrays::compare));
    }

    /** The operation that has this one's id; or null. */
    @Nullable
    ApiOperation namesakeOf(ApiOperation operation) {
        return operation.id().isEmpty() ? null : byId.get(operation.id());
    }

    /** The same handler, where its path now has a part from the configuration, which version 1 left out; or null. */
    @Nullable
    ApiOperation configuredFrom(ApiOperation operation) {
        ApiOperation namesake = namesakeOf(operation);
        if (namesake == null || !namesake.hasConfiguredPath()) {
            return null;
        }
        String[] was = operation.route().split("[ /]+", -1);
        String[] is = namesake.route().split("[ /]+", -1);
        boolean endsAlike = was.length == 2 || was[was.length - 1].equals(is[is.length - 1]);
        return was[0].equals(is[0]) && endsAlike ? namesake : null;
    }

    private static int[] rank(ApiOperation request, ApiOperation rival) {
        int met = 0;
        int unmet = 0;
        for (Map.Entry<String, SchemaCase> place : rival.parameters().entrySet()) {
            SchemaCase sent = request.parametersIn(place.getKey());
            for (String name : place.getValue().properties().keySet()) {
                if (place.getValue().requires(name)) {
                    met += sent.requires(name) ? 1 : 0;
                    unmet += sent.requires(name) ? 0 : 1;
                }
            }
            unmet += UnionMatching.haveOtherIds(sent, place.getValue()) ? 1 : 0;
        }
        unmet += shareAMediaType(request.request(), rival.request()) ? 0 : 1;
        Map<String, ApiOperation.Message> expected = request.responses();
        for (Map.Entry<String, ApiOperation.Message> response : expected.entrySet()) {
            ApiOperation.Message offered = rival.responses().get(response.getKey());
            unmet += offered == null || shareAMediaType(response.getValue(), offered) ? 0 : 1;
        }
        int sameVariables = 0;
        for (int i = 0; i < request.variables().size(); i++) {
            String type = ReportWords.codeOf(request.variables().get(i));
            sameVariables += type.equals(ReportWords.codeOf(rival.variables().get(i))) ? 1 : 0;
        }
        boolean namesake = !request.id().isEmpty() && request.id().equals(rival.id());
        return new int[] {-unmet, sameVariables, namesake ? 1 : 0, met};
    }

    private static boolean shareAMediaType(ApiOperation.Message older, ApiOperation.Message newer) {
        Map<String, WireSchema> before = requireNonNullElse(older.bodies(), Map.of());
        Map<String, WireSchema> now = requireNonNullElse(newer.bodies(), Map.of());
        return before.isEmpty()
                ? now.isEmpty()
                : before.keySet().stream().anyMatch(type -> newer.bodyFor(type) != null);
    }
}
