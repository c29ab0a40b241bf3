package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import java.util.Objects;

/** What the application's configuration puts before the paths of a controller. */
public final class PathPrefixes {
    /** Spring Data REST serves these controllers, below its base path. */
    public static final String BASE_PATH_AWARE = "org.springframework.data.rest.webmvc.BasePathAwareController";

    private static final String BASE_PATH = "spring.data.rest.base-path";

    private final WebApplication application;

    PathPrefixes(WebApplication application) {
        this.application = application;
    }

    /** The handler is served below each of them. They may have placeholders. */
    List<String> of(JavaClass controller) {
        SpringAnnotation dataRest = SpringAnnotation.find(BASE_PATH_AWARE, controller);
        if (dataRest == null) {
            return List.of("");
        }
        String base = application.settings().environment().sets(BASE_PATH)
                ? Objects.requireNonNullElse(
                        application.settings().environment().textOf(BASE_PATH), "${" + BASE_PATH + "}")
                : "";
        return (dataRest.paths().isEmpty() ? List.of("") : dataRest.paths())
                .stream().map(path -> Route.join(base, path)).toList();
    }
}
