package dev.schematic.processor.read.java.spring;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.ApiDescription;
import dev.schematic.processor.model.Controller;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.ActiveBeans;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.application.ComponentScan;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.doc.Docs;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.Jackson;
import dev.schematic.processor.read.java.jackson.Subtypes;
import dev.schematic.processor.read.java.shape.Shapes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.SwaggerDefinitions;
import dev.schematic.processor.read.java.spring.handler.SwaggerTexts;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.request.RequestReader;
import dev.schematic.processor.read.java.spring.response.Explanations;
import dev.schematic.processor.read.java.spring.response.ResponseReader;
import dev.schematic.processor.read.java.spring.response.SentValues;
import dev.schematic.processor.read.java.spring.route.PathPrefixes;
import dev.schematic.processor.read.java.spring.route.RouteReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the controllers among the selected types, and reads their endpoints. */
public final class Controllers {
    /** What makes Spring look for mappings in a bean. */
    public static final List<String> STEREOTYPES =
            List.of("org.springframework.stereotype.Controller", PathPrefixes.BASE_PATH_AWARE);

    private static final String SUFFIX = "Controller";

    private final SentValues values;
    private final WebApplication application;

    /** The findings get what concerns the endpoints alone, and not the types. */
    public Controllers(
            Shapes shapes,
            Jackson jackson,
            Subtypes subtypes,
            Application modules,
            ActiveBeans beans,
            Findings findings) {

        JsonBodies bodies = new JsonBodies(shapes, jackson);
        application = new WebApplication(bodies, modules, beans, findings);
        values = new SentValues(application, subtypes);
    }

    /** Whether the class is a service, a configuration or any other bean but a controller. */
    public static boolean isOtherBean(JavaClass type) {
        return ComponentScan.isComponent(type) && !isController(type);
    }

    /** Whether Spring looks for mappings in it, if it is a bean. */
    public static boolean isControllerBean(JavaClass type) {
        return !type.isAbstract() && inheritsStereotype(type);
    }

    /** Whether the class is a controller, or declares mappings for one. Either way it is not data. */
    public static boolean isController(JavaClass type) {
        return inheritsStereotype(type) || Lists.any(Handler.methodsOf(type), Handler::hasMapping);
    }

    /** Whether it has one itself, or a supertype does. */
    private static boolean inheritsStereotype(JavaClass type) {
        return Lists.firstOf(STEREOTYPES, name -> SpringAnnotation.find(name, type)) != null;
    }

    /**
     * Includes the selected types that are data, and reads the others.
     *
     * @param inDetail whether a format shows failures, constraints and Swagger's texts
     */
    public Map<JavaClass, Controller> read(WebSelection selection, boolean inDetail, Explanations explanations) {
        List<JavaClass> selected = new ArrayList<>();
        Set<String> inherited = new HashSet<>();
        selection.types().forEach((type, site) -> {
            if (isController(type)) {
                selected.add(type);
                application.findings().reach(type, site);
                inherited.addAll(type.ancestorNames());
            } else {
                application.bodies().shapes().include(type, site);
            }
        });
        Map<JavaClass, Controller> controllers = new LinkedHashMap<>();
        UntypedRoutes untyped = new UntypedRoutes(application, selection.selector());
        untyped.warnOfOtherStacks();
        if (selected.isEmpty()) {
            return controllers;
        }
        for (JavaClass advice : application.advices().keySet()) {
            Site selector = selection.selector().apply(advice);
            application.findings().reach(advice, selector != null ? selector : Site.of(selected.get(0)));
        }
        List<JavaClass> served = servedBeside(selected);
        followHandlers(
                Lists.filter(selected, type -> isControllerBean(type) || !inherited.contains(type.name())), served);
        EndpointReader endpoints = new EndpointReader(
                new ResponseReader(application, values, explanations, selection.envelope(), inDetail),
                new RequestReader(application, inDetail),
                new RouteReader(application, served));
        ApiDescription api = SwaggerDefinitions.of(application);
        for (JavaClass type : selected) {
            boolean scanned = selection.scanned().contains(type);
            if (isCallable(type, inherited.contains(type.name()), scanned)) {
                untyped.warnOfMessagesTo(type);
                List<Endpoint> found = endpoints.of(application.handlersOf(type), scanned);
                Doc doc = Docs.of(type, SwaggerTexts.descriptionOf(type));
                if (!scanned || !found.isEmpty()) {
                    controllers.put(type, new Controller(nameOf(type), found, api, doc));
                }
            }
        }
        return controllers;
    }

    private void followHandlers(List<JavaClass> selected, List<JavaClass> served) {
        Set<Handler> answering = new LinkedHashSet<>();
        for (JavaClass type : selected) {
            answering.addAll(Lists.filter(application.handlersOf(type), Controllers::isAnswering));
            answering.addAll(application.methodsAround(type, "ExceptionHandler"));
        }
        List<Handler> all = Lists.flatMap(served, application::handlersOf);
        values.follow(List.copyOf(answering), Lists.filter(all, handler -> !answering.contains(handler)));
    }

    private static boolean isAnswering(Handler handler) {
        return ResponseReader.sendsBody(handler)
                && !SwaggerTexts.operationOf(handler).hidden();
    }

    /** These, and all the other controllers that the server has. */
    private List<JavaClass> servedBeside(List<JavaClass> selected) {
        Stream<JavaClass> beans = STEREOTYPES.stream()
                .flatMap(stereotype -> application.beans().with(stereotype).stream())
                .map(bean -> requireNonNull(bean.beanClass()));
        return Stream.concat(selected.stream(), beans).distinct().toList();
    }

    /** A type that only lends its mappings to others gets no place in the client. */
    private boolean isCallable(JavaClass type, boolean inherited, boolean scanned) {
        boolean bean =
                !type.isAbstract() && (scanned ? inheritsStereotype(type) : Lists.any(STEREOTYPES, type::carries));
        if (bean || inherited || (scanned && isNotServed(type))) {
            return bean;
        }
        boolean concrete = type.parameterNames().isEmpty() && (type.isInterface() || !type.isAbstract());
        if (!concrete) {
            application.warn(
                    Tag.ENDPOINT_LEFT_OUT,
                    type,
                    "is left out of the client, because its paths and types depend on what extends it. Select those controllers.");
        }
        return concrete;
    }

    /** An {@code @HttpExchange} interface that no controller implements calls another server. A library may hold a contract. */
    private boolean isNotServed(JavaClass type) {
        return !application.modules().bootClasses().isEmpty()
                && application.implementationsOf(type.name()).stream().noneMatch(Controllers::isControllerBean);
    }

    /** {@code ShelfController} is {@code shelf}. */
    private static String nameOf(JavaClass type) {
        String stated = BindingTarget.statedName(type.annotations().find("dev.schematic.Schematic"));
        String name = type.nestedName();
        if (name.endsWith(SUFFIX) && !name.equals(SUFFIX)) {
            name = name.substring(0, name.length() - SUFFIX.length());
        }
        return Identifiers.decapitalize(stated.isEmpty() ? name : stated);
    }
}
