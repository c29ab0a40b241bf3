package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.read.java.application.Environment;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the application sets up Spring's API versions: in its files first, and then in its configurers. */
final class Versioning {
    private final List<Carrier> carriers = new ArrayList<>();
    private final List<String> supported;
    private @Nullable String defaultVersion;
    private @Nullable Boolean required;
    private boolean detectsSupported;
    private boolean known = true;

    /** Where a request names its version. */
    sealed interface Carrier {}

    record InHeader(String name) implements Carrier {}

    record InQuery(String name) implements Carrier {}

    record InMediaType(String mediaType, String parameter) implements Carrier {}

    /** The index counts from 0, after the context path. */
    record InPath(int index) implements Carrier {}

    Versioning(Environment environment, boolean servlet) {
        String prefix = servlet ? "spring.mvc.apiversion." : "spring.webflux.apiversion.";
        String header = environment.textOf(prefix + "use.header");
        String query = environment.textOf(prefix + "use.query-parameter");
        String segment = environment.textOf(prefix + "use.path-segment");
        String requirement = environment.textOf(prefix + "required");
        if (header != null && !header.isBlank()) {
            carriers.add(new InHeader(header));
        }
        if (query != null && !query.isBlank()) {
            carriers.add(new InQuery(query));
        }
        environment
                .entriesOf(prefix + "use.media-type-parameter")
                .forEach((type, parameter) -> carriers.add(new InMediaType(type, parameter)));
        if (segment != null && segment.matches("\\d{1,4}")) {
            carriers.add(new InPath(Integer.parseInt(segment)));
        }
        supported = new ArrayList<>(environment.textsOf(prefix + "supported"));
        defaultVersion = environment.textOf(prefix + "default");
        required = requirement == null ? null : Boolean.valueOf(requirement);
        detectsSupported = !"false".equalsIgnoreCase(environment.textOf(prefix + "detect-supported"));
    }

    /** Takes a call on an {@code ApiVersionConfigurer}. */
    void apply(Invocation call) {
        Object first = call.argument(0);
        if (call.method().startsWith("use")) {
            Carrier carrier = call.cause().certain() ? carrierOf(call) : null;
            // Spring asks the resolvers in order, so one that is not known matters only before the others.
            known &= carrier != null || !carriers.isEmpty();
            if (carrier != null) {
                carriers.add(carrier);
            }
        } else if (call.method().equals("setDefaultVersion") && first instanceof String version) {
            defaultVersion = version;
        } else if (call.method().equals("setVersionRequired") && first instanceof Boolean flag) {
            required = flag;
        } else if (call.method().equals("detectSupportedVersions") && first instanceof Boolean flag) {
            detectsSupported = flag;
        } else if (call.method().equals("addSupportedVersions")) {
            call.spread().stream()
                    .filter(item -> item.isCertain() && item.value().single() instanceof String)
                    .forEach(item -> supported.add((String) item.value().single()));
        }
    }

    private static @Nullable Carrier carrierOf(Invocation call) {
        Object first = call.argument(0);
        String mediaType = mediaTypeOf(first);
        return switch (call.method()) {
            case "useRequestHeader" -> first instanceof String name ? new InHeader(name) : null;
            case "useQueryParam" -> first instanceof String name ? new InQuery(name) : null;
            case "usePathSegment" -> first instanceof Integer index ? new InPath(index) : null;
            case "useMediaTypeParameter" ->
                mediaType != null && call.argument(1) instanceof String name ? new InMediaType(mediaType, name) : null;
            default -> null;
        };
    }

    /** A constant such as {@code APPLICATION_JSON}, or a media type that is parsed from a text. */
    private static @Nullable String mediaTypeOf(Object value) {
        Invocation maker = Invocation.makerOf(value);
        if (value instanceof JavaMember constant && constant.name().matches("[A-Z]+_[A-Z]+")) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '/');
        }
        return maker != null && maker.isStatic() && maker.argument(0) instanceof String text ? text : null;
    }

    /** The first that Spring asks; null where there is none, or it is not known. */
    @Nullable
    Carrier carrier() {
        return known && !carriers.isEmpty() ? carriers.get(0) : null;
    }

    /** What a request without a version is taken for. */
    @Nullable
    String defaultVersion() {
        return defaultVersion;
    }

    boolean isRequired() {
        return required != null ? required : defaultVersion == null;
    }

    /** The versions that are stated. */
    List<String> supported() {
        return supported;
    }

    /** Whether those of the mappings are supported too. */
    boolean detectsSupported() {
        return detectsSupported;
    }
}
