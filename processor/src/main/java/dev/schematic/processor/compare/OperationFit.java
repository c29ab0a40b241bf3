package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compare.document.ApiOperation;
import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.ParameterConvention;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Whether an operation takes the requests of its older self, and gives only answers that were expected of that. */
final class OperationFit {
    private static final String DEFAULT = "DEFAULT";

    private final PairingGraph graph;
    private final ApiOperation older;
    private final ApiOperation newer;
    private final Pairing requests;
    private final Pairing responses;

    /** @param endpoint the older one's position in its document */
    OperationFit(PairingGraph graph, ApiOperation older, ApiOperation newer, int endpoint) {
        this.graph = graph;
        this.older = older;
        this.newer = newer;
        requests = graph.add(WireDirection.REQUEST, older.node(), newer.node());
        responses = graph.add(WireDirection.RESPONSE, older.node(), newer.node());
        requests.endpoint = endpoint;
        responses.endpoint = endpoint;
    }

    void judge() {
        judgeParameters();
        judgeBody();
        newer.responses().forEach(this::judgeResponse);
        judgeLostSuccesses();
    }

    private void judgeParameters() {
        // They differ in number only where the configuration has filled one in.
        for (int i = 0;
                older.variables().size() == newer.variables().size()
                        && i < older.variables().size();
                i++) {
            WireSchema sent = older.variables().get(i);
            if (!sent.isSameScalarAs(newer.variables().get(i))) {
                requests.need(graph.of(sent, newer.variables().get(i), WireDirection.TEXT));
            }
        }
        for (Map.Entry<String, SchemaCase> place : newer.parameters().entrySet()) {
            requests.need(graph.of(older.parametersIn(place.getKey()), place.getValue(), WireDirection.FORM));
        }
        older.conventions().forEach((key, was) -> {
            ParameterConvention is = newer.conventions().get(key);
            if (is != null && !is.value().equals(was.value())) {
                requests.incompatibilities.add(new Incompatibility(
                        was.parameter().label(),
                        is.code() + " " + is.value(),
                        "was " + was.verb() + " " + ReportWords.code(was.value()) + " and is now " + is.verb() + " "
                                + ReportWords.code(is.value()),
                        is.parameter()));
            }
        });
        older.parameters()
                .forEach((place, sent) -> sent.properties().forEach((name, given) -> {
                    if (!newer.parametersIn(place).properties().containsKey(name)) {
                        judgeMove(name, given);
                    }
                }));
    }

    /** An optional parameter that is now expected in another place does not arrive. */
    private void judgeMove(String name, WireSchema given) {
        newer.parameters()
                .forEach((place, expected) -> expected.properties().forEach((other, wanted) -> {
                    if (other.equalsIgnoreCase(name)
                            && !expected.requires(other)
                            && !older.parametersIn(place).properties().containsKey(other)) {
                        requests.incompatibilities.add(new Incompatibility(
                                given.node().label(),
                                "moved " + place,
                                "has moved to the " + place + ", so its value is lost",
                                wanted.node()));
                    }
                }));
    }

    private void judgeBody() {
        Map<String, WireSchema> sent = older.request().bodies();
        Map<String, WireSchema> taken = newer.request().bodies();
        if (sent == null || taken == null) {
            return;
        } else if (taken.isEmpty()) {
            if (older.requiresBody() && !sent.isEmpty()) {
                requests.add("request-body-removed", "no longer reads the body that it required");
            }
            return;
        }
        if (newer.requiresBody() && !older.requiresBody()) {
            requests.add("body-required", "now requires a body");
        }
        sent.forEach((mediaType, body) -> {
            WireSchema expected = MediaRanges.find(mediaType, taken);
            if (expected == null) {
                requests.add(
                        "request-type-removed " + mediaType,
                        "no longer takes a body of the type " + ReportWords.code(mediaType));
            } else {
                requests.need(graph.of(
                        body, expected, MediaRanges.isForm(mediaType) ? WireDirection.FORM : WireDirection.REQUEST));
            }
        });
    }

    /** A success may go as long as another one brings what the front end waits for. */
    private void judgeLostSuccesses() {
        List<String> before = successesOf(older);
        List<String> now = successesOf(newer);
        // Version 1 gave a handler that shows no success the range of them all.
        boolean neverHadOne = graph.vocabulary() == DocumentDetail.VERSION_1
                && before.equals(List.of("2XX"))
                && older.responses().keySet().containsAll(newer.responses().keySet());
        if (now.isEmpty()
                && !before.isEmpty()
                && !neverHadOne
                && !newer.responses().keySet().equals(Set.of(DEFAULT))) {
            responses.add("success-removed", "no longer succeeds (before: " + ReportWords.join(before, "or") + ")");
        } else if (!now.isEmpty()
                && before.containsAll(now)
                && now.stream().noneMatch(status -> hasBody(newer, status))) {
            before.stream()
                    .filter(status -> !now.contains(status) && hasBody(older, status))
                    .forEach(status -> responses.add(
                            "body-removed " + status, "no longer sends a body with the status " + status));
        }
    }

    private static boolean hasBody(ApiOperation operation, String status) {
        return !Objects.equals(requireNonNull(operation.responses().get(status)).bodies(), Map.of());
    }

    /** A front end has to be ready for any failure, but only for the successes that it was told of. */
    private void judgeResponse(String status, ApiOperation.Message sent) {
        boolean success = status.startsWith("2");
        List<String> before = successesOf(older);
        ApiOperation.Message expected = null;
        for (String candidate : List.of(status, status.charAt(0) + "XX", DEFAULT)) {
            // Beside a success, the default describes failures.
            boolean applies = !candidate.equals(DEFAULT) || !success || before.isEmpty();
            expected = expected == null && applies ? older.responses().get(candidate) : expected;
        }
        if (expected == null && success && !before.isEmpty()) {
            expected = older.responses().get(before.get(0));
            if (!status.equals("2XX")) {
                responses.add(
                        "status-added " + status,
                        "may now respond with the status " + status + " (before: " + ReportWords.join(before, "or")
                                + ")");
            }
        }
        if (expected != null) {
            judgeMessage(status, sent, expected, success);
        }
        if (!success && !Character.isDigit(status.charAt(status.length() - 1))) {
            judgeFailuresNowUnder(status, sent);
        }
    }

    /** A range or the default speaks for each status that has lost its own description. */
    private void judgeFailuresNowUnder(String range, ApiOperation.Message sent) {
        older.responses().forEach((status, expected) -> {
            String own = status.charAt(0) + "XX";
            boolean covered = range.equals(newer.responses().containsKey(own) ? own : DEFAULT);
            if (covered && !status.startsWith("2") && !newer.responses().containsKey(status)) {
                judgeMessage(status, sent, expected, false);
            }
        });
    }

    private void judgeMessage(
            String status, ApiOperation.Message sent, ApiOperation.Message expected, boolean success) {
        Map<String, WireSchema> offered = sent.bodies();
        Map<String, WireSchema> wanted = expected.bodies();
        if (offered == null || wanted == null) {
            return;
        }
        if (!expected.headers().properties().isEmpty()) {
            responses.need(graph.of(sent.headers(), expected.headers(), WireDirection.RESPONSE));
        }
        String when = status.equals(DEFAULT) ? "default" : status;
        // A failure that is listed without a body is one whose body is not known.
        if (offered.isEmpty() && !wanted.isEmpty() && success && !allowNoBody(wanted)) {
            responses.add("body-removed " + when, "no longer sends a body with the status " + when);
        }
        for (Map.Entry<String, WireSchema> body : offered.isEmpty() ? offered.entrySet() : wanted.entrySet()) {
            WireSchema given = MediaRanges.find(body.getKey(), offered);
            if (given == null) {
                responses.add(
                        "response-type-removed " + when + " " + body.getKey(),
                        "no longer sends the response " + when + " as " + ReportWords.code(body.getKey()) + ", but as "
                                + ReportWords.code(offered.keySet().iterator().next()));
            } else {
                responses.need(graph.of(given, body.getValue(), WireDirection.RESPONSE));
            }
        }
    }

    /** Spring sends null as an empty body. That may be one of the answers, but not the only one. */
    private boolean allowNoBody(Map<String, WireSchema> bodies) {
        for (WireSchema body : bodies.values()) {
            if (!body.allowsNull()) {
                return false;
            }
        }
        return successesOf(newer).stream().anyMatch(status -> hasBody(newer, status));
    }

    private static List<String> successesOf(ApiOperation operation) {
        List<String> successes = new ArrayList<>();
        for (String status : operation.responses().keySet()) {
            if (status.startsWith("2")) {
                successes.add(status);
            }
        }
        return successes;
    }
}
