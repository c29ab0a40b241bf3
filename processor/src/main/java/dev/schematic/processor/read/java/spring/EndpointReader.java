package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.request.RequestPlan;
import dev.schematic.processor.read.java.spring.request.RequestReader;
import dev.schematic.processor.read.java.spring.response.ResponseReader;
import dev.schematic.processor.read.java.spring.route.RouteReader;
import java.util.ArrayList;
import java.util.List;

/** Puts an endpoint together from its handler's request, its responses and its documentation. */
final class EndpointReader {
    private final WebApplication application;
    private final JsonBodies bodies;
    private final RequestReader requests;
    private final ResponseReader responses;
    private final RouteReader routes;
    private final UnreadMembers unread;

    EndpointReader(
            WebApplication application,
            Shapes shapes,
            JsonBodies bodies,
            ResponseReader responses,
            List<JavaClass> controllers,
            boolean inDetail) {
        this.application = application;
        this.bodies = bodies;
        requests = new RequestReader(application, shapes, bodies, inDetail);
        this.responses = responses;
        routes = new RouteReader(application, controllers);
        unread = new UnreadMembers(application);
    }

    /** Hidden handlers are no part of the API, and nor are the pages of a controller that was only found by a scan. */
    List<Endpoint> of(JavaClass controller, boolean scanned) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Handler handler : application.methodsOf(controller)) {
            if (!RouteReader.hasMapping(handler.annotations(), application.classes())) {
                continue;
            }
            Operation operation = SwaggerTexts.operationOf(handler);
            boolean sendsBody = ResponseReader.sendsBody(handler);
            boolean takesBody = handler.inputs().stream()
                    .anyMatch(input -> input.annotations().has(SpringAnnotation.WEB + "RequestBody"));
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
        unread.warnOf(handler);
        Route route = routes.of(handler);
        ResponseReader.Response response = responses.of(handler, route);
        Route versioned =
                routes.withVersion(route, handler, response.negotiated().accept());
        RequestPlan request = requests.of(handler, versioned);
        boolean head = request.method().equals("HEAD");
        return new Endpoint(
                handler.name(),
                request.method(),
                request.paths(),
                request.parameters(),
                request.contentType(),
                response.negotiated().accept(),
                head ? ResponseBody.NONE : response.negotiated().responseBody(),
                response.successes().stream()
                        .map(success ->
                                new Success(success.status(), success.hasBody() && !head, success.description()))
                        .toList(),
                response.failures(),
                head
                        ? null
                        : new Pages(application.settings(), bodies)
                                .of(handler, response.negotiated().written()),
                handler.identity(),
                operation.with(
                        requests.cookiesOf(handler, route),
                        routes.routingOf(handler, route, versioned),
                        response.headers()),
                docOf(handler, operation),
                handler.site().origin());
    }

    private static Doc docOf(Handler handler, Operation operation) {
        Doc written = handler.doc();
        boolean deprecated = SwaggerTexts.isDeprecated(handler)
                || handler.controller().annotations().has("java.lang.Deprecated");
        return new Doc(
                written.text().isEmpty()
                        ? (operation.summary() + "\n\n" + operation.description()).strip()
                        : written.text(),
                written.deprecation() == null && deprecated ? "" : written.deprecation());
    }
}
