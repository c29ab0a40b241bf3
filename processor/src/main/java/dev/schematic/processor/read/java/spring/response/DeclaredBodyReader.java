package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.ResponseBody.Kind;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.application.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.flow.ContentTypes;
import dev.schematic.processor.read.java.spring.handler.BindingTarget;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** What a handler answers with, and the media type that asks for it. */
final class DeclaredBodyReader {
    private static final String EMITTERS = "org.springframework.web.servlet.mvc.method.annotation.";
    private static final String EVENT_STREAM = "text/event-stream";

    private static final List<String> WRITERS =
            List.of(EMITTERS + "StreamingResponseBody", EMITTERS + "ResponseBodyEmitter");
    private static final List<String> VIEWS = List.of(
            "org.springframework.ui.Model",
            "org.springframework.web.servlet.ModelAndView",
            "org.springframework.web.servlet.View",
            "org.springframework.web.servlet.view.FragmentsRendering",
            "org.springframework.web.reactive.result.view.Rendering");
    private static final String HEADERS = "org.springframework.http.HttpHeaders";
    static final String PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";
    static final String ERROR_RESPONSE = "org.springframework.web.ErrorResponse";

    private final JsonBodies bodies;
    private final Handler handler;
    private final MediaTypes produces;
    private final WebApplication application;

    DeclaredBodyReader(JsonBodies bodies, Handler handler, MediaTypes produces, WebApplication application) {
        this.application = application;
        this.bodies = bodies;
        this.handler = handler;
        this.produces = produces;
    }

    /** Whether it answers with data, and not with a view, given whether {@code @ResponseBody} applies. */
    static boolean sendsBody(Handler handler, boolean returnsBody) {
        JavaType type = Wrappers.open(handler.returnType());
        return !Wrappers.isAny(VIEWS, type)
                && (returnsBody
                        || writesItself(handler)
                        || Wrappers.wraps(handler.returnType(), Wrappers.HTTP_ENTITY)
                        || Wrappers.isAny(WRITERS, type)
                        || Wrappers.isAny(List.of(HEADERS, PROBLEM_DETAIL, ERROR_RESPONSE), type)
                        || (Wrappers.isNothing(type) && handler.responseStatus() != null));
    }

    static boolean writesItself(Handler handler) {
        return handler.returnType().kind() == TypeKind.VOID
                && handler.inputs().stream().anyMatch(BindingTarget::isResponse);
    }

    /** With a reason, Spring MVC sends the container's error page in place of the body, whatever the status. */
    static boolean sendsErrorPage(Handler handler) {
        SpringAnnotation status = handler.responseStatus();
        return status != null && !status.text("reason").isEmpty();
    }

    /** What its signature promises. */
    NegotiatedBody read() {
        return writesItself(handler)
                ? plain(Kind.BINARY, Payload.BINARY.type(), null)
                : of(Wrappers.open(handler.returnType()));
    }

    /** The answer for a body of this type. */
    NegotiatedBody of(JavaType type) {
        JavaType item = Wrappers.itemOf(type);
        if (Wrappers.isNothing(item != null ? item : type) || type.isSubtypeOf(HEADERS)) {
            return new NegotiatedBody(ResponseBody.NONE, produces.first(""), Wrappers.isNothing(type) ? type : null);
        } else if (type.isSubtypeOf(EMITTERS + "SseEmitter")) {
            return textEvents();
        }
        return item != null ? stream(item) : single(type);
    }

    private NegotiatedBody single(JavaType type) {
        boolean nullable = bodies.isNullable(type);
        String json = produces.json();
        if (Wrappers.isBinary(type) || Wrappers.isAny(WRITERS, type)) {
            return plain(Kind.BINARY, Payload.BINARY.type().withNull(nullable), null);
        } else if (Wrappers.isObject(type)) {
            return plain(Kind.ANY, Scalar.UNKNOWN, type);
        } else if (ContentTypes.shownIn(type) instanceof ContentTypes.Either either
                && !either.alternatives().stream().allMatch(DeclaredBodyReader::isJson)) {
            boolean typed = either.alternatives().stream().allMatch(one -> isJson(one) || Wrappers.isText(one));
            return plain(Kind.ANY, typed ? bodies.written(type, handler.site()) : Scalar.UNKNOWN, type);
        } else if (Wrappers.isText(type) && (json == null || !bodies.isQuotedText(type))) {
            return plain(Kind.TEXT, Scalar.STRING.withNull(nullable), type);
        } else if (json == null) {
            return foreign();
        }
        JavaClass problem = type.isSubtypeOf(ERROR_RESPONSE)
                ? handler.controller().classes().find(PROBLEM_DETAIL)
                : null;
        JavaType body = problem != null ? problem.asType() : type;
        // Spring MVC takes the entity's argument for the body's type, and drops that where it is a Mono.
        boolean erased = application.isServlet()
                && handler.returnType().isSubtypeOf(Wrappers.HTTP_ENTITY)
                && Wrappers.contentOf(requireNonNull(Wrappers.contentOf(handler.returnType()))) != null;
        return json(
                Kind.JSON,
                erased ? bodies.writtenByClass(body, handler.site()) : bodies.written(body, handler.site()),
                json,
                body);
    }

    private static boolean isJson(JavaType type) {
        return !(Wrappers.isText(type)
                || Wrappers.isBinary(type)
                || Wrappers.isAny(WRITERS, type)
                || Wrappers.isAny(VIEWS, type)
                || Wrappers.itemOf(type) != null);
    }

    private NegotiatedBody stream(JavaType item) {
        JavaType event = item.as("org.springframework.http.codec.ServerSentEvent");
        JavaType data = event != null ? event.arguments().get(0) : item;
        String json = produces.json();
        if (event != null || (json == null && produces.names(EVENT_STREAM))) {
            return Wrappers.isText(data) || Wrappers.isObject(data)
                    ? textEvents()
                    : json(Kind.JSON_EVENTS, itemType(data), EVENT_STREAM, null);
        } else if (Wrappers.isText(item) || Wrappers.isBinary(item)) {
            // Spring writes these one after the other, with nothing between them.
            NegotiatedBody whole = Wrappers.isText(item)
                    ? plain(Kind.TEXT, Scalar.STRING, null)
                    : single(item.withNullness(Nullness.NON_NULL));
            return new NegotiatedBody(whole.responseBody(), whole.accept(), null);
        } else if (json != null) {
            Type element = bodies.element(item, handler.site());
            JavaType list = requireNonNull(application.classes().find("java.util.List"))
                    .asType()
                    .withArguments(List.of(item))
                    .withNullness(Nullness.NON_NULL);
            return json(Kind.JSON, new Type.ArrayOf(element), json, list);
        }
        return MediaTypes.JSON_LINES.stream()
                .filter(produces::names)
                .findFirst()
                .map(mediaType -> json(Kind.JSON_LINES, itemType(item), mediaType, null))
                .orElseGet(this::foreign);
    }

    /** Until 7.1, Spring writes no space of its own before the data. */
    private NegotiatedBody textEvents() {
        boolean keepsSpace = !application.settings().springVersion().isAtLeast(7, 1);
        return new NegotiatedBody(new ResponseBody(Kind.TEXT_EVENTS, Payload.TEXT, keepsSpace), EVENT_STREAM, null);
    }

    /** Each item of a stream is a document of its own, which Spring MVC hands over without its declared type. */
    private Type itemType(JavaType item) {
        return (application.isServlet()
                        ? bodies.writtenByClass(item, handler.site())
                        : bodies.written(item, handler.site()))
                .nonNull();
    }

    /** An object that is written as something else than JSON, such as XML. */
    private NegotiatedBody foreign() {
        String mediaType = MediaTypes.essenceOf(produces.first(""));
        boolean text = mediaType.startsWith("text/") || mediaType.endsWith("xml") || mediaType.endsWith("yaml");
        return text ? plain(Kind.TEXT, Scalar.STRING, null) : plain(Kind.BINARY, Payload.BINARY.type(), null);
    }

    private NegotiatedBody plain(Kind kind, Type type, @Nullable JavaType written) {
        return new NegotiatedBody(new ResponseBody(kind, Payload.of(type)), produces.first(""), written);
    }

    private NegotiatedBody json(Kind kind, Type type, String mediaType, @Nullable JavaType written) {
        return new NegotiatedBody(
                new ResponseBody(kind, new Payload(type, bodies.viewIn(handler.annotations()))), mediaType, written);
    }
}
