package dev.schematic.processor.link;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites all that the endpoints send and receive. */
final class Payloads {
    private Payloads() {}

    static Unit rewrite(Unit unit, UnaryOperator<Payload> inRequests, UnaryOperator<Payload> inResponses) {
        Controller controller = unit.controller();
        if (controller == null) {
            return unit;
        }
        List<Endpoint> endpoints = new ArrayList<>();
        for (Endpoint endpoint : controller.endpoints()) {
            List<Parameter> parameters = new ArrayList<>();
            for (Parameter parameter : endpoint.parameters()) {
                parameters.add(parameter.withPayload(inRequests.apply(parameter.payload())));
            }
            List<Failure> failures = new ArrayList<>();
            for (Failure failure : endpoint.failures()) {
                failures.add(failure.withBody(rewrite(failure.body(), inResponses)));
            }
            endpoints.add(endpoint.withParameters(parameters)
                    .withResponseBody(rewrite(endpoint.responseBody(), inResponses))
                    .withFailures(failures));
        }
        return unit.withController(controller.withEndpoints(endpoints));
    }

    static boolean hasViews(Unit unit) {
        boolean found = false;
        for (Endpoint endpoint : unit.controller() == null
                ? List.<Endpoint>of()
                : unit.controller().endpoints()) {
            found |= endpoint.responseBody().payload().view() != null;
            for (Parameter parameter : endpoint.parameters()) {
                found |= parameter.payload().view() != null;
            }
            for (Failure failure : endpoint.failures()) {
                found |= failure.body().payload().view() != null;
            }
        }
        return found;
    }

    private static ResponseBody rewrite(ResponseBody responseBody, UnaryOperator<Payload> rule) {
        return responseBody.withPayload(rule.apply(responseBody.payload()));
    }
}
