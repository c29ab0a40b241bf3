package dev.schematic.processor.read.java.spring;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Success;
import dev.schematic.processor.read.java.component.ComponentScan;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.nullness.NullPolicy;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.Bodies;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Inexpressible;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.request.Conversions;
import dev.schematic.processor.read.java.spring.request.Inputs;
import dev.schematic.processor.read.java.spring.request.RequestPlan;
import dev.schematic.processor.read.java.spring.response.Replies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Finds the controllers among the selected types, and reads their endpoints. */
public final class Controllers {
    private static final String CONTROLLER = "org.springframework.stereotype.Controller";
    private static final String RESPONSE_BODY = SpringAnnotation.WEB + "ResponseBody";
    private static final String SUFFIX = "Controller";

    private final JavaClasses classes;
    private final Shapes shapes;
    private final Bodies bodies;
    private final Findings findings;
    private final Conversions conversions;
    private final boolean servlet;

    /** @param findings gets what concerns the client alone, and not the types */
    public Controllers(
            Shapes shapes,
            Jackson jackson,
            Settings settings,
            Supplier<List<JavaClass>> projectClasses,
            Findings findings) {
        this.classes = jackson.classes();
        this.shapes = shapes;
        this.bodies = new Bodies(shapes, jackson, new NullPolicy(settings));
        this.findings = findings;
        conversions = new Conversions(shapes, projectClasses);
        servlet = classes.find("org.springframework.web.servlet.DispatcherServlet") != null
                || classes.find("org.springframework.web.reactive.DispatcherHandler") == null;
    }

    /** Whether the class is a service, a configuration or any other bean but a controller. */
    public static boolean isOtherBean(JavaClass type) {
        return ComponentScan.isComponent(type) && !isController(type);
    }

    /** Whether Spring looks for mappings in it, if it is a bean. */
    public static boolean isControllerBean(JavaClass type) {
        return !type.isAbstract() && SpringAnnotation.find(CONTROLLER, type) != null;
    }

    /** Whether the class is a controller, or declares mappings for one. Either way it is not data. */
    public static boolean isController(JavaClass type) {
        if (SpringAnnotation.find(CONTROLLER, type) != null) {
            return true;
        }
        for (JavaMember method : Handler.methodsOf(type)) {
            if (!method.annotations().isEmpty() && Route.isAmong(method.annotations(), type.classes())) {
                return true;
            }
        }
        return false;
    }

    /** Includes the selected types that are data, and reads the others. */
    public Map<JavaClass, Controller> read(WebSelection selection, boolean inDetail) {
        return read(selection.types());
    }

    /** Includes the selected types that are data, and reads the others. */
    public Map<JavaClass, Controller> read(Map<JavaClass, Site> selected) {
        List<JavaClass> controllers = new ArrayList<>();
        selected.forEach((type, site) -> {
            if (isController(type)) {
                controllers.add(type);
            } else {
                shapes.include(type, site);
            }
        });
        return read(controllers);
    }

    /** A type that only lends its mappings to others gets no place in the client. */
    private Map<JavaClass, Controller> read(List<JavaClass> selected) {
        Set<String> inherited = new HashSet<>();
        selected.forEach(type -> inherited.addAll(type.ancestors().keySet()));
        Map<JavaClass, Controller> controllers = new LinkedHashMap<>();
        for (JavaClass type : selected) {
            boolean bean = !type.isAbstract() && SpringAnnotation.find(CONTROLLER, type.annotations(), classes) != null;
            if (!bean && inherited.contains(type.name())) {
                continue;
            }
            if (bean || (type.parameterNames().isEmpty() && (type.isInterface() || !type.isAbstract()))) {
                controllers.put(type, new Controller(nameOf(type), endpointsOf(type), Docs.of(type, "")));
            } else {
                findings.warning(
                        Tag.ENDPOINT_LEFT_OUT,
                        Site.of(type),
                        type.simpleName()
                                + " is left out of the client, because its paths and types depend on what extends it. Select those controllers.");
            }
        }
        return controllers;
    }

    private List<Endpoint> endpointsOf(JavaClass type) {
        // What implements a bare interface is not in sight, and is taken to be a REST controller.
        boolean returnsBodies =
                SpringAnnotation.find(RESPONSE_BODY, type) != null || SpringAnnotation.find(CONTROLLER, type) == null;
        List<Endpoint> endpoints = new ArrayList<>();
        for (Handler handler : Handler.allOf(type, findings)) {
            try {
                if (Route.isAmong(handler.annotations(), classes)) {
                    endpoints.add(endpointOf(handler, returnsBodies || handler.find(RESPONSE_BODY) != null));
                }
            } catch (Inexpressible reason) {
                handler.warn(Tag.ENDPOINT_LEFT_OUT, "is left out of the client, because " + reason.getMessage());
            }
        }
        return endpoints;
    }

    private Endpoint endpointOf(Handler handler, boolean returnsBody) {
        Route route = Route.of(handler);
        Replies.Answer answer = new Replies(bodies, handler, route.produces()).read(returnsBody);
        Inputs inputs = new Inputs(bodies, conversions, handler, route);
        List<Parameter> wanted = handler.inputs().stream()
                .flatMap(input -> inputs.parametersOf(input).stream())
                .toList();
        RequestPlan request = new RequestPlan(route, wanted, servlet);
        return new Endpoint(
                handler.name(),
                request.method(),
                request.paths(),
                request.parameters(),
                request.contentType(),
                answer.accept(),
                request.method().equals("HEAD") ? Reply.NONE : answer.reply(),
                List.of(new Success(200, answer.reply().kind() != Reply.Kind.NONE, "")),
                List.of(),
                null,
                handler.identity(),
                Operation.NONE,
                handler.doc(),
                handler.site().origin());
    }

    /** {@code ShelfController} is {@code shelf}. */
    private static String nameOf(JavaClass type) {
        String stated = Input.statedName(type.annotations().find("dev.schematic.Schematic"));
        String name = type.name().substring(type.packageName().length()).replace(".", "");
        if (name.endsWith(SUFFIX) && !name.equals(SUFFIX)) {
            name = name.substring(0, name.length() - SUFFIX.length());
        }
        return Identifiers.decapitalize(stated.isEmpty() ? name : stated);
    }
}
