package dev.schematic.springtest.web;

import org.jspecify.annotations.Nullable;

/**
 * A request as its client sent it to a port, before any filter could rewrite it.
 *
 * @param target the port, the path and the query, still encoded
 * @param sender the value of {@link #SENDER_HEADER}
 */
public record Arrival(String target, @Nullable String sender) {
    /** Says which test a request comes from. */
    public static final String SENDER_HEADER = "Schematic-Test";

    public static String targetOf(int port, String path, @Nullable String query) {
        return port + path + (query == null ? "" : "?" + query);
    }
}
