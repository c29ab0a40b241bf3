package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.QueryObject;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.shape.walk.TypeUnions;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.PathTemplate;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits a handler's parameters to its route: the paths, the conditions and the media type. */
public final class RequestPlan {
    private final Route route;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<String> paths;
    private final String contentType;

    /** @param formsAreParameters whether {@code @RequestParam} sees the fields of a form, which in WebFlux it does not */
    RequestPlan(Route route, List<Parameter> wanted, boolean formsAreParameters) {
        this.route = route;
        Set<String> filled = route.filledVariables();
        Lists.filter(wanted, one -> one.place() != Place.PATH || !filled.contains(one.name()))
                .forEach(this::add);
        paths = choosePaths();
        contentType = chooseContentType();
        boolean form = contentType.equals(MediaTypes.FORM) || contentType.equals(MediaTypes.MULTIPART);
        if (form && find(Place.BODY) == null && route.allowsBody()) {
            // A form keeps long and private values out of the URL.
            Predicate<Parameter> fits = one -> one.place() == Place.QUERY && (formsAreParameters || holdsFile(one));
            change(fits, parameter -> parameter.withPlace(Place.FORM));
        }
        route.params().forEach(condition -> meet(condition, Place.QUERY));
        route.headers().forEach(condition -> meet(condition, Place.HEADER));
    }

    public String method() {
        return route.method(find(Place.BODY) != null || find(Place.FORM) != null);
    }

    public List<String> paths() {
        return paths;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public String contentType() {
        return contentType;
    }

    boolean takesFiles() {
        return parameters.stream().anyMatch(RequestPlan::holdsFile);
    }

    /** Two inputs that read the same value are one parameter. */
    private void add(Parameter parameter) {
        Parameter earlier = Lists.find(parameters, one -> isNamed(one, parameter.place(), parameter.name()));
        if (earlier == null || !isNamed(parameter, earlier.place(), earlier.name())) {
            parameters.add(parameter);
        } else if (earlier.optional() && !parameter.optional()) {
            change(earlier::equals, same -> same.withOptional(false).withNamesOverload(parameter.namesOverload()));
        }
    }

    private void change(Predicate<Parameter> chosen, UnaryOperator<Parameter> change) {
        parameters.replaceAll(parameter -> chosen.test(parameter) ? change.apply(parameter) : parameter);
    }

    /** The first path with the most variables, and then those that do without optional ones. */
    private List<String> choosePaths() {
        List<Parameter> declared = Lists.filter(parameters, parameter -> parameter.place() == Place.PATH);
        List<PathTemplate> usable = Lists.map(route.paths(), PathTemplate::parse);
        usable.removeIf(path -> declared.stream().anyMatch(one -> !one.optional() && !path.has(one.name())));
        usable.sort(Comparator.comparingInt(
                path -> -Lists.filter(declared, one -> path.has(one.name())).size()));
        if (usable.isEmpty()) {
            String names = String.join(" and ", Lists.map(declared, variable -> "{" + variable.name() + "}"));
            throw new UnsupportedEndpointException(
                    "it needs " + names + ", and its path is " + String.join(" or ", route.paths())
                            + ". Give each @PathVariable the name that it has in the path.");
        }
        List<PathTemplate> chosen = new ArrayList<>(usable.subList(0, 1));
        for (PathTemplate path : usable) {
            if (!declared.isEmpty()
                    && chosen.stream().noneMatch(earlier -> path.variables().containsAll(earlier.variables()))) {
                chosen.add(path);
            }
        }
        fitVariables(chosen);
        return chosen.stream().map(PathTemplate::text).toList();
    }

    /** Every variable in a path needs a value, whether or not the handler asks for it. */
    private void fitVariables(List<PathTemplate> chosen) {
        for (PathTemplate path : chosen) {
            Stream.concat(path.variables().stream(), path.rests().stream())
                    .forEach(name -> add(Parameter.of(name, Place.PATH, Style.VALUE, Payload.TEXT)));
        }
        Predicate<Parameter> inPath = parameter -> parameter.place() == Place.PATH;
        parameters.removeIf(inPath.and(variable -> !Lists.any(chosen, path -> path.has(variable.name()))));
        List<Set<String>> needed = Lists.map(chosen, PathTemplate::variables);
        change(inPath, one -> one.withOptional(Lists.any(needed, names -> !names.contains(one.name()))));
    }

    private String chooseContentType() {
        MediaTypes consumes = route.consumes();
        Parameter body = find(Place.BODY);
        if (parameters.stream().anyMatch(RequestPlan::needsMultipart)) {
            if (body != null) {
                throw new UnsupportedEndpointException(
                        "it takes both a whole body and parts of one. Make the body a @RequestPart.");
            }
            return require(consumes.allows(MediaTypes.MULTIPART) ? MediaTypes.MULTIPART : null, MediaTypes.MULTIPART);
        } else if (body == null && find(Place.FORM) != null) {
            return require(consumes.allows(MediaTypes.FORM) ? MediaTypes.FORM : null, MediaTypes.FORM);
        } else if (body == null) {
            // A mapping that names what it consumes is not matched without that header, even where there is no body.
            String form = Lists.find(List.of(MediaTypes.FORM, MediaTypes.MULTIPART), consumes::names);
            return form != null ? form : consumes.first("");
        }
        return switch (body.style()) {
            case JSON -> require(consumes.json(), MediaTypes.JSON);
            case TEXT -> MediaTypes.essenceOf(consumes.first("text/plain")) + ";charset=UTF-8";
            default -> consumes.first("application/octet-stream");
        };
    }

    private String require(@Nullable String found, String wanted) {
        if (found == null) {
            String listed = String.join(", ", route.consumes().listed());
            throw new UnsupportedEndpointException("it consumes only " + listed + ". Add " + wanted + " to consumes.");
        }
        return found;
    }

    /** Makes sure of a condition: {@code name}, {@code !name}, {@code name=value} or {@code name!=value}. */
    private void meet(String condition, Place place) {
        String[] sides = condition.split("=", 2);
        String name = sides[0].startsWith("!") ? sides[0].substring(1) : sides[0];
        if (name.endsWith("!")) {
            return;
        }
        Predicate<Parameter> named = parameter ->
                isNamed(parameter, place, name) || (place == Place.QUERY && isNamed(parameter, Place.FORM, name));
        if (condition.equals(name) && parameters.stream().anyMatch(named)) {
            change(named, parameter -> parameter.withOptional(false));
            return;
        }
        parameters.removeIf(named);
        if (!condition.startsWith("!")) {
            Type value = TypeUnions.text(sides.length == 2 ? sides[1] : "");
            parameters.add(Parameter.of(name, place, Style.FIXED, Payload.of(value)));
        }
    }

    private @Nullable Parameter find(Place place) {
        return Lists.find(parameters, parameter -> parameter.place() == place);
    }

    private static boolean isNamed(Parameter parameter, Place place, String name) {
        return parameter.place() == place
                && parameter.style() != Style.ENTRIES
                && parameter.style() != Style.REPEATED_ENTRIES
                && (place == Place.HEADER ? name.equalsIgnoreCase(parameter.name()) : name.equals(parameter.name()));
    }

    private static boolean needsMultipart(Parameter parameter) {
        boolean document = parameter.style() == Style.JSON || parameter.style() == Style.TEXT;
        return parameter.place() != Place.BODY && (document || holdsFile(parameter));
    }

    private static boolean holdsFile(Parameter parameter) {
        return QueryObject.withAllFields(List.of(parameter)).stream()
                .anyMatch(field -> field.payload().equals(Payload.BINARY));
    }
}
