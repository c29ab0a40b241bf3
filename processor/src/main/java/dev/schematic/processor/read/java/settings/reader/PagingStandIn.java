package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.code.Instance;
import dev.schematic.processor.read.java.settings.code.Invocation;
import dev.schematic.processor.read.java.settings.code.StandIn;
import dev.schematic.processor.read.java.settings.code.Symbol;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One of Spring Data's resolvers, for a {@code Pageable} or for a {@code Sort}. */
final class PagingStandIn implements StandIn {
    static final String RESOLVERS = "org.springframework.data.web.";

    private static final Set<String> SETTERS = Set.of(
            "setPageParameterName",
            "setSizeParameterName",
            "setSortParameter",
            "setPrefix",
            "setQualifierDelimiter",
            "setOneIndexedParameters",
            "setPropertyDelimiter");

    private final MapperDraft stated = new MapperDraft();
    private final boolean forSort;
    private final @Nullable PagingStandIn sort;

    PagingStandIn(boolean forSort) {
        this.forSort = forSort;
        this.sort = null;
    }

    PagingStandIn(JavaClass created, Invocation construction) {
        forSort = created.isSubtypeOf(RESOLVERS + "SortHandlerMethodArgumentResolverSupport");
        sort = Instance.standInOf(construction.argument(0), PagingStandIn.class);
    }

    static boolean standsFor(JavaClass created) {
        return created.isSubtypeOf(RESOLVERS + "PageableHandlerMethodArgumentResolverSupport")
                || created.isSubtypeOf(RESOLVERS + "SortHandlerMethodArgumentResolverSupport");
    }

    boolean isForSort() {
        return forSort;
    }

    /** The resolver of sorts that it was made with. */
    PagingStandIn sort() {
        return sort != null ? sort : new PagingStandIn(true);
    }

    MapperDraft stated() {
        return stated;
    }

    String text(String setter, String fallback) {
        return stated.all(Topic.OTHER, String.class).getOrDefault(setter, fallback);
    }

    @Override
    public Object receive(Invocation call) {
        Object value = call.argument(0);
        boolean known = value instanceof String || Symbol.truthOf(value) != null;
        if (SETTERS.contains(call.method()) && known && !call.method().equals("setPropertyDelimiter")) {
            stated.set(
                    Topic.OTHER,
                    call.method(),
                    value instanceof String text ? text : String.valueOf(Symbol.truthOf(value)),
                    call.cause());
        } else if (SETTERS.contains(call.method()) && !value.equals(",")) {
            stated.doubt(
                    call.cause().origin(), "What " + call.method() + " makes of the paging parameters is not followed");
        }
        return Symbol.UNKNOWN;
    }
}
