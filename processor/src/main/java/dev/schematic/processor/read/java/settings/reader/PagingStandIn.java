package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaClass;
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
        sort = StandIn.of(construction.argument(0), PagingStandIn.class);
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
        return stated.all(Topic.PAGING, String.class).getOrDefault(setter, fallback);
    }

    @Override
    public Object receive(Invocation call) {
        Object value = call.argument(0);
        boolean known = value instanceof String || SetupValues.truthOf(value) != null;
        if (SETTERS.contains(call.method()) && known && !call.method().equals("setPropertyDelimiter")) {
            stated.set(
                    Topic.PAGING,
                    call.method(),
                    value instanceof String text ? text : String.valueOf(SetupValues.truthOf(value)),
                    call.cause());
        } else if (SETTERS.contains(call.method()) && !value.equals(",")) {
            stated.doubt(
                    Topic.PAGING,
                    call.method(),
                    call.cause().origin(),
                    "What " + call.method() + " makes of the paging parameters is not followed");
        }
        return UnknownValue.ANY;
    }
}
