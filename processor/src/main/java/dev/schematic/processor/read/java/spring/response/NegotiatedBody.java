package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A body, and how to ask for it.
 *
 * @param accept empty where any media type will do
 * @param written what a message converter is given, which an advice can replace; null where it writes bytes or a stream
 */
public record NegotiatedBody(
        ResponseBody responseBody, String accept, @Nullable JavaType written) {
    NegotiatedBody withType(Type type) {
        return new NegotiatedBody(
                responseBody.withPayload(
                        new Payload(type, responseBody.payload().view())),
                accept,
                written);
    }

    Type type() {
        return responseBody.payload().type();
    }

    /** The client gives null for a document that is not there. A stream that is not there has no items. */
    NegotiatedBody orEmpty() {
        return switch (responseBody.kind()) {
            case JSON, TEXT, BINARY -> withType(type().orNull());
            default -> this;
        };
    }
}
