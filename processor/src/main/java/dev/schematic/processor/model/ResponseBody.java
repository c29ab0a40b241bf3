package dev.schematic.processor.model;

import java.util.function.UnaryOperator;

/**
 * The body of an answer.
 *
 * @param payload the whole body, or one item of a stream
 * @param keepsSpace whether a space after an event's {@code data:} belongs to the data, since the server adds none
 */
public record ResponseBody(Kind kind, Payload payload, boolean keepsSpace) {
    public static final ResponseBody NONE = new ResponseBody(Kind.NONE, Payload.of(Scalar.NULL));

    public ResponseBody(Kind kind, Payload payload) {
        this(kind, payload, false);
    }

    public Type type() {
        return payload.type();
    }

    public ResponseBody withPayload(Payload payload) {
        return new ResponseBody(kind, payload, keepsSpace);
    }

    ResponseBody map(UnaryOperator<Payload> rule) {
        return withPayload(rule.apply(payload));
    }

    /** How the body is read. */
    public enum Kind {
        NONE,
        JSON,
        TEXT,
        BINARY,
        /** JSON, text or binary, as its media type says. */
        ANY,
        /** A stream with one JSON value on each line. */
        JSON_LINES,
        JSON_EVENTS,
        TEXT_EVENTS;

        /** Whether the payload is sure to come as JSON. */
        public boolean isJson() {
            return this == JSON || this == JSON_LINES || this == JSON_EVENTS;
        }

        /** Whether the whole body may be one JSON document. */
        public boolean mayBeJson() {
            return this == JSON || this == ANY;
        }
    }
}
