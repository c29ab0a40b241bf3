package dev.schematic.processor.read.java.spring.route;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a request name the API version with which it reaches its handler, and no other on the same path. */
final class ApiVersions {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** As Spring's parser has it, {@code v1} and {@code 1.0} are the same version. */
    private static final Comparator<String> ORDER = Comparator.comparing(ApiVersions::numbersOf, Arrays::compare);

    private final Versioning versioning;
    private final NavigableSet<String> supported = new TreeSet<>(ORDER);
    private final Map<String, List<Route>> versionedByPath = new HashMap<>();

    ApiVersions(Versioning versioning, List<Route> versioned) {
        this.versioning = versioning;
        for (Route route : versioned) {
            route.paths()
                    .forEach(path -> versionedByPath
                            .computeIfAbsent(shapeOf(path), absent -> new ArrayList<>())
                            .add(route));
            if (versioning.detectsSupported()) {
                supported.add(baseOf(route));
            }
        }
        supported.addAll(versioning.supported());
        Stream.ofNullable(versioning.defaultVersion()).forEach(supported::add);
    }

    Route addTo(Route route, Handler handler, String accept) {
        Versioning.Carrier carrier = versioning.carrier();
        if (carrier == null) {
            if (!route.version().isEmpty()) {
                handler.warn(
                        Tag.CONFIGURED_MAPPING,
                        "is for the API version " + route.version()
                                + ", and how a request names its version is decided at run time. Send it in the client's headers or baseUrl.");
            }
            return route;
        } else if (carrier instanceof Versioning.InPath path) {
            return route.version().isEmpty() ? route : route.withSegment(path.index(), versionOf(route));
        }
        String version = route.version().isEmpty() ? versionBelowOthers(route) : versionOf(route);
        if (version == null) {
            return route;
        } else if (carrier instanceof Versioning.InMediaType type) {
            // The low quality leaves the choice of the answer's media type as it was.
            return route.withHeader("Accept=" + (accept.isEmpty() ? "*/*" : accept) + ", " + type.mediaType() + ";"
                    + type.parameter() + "=" + version + ";q=0.1");
        }
        return carrier instanceof Versioning.InHeader header
                ? route.withHeader(header.name() + "=" + version)
                : route.withParam(((Versioning.InQuery) carrier).name() + "=" + version);
    }

    /** A baseline such as {@code 1.2+} takes the first supported version from there on. */
    private String versionOf(Route route) {
        String base = baseOf(route);
        SortedSet<String> later = supported.tailSet(base);
        return route.version().endsWith("+") && !later.isEmpty() && !supported.contains(base) ? later.first() : base;
    }

    /** A handler without a version gets the requests that are older than every other on its path. Null for no version. */
    private @Nullable String versionBelowOthers(Route route) {
        String oldestOther = route.paths().stream()
                .flatMap(path -> versionedByPath.getOrDefault(shapeOf(path), List.of()).stream())
                .filter(route::overlaps)
                .map(ApiVersions::baseOf)
                .min(ORDER)
                .orElse(null);
        String byDefault = versioning.defaultVersion();
        if (!versioning.isRequired()
                && (byDefault == null || oldestOther == null || ORDER.compare(byDefault, oldestOther) < 0)) {
            return null;
        }
        SortedSet<String> usable = oldestOther == null ? supported : supported.headSet(oldestOther);
        if (usable.isEmpty()) {
            throw new UnsupportedEndpointException(
                    "no API version that the application supports leads to it. Give its mapping a version.");
        }
        return usable.first();
    }

    private static String baseOf(Route route) {
        return route.version().replaceFirst("\\+$", "");
    }

    private static String shapeOf(String path) {
        return path.replaceAll("\\{[^/]*}", "*");
    }

    private static long[] numbersOf(String version) {
        long[] numbers = NUMBER.matcher(version)
                .results()
                .map(MatchResult::group)
                .mapToLong(Long::parseLong)
                .toArray();
        return Arrays.copyOf(numbers, Math.max(3, numbers.length));
    }
}
