package dev.schematic.processor.read.java.spring.route;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.config.ApplicationConfig;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a request name the API version with which it reaches its handler, and no other on the same path. The application
 * sets versions up in its files first, and then in its configurers.
 */
public final class ApiVersions {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** As Spring's parser has it, {@code v1} and {@code 1.0} are the same version. */
    private static final Comparator<String> ORDER = Comparator.comparing(ApiVersions::numbersOf, Arrays::compare);

    /** Where a request names its version. */
    private interface Carrier {
        Route add(Route route, String version, String accept);
    }

    /** The index counts from 0, after the context path. */
    private record InPath(int index) implements Carrier {
        @Override
        public Route add(Route route, String version, String accept) {
            return route.withSegment(index, version);
        }
    }

    /** In the order in which Spring asks them, so only the first matters. Null for one that is not known. */
    private final List<@Nullable Carrier> carriers = new ArrayList<>();

    private final List<String> stated;
    private final NavigableSet<String> supported = new TreeSet<>(ORDER);
    private final Map<String, List<Route>> versionedByPath = new HashMap<>();
    private @Nullable String defaultVersion;
    private @Nullable Boolean required;
    private boolean detectsSupported;

    ApiVersions(ApplicationConfig environment, boolean servlet) {
        String prefix = servlet ? "spring.mvc.apiversion." : "spring.webflux.apiversion.";
        String header = environment.textOf(prefix + "use.header");
        String query = environment.textOf(prefix + "use.query-parameter");
        String segment = environment.textOf(prefix + "use.path-segment");
        String requirement = environment.textOf(prefix + "required");
        if (header != null && !header.isBlank()) {
            carriers.add(inHeader(header));
        }
        if (query != null && !query.isBlank()) {
            carriers.add(inQuery(query));
        }
        Map<String, String> parameters = environment.entriesOf(prefix + "use.media-type-parameter");
        parameters.forEach((type, parameter) -> carriers.add(inMediaType(type, parameter)));
        if (segment != null && segment.matches("\\d{1,4}")) {
            carriers.add(new InPath(Integer.parseInt(segment)));
        }
        stated = new ArrayList<>(environment.textsOf(prefix + "supported"));
        defaultVersion = environment.textOf(prefix + "default");
        required = requirement == null ? null : Boolean.valueOf(requirement);
        detectsSupported = !"false".equalsIgnoreCase(environment.textOf(prefix + "detect-supported"));
    }

    /** Takes a call on an {@code ApiVersionConfigurer}. */
    void apply(Invocation call) {
        Object first = call.argument(0);
        if (call.method().startsWith("use")) {
            carriers.add(call.cause().certain() ? carrierOf(call) : null);
        } else if (call.method().equals("setDefaultVersion") && first instanceof String version) {
            defaultVersion = version;
        } else if (call.method().equals("setVersionRequired") && first instanceof Boolean flag) {
            required = flag;
        } else if (call.method().equals("detectSupportedVersions") && first instanceof Boolean flag) {
            detectsSupported = flag;
        } else if (call.method().equals("addSupportedVersions")) {
            call.spread().stream()
                    .filter(item -> item.isCertain() && item.value().single() instanceof String)
                    .forEach(item -> stated.add((String) item.value().single()));
        }
    }

    private static @Nullable Carrier carrierOf(Invocation call) {
        Object first = call.argument(0);
        String mediaType = mediaTypeOf(first);
        return switch (call.method()) {
            case "useRequestHeader" -> first instanceof String name ? inHeader(name) : null;
            case "useQueryParam" -> first instanceof String name ? inQuery(name) : null;
            case "usePathSegment" -> first instanceof Integer index ? new InPath(index) : null;
            case "useMediaTypeParameter" ->
                mediaType != null && call.argument(1) instanceof String name ? inMediaType(mediaType, name) : null;
            default -> null;
        };
    }

    private static Carrier inHeader(String name) {
        return (route, version, accept) -> route.withHeader(name + "=" + version);
    }

    private static Carrier inQuery(String name) {
        return (route, version, accept) -> route.withParam(name + "=" + version);
    }

    /** The low quality leaves the choice of the answer's media type as it was. */
    private static Carrier inMediaType(String mediaType, String parameter) {
        return (route, version, accept) -> route.withHeader("Accept=" + (accept.isEmpty() ? "*/*" : accept) + ", "
                + mediaType + ";" + parameter + "=" + version + ";q=0.1");
    }

    /** A constant such as {@code APPLICATION_JSON}, or a media type that is parsed from a text. */
    private static @Nullable String mediaTypeOf(Object value) {
        Invocation maker = Invocation.makerOf(value);
        if (value instanceof JavaMember constant && constant.name().matches("[A-Z]+_[A-Z]+")) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '/');
        }
        return maker != null && maker.isStatic() && maker.argument(0) instanceof String text ? text : null;
    }

    /** Whether it is known where a request names its version. */
    boolean hasCarrier() {
        return !carriers.isEmpty() && carriers.get(0) != null;
    }

    /** Takes all the routes that have a version, once the configurers have run. */
    void complete(List<Route> versioned) {
        for (Route route : versioned) {
            for (String shape : shapesOf(route)) {
                versionedByPath
                        .computeIfAbsent(shape, absent -> new ArrayList<>())
                        .add(route);
            }
        }
        supported.addAll(detectsSupported ? Lists.map(versioned, ApiVersions::baseOf) : List.of());
        supported.addAll(stated);
        Stream.ofNullable(defaultVersion).forEach(supported::add);
    }

    /** Adds the version to a request that accepts this media type, or anything where that is empty. */
    public Route addTo(Route route, Handler handler, String accept) {
        Carrier carrier = hasCarrier() ? carriers.get(0) : null;
        if (route.version().isEmpty()) {
            String version = carrier == null || carrier instanceof InPath ? null : versionBelowOthers(route);
            return version == null ? route : requireNonNull(carrier).add(route, version, accept);
        } else if (carrier != null) {
            return carrier.add(route, versionOf(route), accept);
        }
        handler.warn(
                Tag.CONFIGURED_MAPPING,
                "is for the API version " + route.version()
                        + ", and how a request names its version is decided at run time. Send it in the client's headers or baseUrl.");
        return route;
    }

    /** A baseline such as {@code 1.2+} takes the first supported version from there on. */
    private String versionOf(Route route) {
        String base = baseOf(route);
        String next = supported.ceiling(base);
        return route.version().endsWith("+") && next != null && !supported.contains(base) ? next : base;
    }

    /** A handler without a version gets the requests that are older than every other on its path. Null for no version. */
    private @Nullable String versionBelowOthers(Route route) {
        String oldestOther = shapesOf(route).stream()
                .flatMap(shape -> versionedByPath.getOrDefault(shape, List.of()).stream())
                .filter(route::overlaps)
                .map(ApiVersions::baseOf)
                .min(ORDER)
                .orElse(null);
        if (!requireNonNullElse(required, defaultVersion == null)
                && (defaultVersion == null || oldestOther == null || ORDER.compare(defaultVersion, oldestOther) < 0)) {
            return null;
        } else if (supported.isEmpty() || (oldestOther != null && supported.lower(oldestOther) == null)) {
            throw new UnsupportedEndpointException(
                    "no API version that the application supports leads to it. Give its mapping a version.");
        }
        return supported.first();
    }

    private static String baseOf(Route route) {
        return route.version().replaceFirst("\\+$", "");
    }

    private static List<String> shapesOf(Route route) {
        return Lists.map(route.paths(), path -> path.replaceAll("\\{[^/]*}", "*"));
    }

    private static long[] numbersOf(String version) {
        Stream<MatchResult> found = NUMBER.matcher(version).results();
        long[] numbers = found.mapToLong(one -> Long.parseLong(one.group())).toArray();
        return Arrays.copyOf(numbers, Math.max(3, numbers.length));
    }
}
