package dev.schematic.processor.read.java.spring.handler;

import dev.schematic.processor.read.java.application.Environment;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the application has set up Spring's API versions.
 *
 * @param carrier where a request names its version; null where that is not known
 * @param defaultVersion what a request without one is taken for
 * @param required null where it is not stated
 * @param supported the versions that are stated
 * @param detectsSupported whether those of the mappings are supported too
 */
record Versioning(
        @Nullable Carrier carrier,
        @Nullable String defaultVersion,
        @Nullable Boolean required,
        List<String> supported,
        boolean detectsSupported) {
    sealed interface Carrier {}

    record InHeader(String name) implements Carrier {}

    record InQuery(String name) implements Carrier {}

    record InMediaType(String mediaType, String parameter) implements Carrier {}

    /** The index counts from 0, after the context path. */
    record InPath(int index) implements Carrier {}

    static Versioning of(Environment environment, boolean servlet) {
        String prefix = servlet ? "spring.mvc.apiversion." : "spring.webflux.apiversion.";
        String required = environment.textOf(prefix + "required");
        return new Versioning(
                carrierOf(environment, prefix + "use."),
                environment.textOf(prefix + "default"),
                required == null ? null : Boolean.valueOf(required),
                environment.textsOf(prefix + "supported"),
                !"false".equalsIgnoreCase(environment.textOf(prefix + "detect-supported")));
    }

    /** Of several, the first that Spring asks. */
    private static @Nullable Carrier carrierOf(Environment environment, String prefix) {
        String header = environment.textOf(prefix + "header");
        String query = environment.textOf(prefix + "query-parameter");
        Map<String, String> mediaTypes = environment.entriesOf(prefix + "media-type-parameter");
        String segment = environment.textOf(prefix + "path-segment");
        if (header != null && !header.isBlank()) {
            return new InHeader(header);
        } else if (query != null && !query.isBlank()) {
            return new InQuery(query);
        } else if (!mediaTypes.isEmpty()) {
            Map.Entry<String, String> first = mediaTypes.entrySet().iterator().next();
            return new InMediaType(first.getKey(), first.getValue());
        }
        return segment != null && segment.matches("\\d{1,4}") ? new InPath(Integer.parseInt(segment)) : null;
    }

    boolean isRequired() {
        return required != null ? required : defaultVersion == null;
    }
}
