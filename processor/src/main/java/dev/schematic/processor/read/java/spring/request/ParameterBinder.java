package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.settings.Settings;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.HandlerRun;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.UnsupportedEndpointException;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what the caller sends for each parameter of a handler, in the order in which Spring chooses a resolver. */
final class ParameterBinder {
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

    private final Binding shared;
    private final ModelMethods model;
    private final Handler handler;
    private final Route route;
    private final RequestDocuments documents;

    ParameterBinder(Binding shared, ModelMethods model, Handler handler, Route route) {
        this.shared = shared;
        this.model = model;
        this.handler = handler;
        this.route = route;
        documents = new RequestDocuments(shared.bodies(), handler, route, shared.validations());
    }

    List<Parameter> parameters() {
        return handler.inputs().stream()
                .flatMap(input -> parametersOf(input).stream())
                .toList();
    }

    List<Parameter> cookies() {
        List<Parameter> cookies = new ArrayList<>();
        for (BindingTarget input : handler.inputs()) {
            Annotation binding = input.annotations().find(SpringAnnotation.WEB + "CookieValue");
            if (binding != null
                    && (input.javaName() != null
                            || !BindingTarget.statedName(binding).isEmpty())) {
                String name = nameOf(binding, input);
                // A type that only a cookie has is not declared for the front end, which never sees it.
                boolean plain = Conversions.isSimple(input.valueType())
                        && !input.valueType().isSubtypeOf("java.lang.Enum");
                cookies.add(detailed(
                        plain
                                ? shared.conversions().parameter(name, Place.COOKIE, input, handler)
                                : Parameter.of(name, Place.COOKIE, Style.VALUE, Payload.TEXT)
                                        .withDoc(input.doc()),
                        binding,
                        input));
            }
        }
        return cookies;
    }

    private List<Parameter> parametersOf(BindingTarget input) {
        Annotation binding = BINDINGS.stream()
                .map(name -> input.annotations().find(SpringAnnotation.WEB + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        JavaType element = Wrappers.elementOf(input.valueType());
        boolean file = Wrappers.isFile(element != null ? element : input.valueType());
        if (binding == null) {
            return file ? List.of(named(Place.FORM, null, input)) : byType(input);
        } else if (file
                && shared.application().isServlet()
                && List.of("RequestBody", "ModelAttribute").contains(binding.simpleName())) {
            // The resolver of files comes first, and takes one that has no annotation of its own by its Java name.
            Parameter part = shared.conversions().parameter(input.name(), Place.FORM, input, handler);
            return List.of(detailed(part, binding.simpleName().equals("RequestBody") ? binding : null, input));
        }
        return boundBy(binding, input);
    }

    private List<Parameter> boundBy(Annotation binding, BindingTarget input) {
        boolean all = BindingTarget.statedName(binding).isEmpty()
                && (Wrappers.valueOf(input.type()) != null
                        || input.type().isSubtypeOf("org.springframework.http.HttpHeaders"));
        return switch (binding.simpleName()) {
            case "PathVariable" -> all ? List.of() : List.of(named(Place.PATH, binding, input));
            case "RequestParam" -> List.of(all ? entries(Place.QUERY, input) : named(Place.QUERY, binding, input));
            case "RequestHeader" -> List.of(all ? entries(Place.HEADER, input) : named(Place.HEADER, binding, input));
            case "RequestBody" -> body(input, binding, isOptional(input, binding));
            case "RequestPart" -> List.of(detailed(documents.part(nameOf(binding, input), input), binding, input));
            case "ModelAttribute" -> modelAttribute(input);
            default -> {
                if (!all && !isOptional(input, binding)) {
                    throw new UnsupportedEndpointException(
                            "it needs the matrix variable " + input.describe() + ". Make that a @RequestParam.");
                }
                yield unsent(input, "is a matrix variable", "Make it a @RequestParam.");
            }
        };
    }

    private List<Parameter> byType(BindingTarget input) {
        JavaType type = input.valueType();
        JavaClasses classes = shared.application().classes();
        if (type.isSubtypeOf(Wrappers.HTTP_ENTITY)
                || Wrappers.isAny(List.of("java.io.InputStream", "java.io.Reader"), type)) {
            return route.allowsBody() ? body(input, null, !type.isSubtypeOf(Wrappers.HTTP_ENTITY)) : List.of();
        } else if (PageParameters.isPageable(input) || PageParameters.isSort(input)) {
            Settings settings = shared.application().settings();
            return new PageParameters(settings.paging(), input)
                    .parameters(settings.documented().pageSize());
        } else if (PageParameters.isOffset(input)) {
            return List.of(new PageParameters(shared.application().settings().paging(), input).offset());
        } else if (InjectedParameters.isInjected(input, shared.application())
                || shared.resolvers().fill(input, handler)) {
            return List.of();
        }
        Annotation marker = InjectedParameters.customMarkerOf(input, classes);
        if (marker != null) {
            return !shared.resolvers().isFirstMention(marker.name(), handler)
                    ? List.of()
                    : unsent(
                            input,
                            "has @" + marker.simpleName()
                                    + ", which is taken to mean that a resolver supplies it, here and elsewhere",
                            "If it comes from the request, add @RequestParam or @ModelAttribute.");
        }
        List<Parameter> parameters =
                Conversions.isSimple(type) ? List.of(named(Place.QUERY, null, input)) : modelAttribute(input);
        if (!parameters.isEmpty()) {
            shared.resolvers().warnOfDoubts(input, handler);
        }
        return parameters;
    }

    private Parameter named(Place place, @Nullable Annotation binding, BindingTarget input) {
        String name = nameOf(binding, input);
        boolean setByFetch = place == Place.HEADER && HEADERS_OF_FETCH.contains(name.toLowerCase(Locale.ROOT));
        Parameter parameter = detailed(shared.conversions().parameter(name, place, input, handler), binding, input);
        return setByFetch ? parameter.withOptional(true) : parameter;
    }

    /** Makes it optional where Spring and the code take it to be, and adds what else is said about it. */
    private Parameter detailed(Parameter parameter, @Nullable Annotation binding, BindingTarget input) {
        HandlerRun run = shared.application().runs().get(handler);
        boolean demanded = binding == null
                && run != null
                && run.demanded().contains(input.members().get(0));
        boolean optional = isOptional(input, binding) && !demanded;
        // What its author marked as nullable does not name the endpoint, even where this Spring cannot see the mark.
        Parameter bound = parameter
                .withOptional(optional)
                .withNamesOverload(optional || input.type().nullness() != Nullness.NULLABLE);
        return shared.details().add(bound, input, binding, shared.validations().ofMethod(handler), handler);
    }

    private boolean isOptional(BindingTarget input, @Nullable Annotation binding) {
        return input.isOptional(binding, shared.application().settings());
    }

    private String nameOf(@Nullable Annotation binding, BindingTarget input) {
        String stated = BindingTarget.statedName(binding);
        return stated.isEmpty() ? input.name() : handler.resolve(stated);
    }

    /** A map of all the query parameters, files or headers. Spring converts none of them. */
    private static Parameter entries(Place place, BindingTarget input) {
        JavaType value = Wrappers.valueOf(input.type());
        JavaType element = value == null ? null : Wrappers.elementOf(value);
        boolean files = value != null && Wrappers.isFile(element != null ? element : value);
        Style style = input.type().isSubtypeOf("org.springframework.util.MultiValueMap")
                ? Style.REPEATED_ENTRIES
                : Style.ENTRIES;
        return Parameter.of(input.name(), files ? Place.FORM : place, style, files ? Payload.BINARY : Payload.TEXT)
                .withOptional(true)
                .withDoc(input.doc());
    }

    private List<Parameter> body(BindingTarget input, @Nullable Annotation binding, boolean optional) {
        if (Wrappers.isNothing(Wrappers.open(input.valueType()))) {
            return List.of();
        } else if (optional && !route.allowsBody()) {
            return unsent(input, "is a body, which fetch cannot send with " + route.method(false), "Map it to POST.");
        }
        Parameter body = detailed(documents.body(input), binding, input);
        return List.of(binding == null ? body.withOptional(optional) : body);
    }

    private List<Parameter> modelAttribute(BindingTarget input) {
        JavaType type = Wrappers.open(input.valueType());
        boolean supplied = model.supplies(input);
        if (!model.binds(input) || (supplied && !QueryObjects.isBean(type))) {
            return List.of();
        } else if (Conversions.isSimple(type)) {
            Parameter value = shared.conversions().parameter(ModelMethods.nameOf(input), Place.QUERY, input, handler);
            return List.of(inPath(detailed(value, null, input).withOptional(true)));
        } else if (!supplied && !QueryObjects.canMake(type)) {
            return !shared.resolvers().isFirstMention(type.name(), handler)
                    ? List.of()
                    : unsent(
                            input,
                            "is a " + type.simpleName() + ", which Spring's data binder cannot make, here or elsewhere",
                            "If it comes from the request, add @RequestParam or @RequestBody.");
        }
        return new QueryObjects(shared, handler)
                .fieldsOf(type, !supplied, shared.validations().ofObject(input, handler)).stream()
                        .map(this::inPath)
                        .toList();
    }

    /** The binder takes the variables of the path too. */
    private Parameter inPath(Parameter field) {
        return field.style() == Style.VALUE && route.alwaysHas(field.name()) ? field.withPlace(Place.PATH) : field;
    }

    private List<Parameter> unsent(BindingTarget input, String cause, String fix) {
        handler.warn(
                Tag.UNKNOWN_BINDING,
                "gets no " + input.describe() + " from the client, because that " + cause + ". " + fix);
        return List.of();
    }
}
