package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that a request to an endpoint has to carry: for the handler, and for the methods that Spring runs before it. */
public final class RequestReader {
    private final Binding binding;
    private final Map<JavaClass, ModelMethods> modelsByController = new HashMap<>();

    /** The constraints of parameters are read only in detail. */
    public RequestReader(WebApplication application, Shapes shapes, JsonBodies bodies, boolean inDetail) {
        binding = new Binding(
                application,
                bodies,
                new Conversions(shapes, application),
                new ArgumentResolvers(application),
                new Validations(application),
                new ParameterDetails(application.classes(), inDetail),
                new NestedObjects());
    }

    public RequestPlan of(Handler handler, Route route) {
        ModelMethods model = modelOf(handler);
        List<Parameter> wanted = new ArrayList<>(new ParameterBinder(binding, model, handler, route).parameters());
        for (Handler method : model.methods()) {
            for (Parameter parameter : new ParameterBinder(binding, model, method, route).parameters()) {
                // Such a method serves many endpoints. It changes neither their names, nor their bodies unless it must.
                boolean inBody = parameter.place() == Place.BODY || parameter.place() == Place.FORM;
                if (parameter.place() == Place.PATH
                        ? route.alwaysHas(parameter.name())
                        : !(inBody && parameter.optional())) {
                    wanted.add(parameter.withNamesOverload(parameter.place() == Place.PATH));
                }
            }
        }
        RequestPlan plan = new RequestPlan(route, wanted, binding.application().isServlet());
        if (!plan.takesFiles()) {
            new RawUploads(binding.application()).warnOf(handler);
        }
        return plan;
    }

    public List<Parameter> cookiesOf(Handler handler, Route route) {
        ModelMethods model = modelOf(handler);
        return Stream.concat(Stream.of(handler), model.methods().stream())
                .flatMap(method -> new ParameterBinder(binding, model, method, route).cookies().stream())
                .toList();
    }

    private ModelMethods modelOf(Handler handler) {
        return modelsByController.computeIfAbsent(
                handler.controller(), controller -> new ModelMethods(controller, binding.application()));
    }
}
