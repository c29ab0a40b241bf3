package dev.schematic.processor.read.java.spring.request;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Parameter;
import dev.schematic.processor.model.Parameter.Place;
import dev.schematic.processor.model.Parameter.Style;
import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Bodies;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Inexpressible;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.Route;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what the caller sends for each parameter of a handler, in the order in which Spring chooses a resolver. */
public final class Inputs {
    private static final String DATA = "org.springframework.data.domain.";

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

    private final JavaClasses classes;
    private final Conversions conversions;
    private final Handler handler;
    private final Route route;
    private final RequestDocuments documents;

    public Inputs(Bodies bodies, Conversions conversions, Handler handler, Route route) {
        this.classes = handler.controller().classes();
        this.conversions = conversions;
        this.handler = handler;
        this.route = route;
        this.documents = new RequestDocuments(bodies, handler);
    }

    public List<Parameter> parametersOf(Input input) {
        for (Annotation annotation : input.annotations().all()) {
            List<Parameter> bound =
                    annotation.name().startsWith(SpringAnnotation.WEB) ? boundBy(annotation, input) : null;
            if (bound != null) {
                return bound;
            }
        }
        return byType(input);
    }

    /** Null for an annotation that binds nothing from the request. */
    private @Nullable List<Parameter> boundBy(Annotation binding, Input input) {
        boolean all = Input.statedName(binding).isEmpty()
                && (Wrappers.valueOf(input.type()) != null
                        || input.type().isSubtypeOf("org.springframework.http.HttpHeaders"));
        return switch (binding.simpleName()) {
            case "PathVariable" -> all ? List.of() : List.of(named(Place.PATH, binding, input));
            case "RequestParam" -> List.of(all ? entries(Place.QUERY, input) : named(Place.QUERY, binding, input));
            case "RequestHeader" -> List.of(all ? entries(Place.HEADER, input) : named(Place.HEADER, binding, input));
            case "RequestBody" -> body(input, input.isOptional(binding));
            case "RequestPart" ->
                List.of(documents.part(nameOf(binding, input), input).withOptional(input.isOptional(binding)));
            case "ModelAttribute" -> binding.flag("binding", true) ? queryObject(input) : List.of();
            case "MatrixVariable" -> {
                if (!all && !input.isOptional(binding)) {
                    throw new Inexpressible(
                            "it needs the matrix variable " + input.describe() + ". Make that a @RequestParam.");
                }
                yield unsent(input, "is a matrix variable", "Make it a @RequestParam.");
            }
            default -> null;
        };
    }

    private List<Parameter> byType(Input input) {
        JavaType type = input.valueType();
        JavaType element = Wrappers.elementOf(type);
        Annotation marker = Injection.customMarkerOf(input, classes);
        if (type.isSubtypeOf(Wrappers.HTTP_ENTITY)
                || Wrappers.isAny(List.of("java.io.InputStream", "java.io.Reader"), type)) {
            return route.allowsBody() ? body(input, !type.isSubtypeOf(Wrappers.HTTP_ENTITY)) : List.of();
        } else if (type.name().equals(DATA + "Pageable") || type.name().equals(DATA + "Sort")) {
            return paging(input);
        } else if (Wrappers.isFile(element != null ? element : type)) {
            return List.of(named(Place.FORM, null, input));
        } else if (Injection.isInjected(input, classes)) {
            return List.of();
        } else if (marker != null) {
            return unsent(
                    input,
                    "has @" + marker.simpleName() + ", which is taken to mean that a resolver supplies it",
                    "If it comes from the request, add @RequestParam or @ModelAttribute.");
        }
        return Conversions.isSimple(type) ? List.of(named(Place.QUERY, null, input)) : queryObject(input);
    }

    private Parameter named(Place place, @Nullable Annotation binding, Input input) {
        String name = nameOf(binding, input);
        boolean setByFetch = place == Place.HEADER && HEADERS_OF_FETCH.contains(name.toLowerCase(Locale.ROOT));
        return conversions.parameter(name, place, input, handler).withOptional(setByFetch || input.isOptional(binding));
    }

    private String nameOf(@Nullable Annotation binding, Input input) {
        String stated = Input.statedName(binding);
        return stated.isEmpty() ? input.name() : handler.resolve(stated);
    }

    /** A map of all the query parameters, files or headers. Spring converts none of them. */
    private static Parameter entries(Place place, Input input) {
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

    private List<Parameter> body(Input input, boolean optional) {
        if (Wrappers.isNothing(Wrappers.open(input.valueType()))) {
            return List.of();
        } else if (optional && !route.allowsBody()) {
            return unsent(input, "is a body, which fetch cannot send with " + route.method(false), "Map it to POST.");
        }
        return List.of(documents.body(input, route.consumes()).withOptional(optional));
    }

    private List<Parameter> queryObject(Input input) {
        JavaType type = Wrappers.open(input.valueType());
        if (Conversions.isSimple(type)) {
            return List.of(named(Place.QUERY, input.annotations().find(SpringAnnotation.WEB + "ModelAttribute"), input)
                    .withOptional(true));
        } else if (!type.isClass()
                || type.javaClass().isAbstract()
                || type.javaClass().isPlatform()) {
            return unsent(
                    input,
                    "is a " + type.simpleName() + ", which Spring's data binder cannot make",
                    "If it comes from the request, add @RequestParam or @RequestBody.");
        }
        // The binder takes the variables of the path too.
        return new QueryObjects(conversions, handler)
                .fieldsOf(type).stream()
                        .map(field -> field.style() == Style.VALUE && route.alwaysHas(field.name())
                                ? field.withPlace(Place.PATH)
                                : field)
                        .toList();
    }

    private static List<Parameter> paging(Input input) {
        String qualifier =
                Input.statedName(input.annotations().find("org.springframework.beans.factory.annotation.Qualifier"));
        String prefix = qualifier.isEmpty() ? "" : qualifier + "_";
        Parameter sort =
                optional(prefix + "sort", Style.REPEATED, Scalar.STRING, "Each as `property` or `property,desc`.");
        if (input.valueType().name().equals(DATA + "Sort")) {
            return List.of(sort);
        }
        return List.of(
                optional(prefix + "page", Style.VALUE, Scalar.NUMBER, "The number of the page."),
                optional(prefix + "size", Style.VALUE, Scalar.NUMBER, "How many items a page has."),
                sort);
    }

    private static Parameter optional(String name, Style style, Type type, String doc) {
        return Parameter.of(name, Place.QUERY, style, Payload.of(type))
                .withOptional(true)
                .withDoc(new Doc(doc, null));
    }

    private List<Parameter> unsent(Input input, String cause, String fix) {
        handler.warn(
                Tag.UNKNOWN_BINDING,
                "gets no " + input.describe() + " from the client, because that " + cause + ". " + fix);
        return List.of();
    }
}
