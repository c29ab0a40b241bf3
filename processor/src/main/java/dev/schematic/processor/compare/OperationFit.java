package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

import dev.schematic.processor.compare.document.ApiOperation;
import dev.schematic.processor.compare.document.DocumentDetail;
import dev.schematic.processor.compare.document.ParameterConvention;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Whether an operation takes the requests of its older self, and gives only answers that were expected of that. */
final class OperationFit {
    private static final String DEFAULT = "DEFAULT";

    private final PairingGraph graph;
    private final ApiOperation older;
    private final ApiOperation newer;
    private final Pairing requests;
    private final Pairing responses;

    OperationFit(PairingGraph graph, ApiOperation older, ApiOperation newer) {
        this.graph = graph;
        this.older = older;
        this.newer = newer;
        requests = graph.add(WireDirection.REQUEST, older.node(), newer.node());
        responses = graph.add(WireDirection.RESPONSE, older.node(), newer.node());
        requests.endpoint = older.name();
        responses.endpoint = older.name();
    }

    void judge() {
        judgeVariables();
        judgeParameters();
        judgeBody();
        newer.responses().forEach(this::judgeResponse);
        judgeLostSuccesses();
    }

    private void judgeVariables() {
        List<WireSchema> sent = older.variables();
        List<WireSchema> taken = newer.variables();
        // They differ in number only where the configuration has filled one in.
        for (int i = 0; sent.size() == taken.size() && i < sent.size(); i++) {
            if (!sent.get(i).isSameScalarAs(taken.get(i))) {
                requests.need(graph.of(sent.get(i), taken.get(i), WireDirection.TEXT));
            }
        }
    }

    private void judgeParameters() {
        for (Map.Entry<String, SchemaCase> place : newer.parameters().entrySet()) {
            requests.need(graph.of(older.parametersIn(place.getKey()), place.getValue(), WireDirection.FORM));
        }
        older.conventions().forEach((key, was) -> {
            ParameterConvention is = newer.conventions().get(key);
            if (is != null && !is.value().equals(was.value())) {
                String text = "was " + was.verb() + " " + code(was.value()) + " and is now " + is.verb() + " "
                        + code(is.value());
                requests.add(was.parameter().label(), is.code() + " " + is.value(), text, is.parameter());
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
                        String text = "has moved to the " + place + ", so its value is lost";
                        requests.add(given.node().label(), "moved " + place, text, wanted.node());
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
            WireSchema expected = newer.request().bodyFor(mediaType);
            if (expected == null) {
                requests.add(
                        "request-type-removed " + mediaType, "no longer takes a body of the type " + code(mediaType));
            } else {
                boolean form =
                        mediaType.startsWith("multipart/") || mediaType.equals("application/x-www-form-urlencoded");
                requests.need(graph.of(body, expected, form ? WireDirection.FORM : WireDirection.REQUEST));
            }
        });
    }

    /** A success may go as long as another one brings what the front end waits for. */
    private void judgeLostSuccesses() {
        List<String> before = older.successes();
        List<String> now = newer.successes();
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
                && before.size() > now.size()
                && before.containsAll(now)
                && now.stream().noneMatch(newer::sendsBodyWith)) {
            before.stream()
                    .filter(status -> !now.contains(status) && older.sendsBodyWith(status))
                    .forEach(this::addLostBody);
        }
    }

    private void addLostBody(String status) {
        responses.add("body-removed " + status, "no longer sends a body with the status " + status);
    }

    /** A front end has to be ready for any failure, but only for the successes that it was told of. */
    private void judgeResponse(String status, ApiOperation.Message sent) {
        boolean success = status.startsWith("2");
        List<String> before = older.successes();
        Map<String, ApiOperation.Message> known = older.responses();
        ApiOperation.Message expected = known.getOrDefault(status, known.get(status.charAt(0) + "XX"));
        if (expected == null && (!success || before.isEmpty())) {
            // Beside a success, the default describes failures.
            expected = known.get(DEFAULT);
        } else if (expected == null) {
            expected = known.get(before.get(0));
            if (!status.equals("2XX")) {
                String text = "may now respond with the status " + status + " (before: "
                        + ReportWords.join(before, "or") + ")";
                responses.add("status-added " + status, text);
            }
        }
        if (expected != null) {
            judgeMessage(status, sent, expected);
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
                judgeMessage(status, sent, expected);
            }
        });
    }

    private void judgeMessage(String status, ApiOperation.Message sent, ApiOperation.Message expected) {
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
        if (offered.isEmpty() && !wanted.isEmpty() && status.startsWith("2") && !allowNoBody(wanted)) {
            addLostBody(when);
        }
        for (Map.Entry<String, WireSchema> body : offered.isEmpty() ? offered.entrySet() : wanted.entrySet()) {
            WireSchema given = sent.bodyFor(body.getKey());
            if (given == null) {
                responses.add(
                        "response-type-removed " + when + " " + body.getKey(),
                        "no longer sends the response " + when + " as " + code(body.getKey()) + ", but as "
                                + code(offered.keySet().iterator().next()));
            } else {
                responses.need(graph.of(given, body.getValue(), WireDirection.RESPONSE));
            }
        }
    }

    /** Spring sends null as an empty body. That may be one of the answers, but not the only one. */
    private boolean allowNoBody(Map<String, WireSchema> bodies) {
        return bodies.values().stream().allMatch(WireSchema::allowsNull)
                && newer.successes().stream().anyMatch(newer::sendsBodyWith);
    }
}
