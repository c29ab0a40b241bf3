package dev.schematic.processor.read.java.spring.response;

import dev.schematic.processor.read.java.code.library.HttpStatuses;
import dev.schematic.processor.read.java.element.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a handler ends without an exception.
 *
 * @param status or {@link HttpStatuses#UNKNOWN}
 * @param shownType the static type of the body's expression; null where there is no body, or it is not known
 */
record Outcome(int status, Content content, @Nullable JavaType shownType) {
    /** What the handler gives Spring to write. */
    enum Content {
        VALUE,
        /** No value, though an advice may still put one in its place. */
        NULL,
        /** Nothing is written, and no advice is asked. */
        NOTHING
    }

    /** These statuses have no body, whatever is put in it. */
    static Outcome of(int status, Content content, @Nullable JavaType shownType) {
        boolean bodiless = status == 204 || status == 205 || status == 304;
        return bodiless ? new Outcome(status, Content.NOTHING, null) : new Outcome(status, content, shownType);
    }

    boolean succeeds() {
        return status >= 200 && status < 300;
    }

    boolean maySucceed() {
        return succeeds() || status == HttpStatuses.UNKNOWN;
    }
}
