package dev.schematic.processor.link;

import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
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
            Reply reply = new Reply(
                    endpoint.reply().kind(), inResponses.apply(endpoint.reply().payload()));
            endpoints.add(endpoint.withParameters(parameters).withReply(reply));
        }
        return unit.withController(controller.withEndpoints(endpoints));
    }
}
