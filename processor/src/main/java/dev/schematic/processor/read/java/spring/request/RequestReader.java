package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a request to an endpoint has to carry: for the handler, and for the methods that Spring runs before it. */
public final class RequestReader {
    private final Conversions conversions;
    private final ArgumentResolvers resolvers;
    private final ParameterDetails details;
    private final QueryObjects objects;
    private final Map<JavaClass, ModelMethods> modelsByController = new HashMap<>();

    /** The constraints of parameters are read only in detail. */
    public RequestReader(WebApplication application, boolean inDetail) {
        conversions = new Conversions(application, new ProjectConverters(application));
        resolvers = new ArgumentResolvers(application);
        details = ParameterDetails.of(application.classes(), inDetail);
        objects = new QueryObjects(conversions, details, new NestedObjects());
    }

    public RequestPlan of(Handler handler, Route route) {
        ParameterBinder binder = binderOf(handler, route);
        List<Parameter> wanted = binder.parametersOf(handler);
        for (Parameter parameter : Lists.flatMap(binder.model().methods(), binder::parametersOf)) {
            // Such a method serves many endpoints. It changes neither their names, nor their bodies unless it must.
            boolean inPath = parameter.place() == Place.PATH;
            boolean inBody = parameter.place() == Place.BODY || parameter.place() == Place.FORM;
            if (inPath ? route.alwaysHas(parameter.name()) : !(inBody && parameter.optional())) {
                wanted.add(parameter.withNamesOverload(inPath));
            }
        }
        RequestPlan plan = new RequestPlan(route, wanted, handler.application().isServlet());
        if (!plan.takesFiles()) {
            new RawUploads(handler.application()).warnOf(handler);
        }
        return plan;
    }

    public List<Parameter> cookiesOf(Handler handler, Route route) {
        ParameterBinder binder = binderOf(handler, route);
        return Lists.flatMap(Lists.concat(List.of(handler), binder.model().methods()), binder::cookiesOf);
    }

    private ParameterBinder binderOf(Handler handler, Route route) {
        ModelMethods model = modelsByController.computeIfAbsent(
                handler.controller(), controller -> new ModelMethods(controller, handler.application()));
        return new ParameterBinder(conversions, resolvers, details, objects, model, route);
    }
}
