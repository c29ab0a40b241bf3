package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClasses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The requests that reach a handler: its own mapping, combined with its controller's.
 *
 * @param methods empty where any will do
 * @param params conditions such as {@code name=value}, as are the {@code headers}
 */
public record Route(
        List<String> methods,
        List<String> paths,
        List<String> params,
        List<String> headers,
        MediaTypes consumes,
        MediaTypes produces) {
    private static final String REQUEST_MAPPING = SpringAnnotation.WEB + "RequestMapping";
    private static final String HTTP_EXCHANGE = "org.springframework.web.service.annotation.HttpExchange";

    private static final List<String> METHODS_WITH_BODY = List.of("POST", "PUT", "PATCH", "DELETE", "OPTIONS");
    private static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS");

    public static boolean isAmong(Annotations annotations, JavaClasses classes) {
        return SpringAnnotation.find(REQUEST_MAPPING, annotations, classes) != null
                || SpringAnnotation.find(HTTP_EXCHANGE, annotations, classes) != null;
    }

    public static Route of(Handler handler) {
        SpringAnnotation outer = mappingOf(name -> SpringAnnotation.find(name, handler.controller()));
        SpringAnnotation inner = mappingOf(handler::find);
        List<String> paths = new ArrayList<>();
        for (String prefix : pathsOf(outer)) {
            for (String path : pathsOf(inner)) {
                paths.add(join(handler.resolveShared(prefix), handler.resolve(path)));
            }
        }
        for (String version : nearest(outer, inner, "version")) {
            handler.warn(
                    Tag.CONFIGURED_MAPPING,
                    "is for the API version " + version
                            + ", and how a request names its version is configured at run time. Send it in the client's headers or baseUrl.");
        }
        List<String> headers = new ArrayList<>(both(outer, inner, "headers"));
        MediaTypes consumes = mediaTypes(nearest(outer, inner, "consumes", "contentType"), "content-type=", headers);
        MediaTypes produces = mediaTypes(nearest(outer, inner, "produces", "accept"), "accept=", headers);
        return new Route(
                both(outer, inner, "method"), paths, both(outer, inner, "params"), headers, consumes, produces);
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

    /** The plainest of its methods that can carry the request. */
    public String method(boolean withBody) {
        for (String method : withBody ? METHODS_WITH_BODY : METHODS) {
            if (methods.isEmpty() || methods.contains(method)) {
                return method;
            }
        }
        throw new Inexpressible("fetch cannot send " + (withBody ? "a body with " : "") + String.join(" or ", methods)
                + ". Map it to POST.");
    }

    public boolean alwaysHas(String variable) {
        return paths.stream().allMatch(path -> PathTemplate.parse(path).has(variable));
    }

    public boolean allowsBody() {
        return methods.isEmpty() || !Collections.disjoint(methods, METHODS_WITH_BODY);
    }

    private static @Nullable SpringAnnotation mappingOf(Function<String, @Nullable SpringAnnotation> finder) {
        SpringAnnotation mapping = finder.apply(REQUEST_MAPPING);
        return mapping != null ? mapping : finder.apply(HTTP_EXCHANGE);
    }

    private static List<String> pathsOf(@Nullable SpringAnnotation mapping) {
        return mapping == null || mapping.paths().isEmpty() ? List.of("") : mapping.paths();
    }

    private static String join(String prefix, String path) {
        if (path.isEmpty()) {
            return rooted(prefix);
        }
        // The method's path takes the place of a wildcard that ends the controller's.
        String parent = rooted(prefix.endsWith("/*") ? prefix.substring(0, prefix.length() - 1) : prefix);
        return (parent.endsWith("/") ? parent.substring(0, parent.length() - 1) : parent) + rooted(path);
    }

    private static String rooted(String path) {
        if (path.contains("://")) {
            throw new Inexpressible(
                    "\"" + path + "\" is not a path on the client's baseUrl. Leave out the scheme and the host.");
        }
        return path.startsWith("/") ? path : "/" + path;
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
