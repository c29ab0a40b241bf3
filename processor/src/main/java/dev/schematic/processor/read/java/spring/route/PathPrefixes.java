package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the application's configuration puts before the paths of a controller. */
public final class PathPrefixes {
    /** Spring Data REST serves these controllers, below its base path. */
    public static final String BASE_PATH_AWARE = "org.springframework.data.rest.webmvc.BasePathAwareController";

    private static final String BASE_PATH = "spring.data.rest.base-path";

    private final WebApplication application;
    private final List<JavaClass> controllers;
    private final Map<Object, Prefix> prefixes = new LinkedHashMap<>();
    private @Nullable Prefix basePath;

    /**
     * One that code sets.
     *
     * @param path a string, where it is known
     * @param verdicts whether it is for a controller; null where that is open
     */
    private record Prefix(Object path, Map<JavaClass, @Nullable Boolean> verdicts, Cause cause) {}

    PathPrefixes(WebApplication application, List<JavaClass> controllers) {
        this.application = application;
        this.controllers = controllers;
    }

    /** Notes a call that gives a prefix to the controllers that pass a predicate. */
    void add(Object path, Object predicate, Invocation call, boolean certain) {
        Map<JavaClass, @Nullable Boolean> verdicts = new HashMap<>();
        controllers.forEach(type -> verdicts.put(type, TypePredicates.test(call.execution(), predicate, type)));
        // Spring keeps one predicate for each prefix.
        prefixes.put(
                path instanceof String ? path : call,
                new Prefix(path, verdicts, call.cause().onlyIf(certain)));
    }

    /** Notes a call that sets the base path of Spring Data REST. */
    void setBasePath(Invocation call) {
        basePath = new Prefix(call.argument(0), Map.of(), call.cause());
    }

    /** The handler is served below each of them. They may have placeholders. */
    List<String> of(JavaClass controller) {
        SpringAnnotation dataRest = SpringAnnotation.find(BASE_PATH_AWARE, controller);
        if (dataRest != null) {
            String base = basePath != null ? textOf(basePath, true) : statedBasePath();
            return Lists.map(RouteReader.pathsOf(dataRest), path -> Route.join(base, path));
        }
        for (Prefix prefix : prefixes.values()) {
            Boolean verdict = prefix.verdicts().get(controller);
            if (!Boolean.FALSE.equals(verdict)) {
                return List.of(textOf(prefix, verdict != null));
            }
        }
        return List.of("");
    }

    private String statedBasePath() {
        ApplicationConfig environment = application.settings().environment();
        String text = environment.textOf(BASE_PATH);
        return text != null ? text : environment.sets(BASE_PATH) ? "${" + BASE_PATH + "}" : "";
    }

    private String textOf(Prefix prefix, boolean applies) {
        if (applies && prefix.cause().certain() && prefix.path() instanceof String text) {
            return text;
        }
        String subject = prefix.path() instanceof String text
                ? "Which controllers get the path prefix \"" + text + "\""
                : "This path prefix";
        String message = subject
                + " is decided at run time, so the client's paths may lack it. Use a constant or a property, with a HandlerTypePredicate; or put it in baseUrl, and suppress this.";
        application.findings().warning(Tag.CONFIGURED_MAPPING, prefix.cause().origin(), message);
        return "";
    }
}
