package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.ResponseBody.Kind;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.spring.handler.Handler;
import org.jspecify.annotations.Nullable;

/**
 * A body, and how to ask for it.
 *
 * @param accept empty where any media type will do
 * @param written what a message converter is given, which an advice can replace; null where it writes bytes or a stream
 */
public record NegotiatedBody(
        ResponseBody responseBody, String accept, @Nullable JavaType written) {
    static NegotiatedBody of(Kind kind, Type type, String accept, @Nullable JavaType written) {
        return new NegotiatedBody(new ResponseBody(kind, Payload.of(type)), accept, written);
    }

    /** In the view that the handler makes active. */
    static NegotiatedBody json(Handler handler, Kind kind, Type type, String accept, @Nullable JavaType written) {
        Payload payload = new Payload(type, handler.application().bodies().viewIn(handler.annotations()));
        return new NegotiatedBody(new ResponseBody(kind, payload), accept, written);
    }

    NegotiatedBody withType(Type type) {
        Payload payload = new Payload(type, responseBody.payload().view());
        return new NegotiatedBody(responseBody.withPayload(payload), accept, written);
    }

    /** Anything may come in its place. */
    NegotiatedBody asUnknown() {
        return of(Kind.ANY, Scalar.UNKNOWN, accept, null);
    }

    Kind kind() {
        return responseBody.kind();
    }

    Type type() {
        return responseBody.type();
    }

    /** The client gives null for a document that is not there. A stream that is not there has no items. */
    NegotiatedBody orEmpty() {
        return kind() == Kind.JSON || kind() == Kind.TEXT || kind() == Kind.BINARY ? withType(type().orNull()) : this;
    }
}
