package dev.schematic.processor.read.java.spring.response;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Lists;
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
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.JsonBodies;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.WebApplication;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a handler answers with, and the media type that asks for it. */
record DeclaredBodyReader(Handler handler, MediaTypes produces) {
    static final String PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";
    private static final String ERROR_RESPONSE = "org.springframework.web.ErrorResponse";
    static final List<String> PROBLEMS = List.of(PROBLEM_DETAIL, ERROR_RESPONSE);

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

    /** Whether it answers with data, and not with a view, given whether {@code @ResponseBody} is taken for granted. */
    static boolean sendsBody(Handler handler, boolean granted) {
        JavaType type = handler.bodyType();
        return !Wrappers.isAny(VIEWS, type)
                && (granted
                        || handler.findNearest(SpringAnnotation.WEB + "ResponseBody") != null
                        || writesItself(handler)
                        || Wrappers.wraps(handler.returnType(), Wrappers.HTTP_ENTITY)
                        || Wrappers.isAny(WRITERS, type)
                        || Wrappers.isAny(List.of(Wrappers.HEADERS, PROBLEM_DETAIL, ERROR_RESPONSE), type)
                        || (Wrappers.isNothing(type) && handler.responseStatus() != null));
    }

    static boolean writesItself(Handler handler) {
        return handler.returnType().isVoid() && handler.takesResponse();
    }

    /** With a reason, Spring MVC sends the container's error page in place of the body, whatever the status. */
    static boolean sendsErrorPage(Handler handler) {
        SpringAnnotation status = handler.responseStatus();
        return handler.application().isServlet()
                && status != null
                && !status.text("reason").isEmpty();
    }

    /** The answer for a body of this type. */
    NegotiatedBody of(JavaType type) {
        JavaType item = Wrappers.itemOf(type);
        if (Wrappers.isNothing(item != null ? item : type) || type.isSubtypeOf(Wrappers.HEADERS)) {
            return plain(Kind.NONE, Scalar.NULL, Wrappers.isNothing(type) ? type : null);
        } else if (type.isSubtypeOf(EMITTERS + "SseEmitter")) {
            return textEvents();
        }
        return item != null ? stream(item) : single(type);
    }

    NegotiatedBody binary() {
        return plain(Kind.BINARY, Payload.BINARY.type(), null);
    }

    private NegotiatedBody single(JavaType type) {
        WebApplication application = handler.application();
        boolean nullable = application.settings().isNullable(type);
        String json = produces.json();
        if (Wrappers.isBinary(type) || Wrappers.isAny(WRITERS, type)) {
            return nullable ? binary().orEmpty() : binary();
        } else if (type.isObject()) {
            return plain(Kind.ANY, Scalar.UNKNOWN, type);
        } else if (ContentTypes.shownIn(type) instanceof ContentTypes.Either either
                && !either.alternatives().stream().allMatch(DeclaredBodyReader::isJson)) {
            boolean typed = either.alternatives().stream().allMatch(one -> isJson(one) || Wrappers.isText(one));
            return plain(Kind.ANY, typed ? written(type, false) : Scalar.UNKNOWN, type);
        } else if (Wrappers.isText(type)
                && (json == null || !application.bodies().isQuotedText(type))) {
            return plain(Kind.TEXT, Scalar.STRING.withNull(nullable), type);
        } else if (json == null) {
            return foreign();
        }
        JavaClass problem =
                type.isSubtypeOf(ERROR_RESPONSE) ? application.classes().find(PROBLEM_DETAIL) : null;
        JavaType body = problem != null ? problem.asType() : type;
        // Spring MVC takes the entity's argument for the body's type, and drops that where it is a Mono.
        boolean erased = handler.returnType().isSubtypeOf(Wrappers.HTTP_ENTITY)
                && Wrappers.contentOf(requireNonNull(Wrappers.contentOf(handler.returnType()))) != null;
        return NegotiatedBody.json(handler, Kind.JSON, written(body, erased), json, body);
    }

    private static boolean isJson(JavaType type) {
        boolean raw = Wrappers.isText(type) || Wrappers.isBinary(type) || Wrappers.isAny(WRITERS, type);
        return !raw && !Wrappers.isAny(VIEWS, type) && Wrappers.itemOf(type) == null;
    }

    private NegotiatedBody stream(JavaType item) {
        JavaType event = item.as("org.springframework.http.codec.ServerSentEvent");
        JavaType data = event != null ? event.argument(0) : item;
        String json = produces.json();
        if (event != null || (json == null && produces.names(EVENT_STREAM))) {
            boolean text = Wrappers.isText(data) || data.isObject();
            return text ? textEvents() : documents(Kind.JSON_EVENTS, data, EVENT_STREAM);
        } else if (Wrappers.isText(item) || Wrappers.isBinary(item)) {
            // Spring writes these one after the other, with nothing between them.
            return Wrappers.isText(item)
                    ? plain(Kind.TEXT, Scalar.STRING, null)
                    : single(item.withNullness(Nullness.NON_NULL));
        } else if (json != null) {
            WebApplication application = handler.application();
            Type element = application.bodies().shapes().written(item, handler.site());
            JavaType list = application.typeNamed("java.util.List").withArguments(List.of(item));
            Type array = new Type.ArrayOf(element.nonNull());
            return NegotiatedBody.json(handler, Kind.JSON, array, json, list.withNullness(Nullness.NON_NULL));
        }
        String lines = Lists.find(MediaTypes.JSON_LINES, produces::names);
        return lines != null ? documents(Kind.JSON_LINES, item, lines) : foreign();
    }

    /** Until 7.1, Spring writes no space of its own before the data. */
    private NegotiatedBody textEvents() {
        boolean keepsSpace = !handler.application().settings().springVersion().isAtLeast(7, 1);
        return new NegotiatedBody(new ResponseBody(Kind.TEXT_EVENTS, Payload.TEXT, keepsSpace), EVENT_STREAM, null);
    }

    /** Each item of a stream is a document of its own, which Spring MVC hands over without its declared type. */
    private NegotiatedBody documents(Kind kind, JavaType item, String mediaType) {
        return NegotiatedBody.json(handler, kind, written(item, true).nonNull(), mediaType, null);
    }

    private Type written(JavaType type, boolean erasedByMvc) {
        JsonBodies bodies = handler.application().bodies();
        boolean erased = erasedByMvc && handler.application().isServlet();
        return erased ? bodies.writtenByClass(type, handler.site()) : bodies.written(type, handler.site());
    }

    /** An object that is written as something else than JSON, such as XML. */
    private NegotiatedBody foreign() {
        String mediaType = MediaTypes.essenceOf(produces.first(""));
        boolean text = mediaType.startsWith("text/") || mediaType.endsWith("xml") || mediaType.endsWith("yaml");
        return text ? plain(Kind.TEXT, Scalar.STRING, null) : binary();
    }

    private NegotiatedBody plain(Kind kind, Type type, @Nullable JavaType written) {
        return NegotiatedBody.of(kind, type, produces.first(""), written);
    }
}
