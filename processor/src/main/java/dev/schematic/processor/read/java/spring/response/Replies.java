package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Reply.Kind;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.component.SpringAnnotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.spring.handler.Bodies;
import dev.schematic.processor.read.java.spring.handler.Handler;
import dev.schematic.processor.read.java.spring.handler.Inexpressible;
import dev.schematic.processor.read.java.spring.handler.Input;
import dev.schematic.processor.read.java.spring.handler.MediaTypes;
import dev.schematic.processor.read.java.spring.handler.Wrappers;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** What a handler answers with, and the media type that asks for it. */
public final class Replies {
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
    private static final String PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";
    private static final String ERROR_RESPONSE = "org.springframework.web.ErrorResponse";

    /** A reply, and the media type to ask for, which is empty where any will do. */
    public record Answer(Reply reply, String accept) {}

    private final Bodies bodies;
    private final Handler handler;
    private final MediaTypes produces;

    public Replies(Bodies bodies, Handler handler, MediaTypes produces) {
        this.bodies = bodies;
        this.handler = handler;
        this.produces = produces;
    }

    /** Reads it, given whether {@code @ResponseBody} applies. */
    public Answer read(boolean returnsBody) {
        JavaType type = Wrappers.open(handler.returnType());
        boolean writesItself = handler.returnType().kind() == TypeKind.VOID
                && handler.inputs().stream().anyMatch(Input::isResponse);
        if (Wrappers.isAny(VIEWS, type) || !(returnsBody || writesItself || isNeverAView(type))) {
            throw new Inexpressible("it renders a view. If it should return data, add @ResponseBody.");
        }
        JavaType item = Wrappers.itemOf(type);
        if (writesItself) {
            return plain(Kind.BINARY, Payload.BINARY.type());
        } else if (Wrappers.isNothing(item != null ? item : type) || type.isSubtypeOf(HEADERS)) {
            return new Answer(Reply.NONE, produces.first(""));
        } else if (type.isSubtypeOf(EMITTERS + "SseEmitter")) {
            return new Answer(new Reply(Kind.TEXT_EVENTS, Payload.TEXT), EVENT_STREAM);
        }
        return item != null ? stream(item) : single(type);
    }

    private boolean isNeverAView(JavaType opened) {
        for (JavaType type = handler.returnType();
                type != null;
                type = type.equals(opened) ? null : Wrappers.contentOf(type)) {
            if (type.isSubtypeOf(Wrappers.HTTP_ENTITY)) {
                return true;
            }
        }
        return Wrappers.isAny(WRITERS, opened)
                || Wrappers.isAny(List.of(HEADERS, PROBLEM_DETAIL, ERROR_RESPONSE), opened)
                || (Wrappers.isNothing(opened) && handler.find(SpringAnnotation.WEB + "ResponseStatus") != null);
    }

    private Answer single(JavaType type) {
        boolean nullable = bodies.isNullable(type);
        String json = produces.json();
        if (Wrappers.isBinary(type) || Wrappers.isAny(WRITERS, type)) {
            return plain(Kind.BINARY, Payload.BINARY.type().withNull(nullable));
        } else if (type.name().equals("java.lang.Object")) {
            return plain(Kind.ANY, Scalar.UNKNOWN);
        } else if (Wrappers.isText(type)) {
            return plain(Kind.TEXT, Scalar.STRING.withNull(nullable));
        } else if (json == null) {
            return foreign();
        }
        JavaClass problem = type.isSubtypeOf(ERROR_RESPONSE)
                ? handler.controller().classes().find(PROBLEM_DETAIL)
                : null;
        return json(Kind.JSON, bodies.written(problem != null ? problem.asType() : type, handler.site()), json);
    }

    private Answer stream(JavaType item) {
        JavaType event = item.as("org.springframework.http.codec.ServerSentEvent");
        JavaType data = event != null ? event.arguments().get(0) : item;
        String json = produces.json();
        if (event != null || (json == null && produces.names(EVENT_STREAM))) {
            return Wrappers.isText(data) || data.name().equals("java.lang.Object")
                    ? new Answer(new Reply(Kind.TEXT_EVENTS, Payload.TEXT), EVENT_STREAM)
                    : json(Kind.JSON_EVENTS, itemType(data), EVENT_STREAM);
        } else if (Wrappers.isText(item) || Wrappers.isBinary(item)) {
            // Spring writes these one after the other, with nothing between them.
            return single(item.withNullness(Nullness.NON_NULL));
        } else if (json != null) {
            Type element = bodies.element(item, handler.site());
            return json(Kind.JSON, new Type.ArrayOf(element), json);
        }
        return MediaTypes.JSON_LINES.stream()
                .filter(produces::names)
                .findFirst()
                .map(mediaType -> json(Kind.JSON_LINES, itemType(item), mediaType))
                .orElseGet(this::foreign);
    }

    /** Each item of a stream is a document of its own. */
    private Type itemType(JavaType item) {
        return bodies.written(item, handler.site()).nonNull();
    }

    /** An object that is written as something else than JSON, such as XML. */
    private Answer foreign() {
        String mediaType = MediaTypes.essenceOf(produces.first(""));
        boolean text = mediaType.startsWith("text/") || mediaType.endsWith("xml") || mediaType.endsWith("yaml");
        return text ? plain(Kind.TEXT, Scalar.STRING) : plain(Kind.BINARY, Payload.BINARY.type());
    }

    private Answer plain(Kind kind, Type type) {
        return new Answer(new Reply(kind, Payload.of(type)), produces.first(""));
    }

    private Answer json(Kind kind, Type type, String mediaType) {
        return new Answer(new Reply(kind, new Payload(type, bodies.viewIn(handler.annotations()))), mediaType);
    }
}
