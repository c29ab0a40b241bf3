package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.model.Operation;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a handler's mapping, and combines it with its controller's and with the prefixes of the configuration. */
public final class RouteReader {
    private static final String REQUEST_MAPPING = SpringAnnotation.WEB + "RequestMapping";
    private static final String HTTP_EXCHANGE = "org.springframework.web.service.annotation.HttpExchange";

    private final WebApplication application;
    private final PathPrefixes prefixes;
    private final ApiVersions versions;

    /** The controllers are all that the server has, as far as they are known. */
    public RouteReader(WebApplication application, List<JavaClass> controllers) {
        this.application = application;
        prefixes = new PathPrefixes(application, controllers);
        Versioning versioning = new Versioning(application.settings().environment(), application.isServlet());
        new RoutingCode(application, prefixes, versioning).follow();
        versions = new ApiVersions(versioning, versioning.carrier() == null ? List.of() : versionedIn(controllers));
    }

    public static boolean hasMapping(Annotations annotations, JavaClasses classes) {
        return SpringAnnotation.find(REQUEST_MAPPING, annotations, classes) != null
                || SpringAnnotation.find(HTTP_EXCHANGE, annotations, classes) != null;
    }

    public Route of(Handler handler) {
        SpringAnnotation outer = mappingOf(name -> SpringAnnotation.find(name, handler.controller()));
        SpringAnnotation inner = mappingOf(handler::find);
        List<String> paths = new ArrayList<>();
        for (String prefix : prefixes.of(handler.controller())) {
            for (String parent : pathsOf(outer)) {
                for (String path : pathsOf(inner)) {
                    String mapped = Route.join(handler.resolveShared(parent), handler.resolve(path));
                    boolean bare = parent.isEmpty() && path.isEmpty();
                    paths.add(Route.join(handler.resolveShared(prefix), bare ? "" : mapped));
                }
            }
        }
        List<String> headers = new ArrayList<>(both(outer, inner, "headers"));
        MediaTypes consumes = mediaTypes(nearest(outer, inner, "consumes", "contentType"), "content-type=", headers);
        MediaTypes produces = mediaTypes(nearest(outer, inner, "produces", "accept"), "accept=", headers);
        return new Route(
                both(outer, inner, "method"),
                paths,
                both(outer, inner, "params"),
                headers,
                consumes,
                produces,
                handler.resolve(versionOf(handler)),
                Set.of());
    }

    /** Tells what came from the configuration, given the handler's route before and after it got its API version. */
    public Operation.Routing routingOf(Handler handler, Route plain, Route versioned) {
        boolean placeholder = Stream.of(
                        mappingOf(name -> SpringAnnotation.find(name, handler.controller())), mappingOf(handler::find))
                .flatMap(mapping -> pathsOf(mapping).stream())
                .anyMatch(path -> path.contains("${"));
        List<String> added = new ArrayList<>(versioned.headers());
        added.addAll(versioned.params());
        added.removeAll(plain.headers());
        added.removeAll(plain.params());
        return new Operation.Routing(
                placeholder
                        || !prefixes.of(handler.controller()).equals(List.of(""))
                        || !versioned.paths().equals(plain.paths()),
                added.isEmpty() ? "" : added.get(0).split("=", 2)[0]);
    }

    /** Adds the API version to a request that accepts this media type, or anything where that is empty. */
    public Route withVersion(Route route, Handler handler, String accept) {
        return versions.addTo(route, handler, accept);
    }

    /** The routes in these controllers that are for an API version. */
    private List<Route> versionedIn(Collection<JavaClass> controllers) {
        List<Route> found = new ArrayList<>();
        for (JavaClass controller : controllers) {
            for (Handler handler : application.methodsOf(controller)) {
                try {
                    if (hasMapping(handler.annotations(), application.classes())
                            && !versionOf(handler).isEmpty()) {
                        found.add(of(handler));
                    }
                } catch (UnsupportedEndpointException toldWhereItIsRead) {
                    // Its path is not known, so it cannot be the path of another handler.
                }
            }
        }
        return found;
    }

    private static String versionOf(Handler handler) {
        SpringAnnotation outer = mappingOf(name -> SpringAnnotation.find(name, handler.controller()));
        return String.join("", nearest(outer, mappingOf(handler::find), "version"));
    }

    /** A condition on the header means the same as listing its value, and is taken out of the {@code headers}. */
    private static MediaTypes mediaTypes(List<String> listed, String header, List<String> headers) {
        List<String> all = new ArrayList<>(listed);
        for (String condition : List.copyOf(headers)) {
            if (condition.toLowerCase(Locale.ROOT).startsWith(header)) {
                all.addAll(List.of(condition.substring(header.length()).split(", *", -1)));
                headers.remove(condition);
            }
        }
        return new MediaTypes(all);
    }

    private static @Nullable SpringAnnotation mappingOf(Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation mapping = finder.apply(REQUEST_MAPPING);
        return mapping != null ? mapping : finder.apply(HTTP_EXCHANGE);
    }

    private static List<String> pathsOf(@Nullable SpringAnnotation mapping) {
        return mapping == null || mapping.paths().isEmpty() ? List.of("") : mapping.paths();
    }

    private static List<String> both(
            @Nullable SpringAnnotation outer, @Nullable SpringAnnotation inner, String member) {
        List<String> texts = textsOf(outer, member);
        texts.addAll(textsOf(inner, member));
        return texts;
    }

    private static List<String> nearest(
            @Nullable SpringAnnotation outer, @Nullable SpringAnnotation inner, String... members) {
        return textsOf(textsOf(inner, members).isEmpty() ? outer : inner, members);
    }

    private static List<String> textsOf(@Nullable SpringAnnotation mapping, String... members) {
        List<String> texts = new ArrayList<>();
        if (mapping != null) {
            for (String member : members) {
                texts.addAll(mapping.texts(member));
            }
        }
        return texts;
    }
}
