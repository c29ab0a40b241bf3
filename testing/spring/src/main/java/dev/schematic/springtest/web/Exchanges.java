package dev.schematic.springtest.web;

import org.jspecify.annotations.Nullable;

/** Is told of each request. */
public interface Exchanges {
    /** The arrival is null under MockMvc, where the caller is this thread */
    Exchange begin(@Nullable Arrival arrival);
}
