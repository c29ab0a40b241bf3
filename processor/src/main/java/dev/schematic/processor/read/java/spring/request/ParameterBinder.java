package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what the caller sends for each parameter of a handler, in the order in which Spring chooses a resolver. */
record ParameterBinder(
        Conversions conversions,
        ArgumentResolvers resolvers,
        ParameterDetails details,
        QueryObjects objects,
        ModelMethods model,
        Route route) {
    /** Where a parameter has several of these, the first counts. */
    private static final List<String> BINDINGS = List.of(
            "RequestParam",
            "PathVariable",
            "MatrixVariable",
            "ModelAttribute",
            "RequestBody",
            "RequestPart",
            "RequestHeader");

    /** The caller cannot, or need not, set these. */
    private static final Set<String> HEADERS_OF_FETCH = Set.of(
            "accept",
            "accept-encoding",
            "accept-language",
            "connection",
            "content-length",
            "content-type",
            "cookie",
            "host",
            "origin",
            "referer",
            "user-agent");

    /** For the endpoint's handler, or one of the methods that run before it. */
    List<Parameter> parametersOf(Handler method) {
        return Lists.flatMap(method.inputs(), this::bind);
    }

    List<Parameter> cookiesOf(Handler method) {
        List<Parameter> cookies = new ArrayList<>();
        for (BindingTarget input : method.inputs()) {
            Annotation binding = input.binding("CookieValue");
            boolean unnamed = input.javaName() == null
                    && BindingTarget.statedName(binding).isEmpty();
            if (binding != null && !unnamed) {
                String name = nameOf(binding, input);
                JavaType type = input.valueType();
                // A type that only a cookie has is not declared for the front end, which never sees it.
                Parameter cookie = Conversions.isSimple(type) && !type.isSubtypeOf("java.lang.Enum")
                        ? conversions.parameter(name, Place.COOKIE, input)
                        : input.asParameter(name, Place.COOKIE, Style.VALUE, Payload.TEXT);
                cookies.add(detailed(cookie, binding, input));
            }
        }
        return cookies;
    }

    private List<Parameter> bind(BindingTarget input) {
        Annotation binding = Lists.firstOf(BINDINGS, input::binding);
        boolean file = Wrappers.isFile(Wrappers.elementOrSelf(input.valueType()));
        if (binding == null) {
            return file ? List.of(named(Place.FORM, null, input)) : byType(input);
        }
        String kind = binding.simpleName();
        if (file && input.application().isServlet() && kind.matches("RequestBody|ModelAttribute")) {
            // The resolver of files comes first, and takes one that has no annotation of its own by its Java name.
            Parameter part = conversions.parameter(input.name(), Place.FORM, input);
            return List.of(detailed(part, kind.equals("RequestBody") ? binding : null, input));
        }
        boolean map = Wrappers.valueOf(input.type()) != null || input.type().isSubtypeOf(Wrappers.HEADERS);
        boolean all = map && BindingTarget.statedName(binding).isEmpty();
        return switch (kind) {
            case "PathVariable" -> all ? List.of() : List.of(named(Place.PATH, binding, input));
            case "RequestParam" -> List.of(all ? entries(Place.QUERY, input) : named(Place.QUERY, binding, input));
            case "RequestHeader" -> List.of(all ? entries(Place.HEADER, input) : named(Place.HEADER, binding, input));
            case "RequestBody" -> body(input, binding, input.isOptional(binding));
            case "RequestPart" ->
                List.of(detailed(new RequestDocuments(input, route).part(nameOf(binding, input)), binding, input));
            case "ModelAttribute" -> modelAttribute(input);
            default -> {
                if (!all && !input.isOptional(binding)) {
                    throw new UnsupportedEndpointException(
                            "it needs the matrix variable " + input.describe() + ". Make that a @RequestParam.");
                }
                yield unsent(input, "is a matrix variable", "Make it a @RequestParam.");
            }
        };
    }

    private List<Parameter> byType(BindingTarget input) {
        JavaType type = input.valueType();
        boolean entity = type.isSubtypeOf(Wrappers.HTTP_ENTITY);
        List<Parameter> paging = new PageParameters(input).parameters();
        if (entity || type.isSubtypeOf("java.io.InputStream") || type.isSubtypeOf("java.io.Reader")) {
            return route.allowsBody() ? body(input, null, !entity) : List.of();
        } else if (!paging.isEmpty() || resolvers.fill(input)) {
            return paging;
        }
        Annotation marker = Lists.find(input.annotations().all(), one -> resolvers.isMarker(one, input));
        if (marker != null) {
            String cause = "has @" + marker.simpleName()
                    + ", which is taken to mean that a resolver supplies it, here and elsewhere";
            return resolvers.isFirstMention(marker.name(), input.handler())
                    ? unsent(input, cause, "If it comes from the request, add @RequestParam or @ModelAttribute.")
                    : List.of();
        }
        List<Parameter> parameters =
                Conversions.isSimple(type) ? List.of(named(Place.QUERY, null, input)) : modelAttribute(input);
        if (!parameters.isEmpty()) {
            resolvers.warnOfDoubts(input);
        }
        return parameters;
    }

    private Parameter named(Place place, @Nullable Annotation binding, BindingTarget input) {
        String name = nameOf(binding, input);
        boolean setByFetch = place == Place.HEADER && HEADERS_OF_FETCH.contains(name.toLowerCase(Locale.ROOT));
        Parameter parameter = detailed(conversions.parameter(name, place, input), binding, input);
        return setByFetch ? parameter.withOptional(true) : parameter;
    }

    /** Makes it optional where Spring and the code take it to be, and adds what else is said about it. */
    private Parameter detailed(Parameter parameter, @Nullable Annotation binding, BindingTarget input) {
        JavaMember declaration = input.members().get(0);
        boolean demanded = binding == null && input.handler().demanded().contains(declaration);
        boolean optional = input.isOptional(binding) && !demanded;
        // What its author marked as nullable does not name the endpoint, even where this Spring cannot see the mark.
        boolean namesOverload = optional || input.type().nullness() != Nullness.NULLABLE;
        Parameter bound = parameter.withOptional(optional).withNamesOverload(namesOverload);
        return details.add(bound, input, binding, Validations.ofMethod(input.handler()));
    }

    private static String nameOf(@Nullable Annotation binding, BindingTarget input) {
        String stated = BindingTarget.statedName(binding);
        return stated.isEmpty() ? input.name() : input.handler().resolve(stated);
    }

    /** A map of all the query parameters, files or headers. Spring converts none of them. */
    private static Parameter entries(Place place, BindingTarget input) {
        JavaType value = Wrappers.valueOf(input.type());
        boolean files = value != null && Wrappers.isFile(Wrappers.elementOrSelf(value));
        Style style =
                input.type().isSubtypeOf(RequestDocuments.MULTI_VALUE_MAP) ? Style.REPEATED_ENTRIES : Style.ENTRIES;
        Payload payload = files ? Payload.BINARY : Payload.TEXT;
        return input.asParameter(input.name(), files ? Place.FORM : place, style, payload)
                .withOptional(true);
    }

    private List<Parameter> body(BindingTarget input, @Nullable Annotation binding, boolean optional) {
        if (Wrappers.isNothing(input.content())) {
            return List.of();
        } else if (optional && !route.allowsBody()) {
            return unsent(input, "is a body, which fetch cannot send with " + route.method(false), "Map it to POST.");
        }
        Parameter body = detailed(new RequestDocuments(input, route).body(), binding, input);
        return List.of(binding == null ? body.withOptional(optional) : body);
    }

    private List<Parameter> modelAttribute(BindingTarget input) {
        JavaType type = input.content();
        boolean supplied = model.supplies(input);
        if (!model.binds(input) || (supplied && !QueryObjects.isBean(type))) {
            return List.of();
        } else if (Conversions.isSimple(type)) {
            Parameter value = conversions.parameter(ModelMethods.nameOf(input), Place.QUERY, input);
            return List.of(inPath(detailed(value, null, input).withOptional(true)));
        } else if (!supplied && !QueryObjects.canMake(type)) {
            String cause = "is a " + type.simpleName() + ", which Spring's data binder cannot make, here or elsewhere";
            return resolvers.isFirstMention(type.name(), input.handler())
                    ? unsent(input, cause, "If it comes from the request, add @RequestParam or @RequestBody.")
                    : List.of();
        }
        return Lists.map(objects.fieldsOf(input, !supplied), this::inPath);
    }

    /** The binder takes the variables of the path too. */
    private Parameter inPath(Parameter field) {
        return field.style() == Style.VALUE && route.alwaysHas(field.name()) ? field.withPlace(Place.PATH) : field;
    }

    private static List<Parameter> unsent(BindingTarget input, String cause, String fix) {
        String predicate = "gets no " + input.describe() + " from the client, because that " + cause + ". " + fix;
        input.handler().warn(Tag.UNKNOWN_BINDING, predicate);
        return List.of();
    }
}
