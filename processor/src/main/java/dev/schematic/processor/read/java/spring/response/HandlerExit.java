package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.spring.handler.Handler;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a handler ends without an exception.
 *
 * @param status or {@link HttpStatuses#UNKNOWN}
 * @param body what is written, where that is a value and there is code to show it
 * @param absent why there is no value, where the code has a null for it
 */
record HandlerExit(
        Handler handler,
        int status,
        Content content,
        @Nullable Snapshot body,
        @Nullable NullValue absent) {
    /** What the handler gives Spring to write. */
    enum Content {
        VALUE,
        /** No value, though an advice may still put one in its place. */
        NULL,
        /** Nothing is written, and no advice is asked. */
        NOTHING
    }

    static HandlerExit of(Handler handler, int status, Content content) {
        return new HandlerExit(handler, status, content, null, null).withStatus(status);
    }

    static boolean anyHas(List<HandlerExit> exits, Content content) {
        return exits.stream().anyMatch(exit -> exit.content == content);
    }

    /** Some statuses have no body, whatever is put in it. */
    HandlerExit withStatus(int other) {
        return other == 204 || other == 205 || other == 304
                ? new HandlerExit(handler, other, Content.NOTHING, null, null)
                : new HandlerExit(handler, other, content, body, absent);
    }

    /** Empty where the code shows none. */
    String bodyClass() {
        Object value = body == null ? null : body.roots().get(0).single();
        return value instanceof Instance object ? object.type().name() : "";
    }

    boolean succeeds() {
        return status >= 200 && status < 300;
    }

    boolean maySucceed() {
        return succeeds() || status == HttpStatuses.UNKNOWN;
    }
}
