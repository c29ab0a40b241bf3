package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.model.Payload;
import dev.schematic.processor.model.Reply;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * A body, and how to ask for it.
 *
 * @param accept empty where any media type will do
 * @param written what a message converter is given, which an advice can replace; null where it writes bytes or a stream
 */
public record Answer(Reply reply, String accept, @Nullable JavaType written) {
    Answer withType(Type type) {
        return new Answer(reply.withPayload(new Payload(type, reply.payload().view())), accept, written);
    }

    Type type() {
        return reply.payload().type();
    }

    /** The client gives null for a document that is not there. A stream that is not there has no items. */
    Answer orEmpty() {
        return switch (reply.kind()) {
            case JSON, TEXT, BINARY -> withType(type().orNull());
            default -> this;
        };
    }
}
