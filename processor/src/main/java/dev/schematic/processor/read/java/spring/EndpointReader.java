package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.model.Paging;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.request.RequestPlan;
import dev.schematic.processor.read.java.spring.request.RequestReader;
import dev.schematic.processor.read.java.spring.response.NegotiatedBody;
import dev.schematic.processor.read.java.spring.response.ResponseReader;
import dev.schematic.processor.read.java.spring.route.RouteReader;
import java.util.ArrayList;
import java.util.List;

/** Puts an endpoint together from its handler's request, its responses and its documentation. */
record EndpointReader(ResponseReader responses, RequestReader requests, RouteReader routes) {

    /** Hidden handlers are no part of the API, and nor are the pages of a controller that was only found by a scan. */
    List<Endpoint> of(List<Handler> handlers, boolean scanned) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Handler handler : handlers) {
            Operation operation = SwaggerTexts.operationOf(handler);
            boolean sendsBody = ResponseReader.sendsBody(handler);
            boolean takesBody = handler.inputs().stream().anyMatch(input -> input.binding("RequestBody") != null);
            if (operation.hidden() || (scanned && !sendsBody && !takesBody)) {
                continue;
            }
            try {
                if (!sendsBody) {
                    throw new UnsupportedEndpointException(
                            "it renders a view. If it should return data, add @ResponseBody.");
                }
                endpoints.add(read(handler, operation));
            } catch (UnsupportedEndpointException reason) {
                handler.warn(Tag.ENDPOINT_LEFT_OUT, "is left out of the client, because " + reason.getMessage());
            }
        }
        return endpoints;
    }

    private Endpoint read(Handler handler, Operation operation) {
        UnreadMembers.warnOf(handler);
        Route route = routes.of(handler);
        ResponseReader.Response response = responses.of(handler, route);
        NegotiatedBody body = response.negotiated();
        Route versioned = routes.versions().addTo(route, handler, body.accept());
        RequestPlan request = requests.of(handler, versioned);
        boolean head = request.method().equals("HEAD");
        Paging paging = head ? null : Pages.of(handler, body.written());
        List<Parameter> cookies = requests.cookiesOf(handler, route);
        return new Endpoint(
                handler.name(),
                request.method(),
                request.paths(),
                request.parameters(),
                request.contentType(),
                body.accept(),
                head ? ResponseBody.NONE : body.responseBody(),
                Lists.map(
                        response.successes(),
                        one -> new Success(one.status(), one.hasBody() && !head, one.description())),
                response.failures(),
                paging,
                handler.identity(),
                operation.with(cookies, routes.routingOf(handler, route, versioned), response.headers()),
                docOf(handler, operation),
                handler.site().origin());
    }

    private static Doc docOf(Handler handler, Operation operation) {
        Doc written = handler.doc();
        boolean deprecated =
                SwaggerTexts.isDeprecated(handler) || handler.controller().has("java.lang.Deprecated");
        String stated = (operation.summary() + "\n\n" + operation.description()).strip();
        return new Doc(
                written.text().isEmpty() ? stated : written.text(),
                written.deprecation() == null && deprecated ? "" : written.deprecation());
    }
}
