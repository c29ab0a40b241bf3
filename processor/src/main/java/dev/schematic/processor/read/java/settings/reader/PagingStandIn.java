package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.settings.reader.MapperDraft.Topic;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of Spring Data's resolvers, for a {@code Pageable} or for a {@code Sort}.
 *
 * @param ofSorts what is stated of the resolver of sorts that it was made with; null if it is one itself
 */
record PagingStandIn(MapperDraft stated, @Nullable MapperDraft ofSorts) implements StandIn {
    static final String RESOLVERS = "org.springframework.data.web.";

    private static final Set<String> SETTERS = Set.of(
            "setPageParameterName",
            "setSizeParameterName",
            "setSortParameter",
            "setPrefix",
            "setQualifierDelimiter",
            "setOneIndexedParameters",
            "setPropertyDelimiter");

    /** Null where the class is no such resolver. */
    static @Nullable PagingStandIn of(JavaClass created, Invocation construction) {
        if (created.isSubtypeOf(RESOLVERS + "PageableHandlerMethodArgumentResolverSupport")) {
            PagingStandIn sorts = StandIn.of(construction.argument(0), PagingStandIn.class);
            return new PagingStandIn(new MapperDraft(), sorts != null ? sorts.stated : new MapperDraft());
        }
        boolean forSorts = created.isSubtypeOf(RESOLVERS + "SortHandlerMethodArgumentResolverSupport");
        return forSorts ? new PagingStandIn(new MapperDraft(), null) : null;
    }

    @Override
    public Object receive(Invocation call) {
        String setter = call.method();
        Object value = call.argument(0);
        boolean followed =
                (value instanceof String || value instanceof Boolean) && !setter.equals("setPropertyDelimiter");
        if (SETTERS.contains(setter) && followed) {
            stated.set(Topic.PAGING, setter, value.toString(), call.cause());
        } else if (SETTERS.contains(setter) && !value.equals(",")) {
            String what = "What " + setter + " makes of the paging parameters is not followed";
            stated.doubt(Topic.PAGING, setter, call.cause().origin(), what);
        }
        return UnknownValue.ANY;
    }
}
