package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Operation;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a handler's mapping, and combines it with its controller's and with the prefixes of the configuration. */
public final class RouteReader {
    private final PathPrefixes prefixes;
    private final ApiVersions versions;

    /** The mappings of a controller and of its method. One that is not there is blank. */
    private record MappingPair(SpringAnnotation outer, SpringAnnotation inner) {
        MappingPair(Handler handler) {
            this(
                    handler.application().orBlank(Lists.firstOf(Handler.MAPPINGS, handler::findOnController)),
                    handler.application().orBlank(Lists.firstOf(Handler.MAPPINGS, handler::find)));
        }

        List<String> both(String member) {
            return Lists.concat(outer.texts(member), inner.texts(member));
        }

        List<String> nearest(String... members) {
            List<String> own = Lists.flatMap(List.of(members), inner::texts);
            return own.isEmpty() ? Lists.flatMap(List.of(members), outer::texts) : own;
        }

        String version() {
            return String.join("", nearest("version"));
        }
    }

    /** The controllers are all that the server has, as far as they are known. */
    public RouteReader(WebApplication application, List<JavaClass> controllers) {
        prefixes = new PathPrefixes(application, controllers);
        versions = new ApiVersions(application.settings().environment(), application.isServlet());
        new RoutingCode(application, prefixes, versions).follow();
        if (versions.hasCarrier()) {
            versions.complete(Lists.flatMap(Lists.flatMap(controllers, application::handlersOf), this::ifVersioned));
        }
    }

    public ApiVersions versions() {
        return versions;
    }

    public Route of(Handler handler) {
        MappingPair mappings = new MappingPair(handler);
        List<String> paths = new ArrayList<>();
        for (String prefix : prefixes.of(handler.controller())) {
            for (String parent : pathsOf(mappings.outer())) {
                for (String path : pathsOf(mappings.inner())) {
                    String mapped = Route.join(handler.resolveShared(parent), handler.resolve(path));
                    boolean bare = parent.isEmpty() && path.isEmpty();
                    paths.add(Route.join(handler.resolveShared(prefix), bare ? "" : mapped));
                }
            }
        }
        List<String> methods = mappings.both("method");
        List<String> headers = mappings.both("headers");
        MediaTypes consumes = mediaTypes(mappings.nearest("consumes", "contentType"), "content-type=", headers);
        MediaTypes produces = mediaTypes(mappings.nearest("produces", "accept"), "accept=", headers);
        String version = handler.resolve(mappings.version());
        return new Route(methods, paths, mappings.both("params"), headers, consumes, produces, version, Set.of());
    }

    /** Tells what came from the configuration, given the handler's route before and after it got its API version. */
    public Operation.Routing routingOf(Handler handler, Route plain, Route versioned) {
        MappingPair mappings = new MappingPair(handler);
        List<String> written =
                Lists.concat(mappings.outer().paths(), mappings.inner().paths());
        boolean changesPath = written.stream().anyMatch(path -> path.contains("${"))
                || !prefixes.of(handler.controller()).equals(List.of(""))
                || !versioned.paths().equals(plain.paths());
        List<String> added = Lists.concat(versioned.headers(), versioned.params());
        added.removeAll(Lists.concat(plain.headers(), plain.params()));
        return new Operation.Routing(
                changesPath, added.isEmpty() ? "" : added.get(0).split("=", 2)[0]);
    }

    private List<Route> ifVersioned(Handler handler) {
        try {
            return new MappingPair(handler).version().isEmpty() ? List.of() : List.of(of(handler));
        } catch (UnsupportedEndpointException toldWhereItIsRead) {
            // Its path is not known, so it cannot be the path of another handler.
            return List.of();
        }
    }

    /** A condition on the header means the same as listing its value, and is taken out of the {@code headers}. */
    private static MediaTypes mediaTypes(List<String> listed, String header, List<String> headers) {
        List<String> all = new ArrayList<>(listed);
        for (String condition :
                Lists.filter(headers, one -> one.toLowerCase(Locale.ROOT).startsWith(header))) {
            all.addAll(List.of(condition.substring(header.length()).split(", *", -1)));
            headers.remove(condition);
        }
        return new MediaTypes(all);
    }

    static List<String> pathsOf(SpringAnnotation mapping) {
        return mapping.paths().isEmpty() ? List.of("") : mapping.paths();
    }
}
