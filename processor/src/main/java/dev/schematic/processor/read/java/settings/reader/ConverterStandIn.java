package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaMember;
import org.jspecify.annotations.Nullable;

/** A message converter or an encoder of Spring's that writes JSON with a mapper. */
final class ConverterStandIn implements StandIn {
    private final JacksonObjects objects;
    private @Nullable Object mapper;
    private Origin origin;
    private boolean writesJson = true;

    /** The mapper is any value, or null for Spring's own. The origin is the line that gives it. */
    ConverterStandIn(JacksonObjects objects, @Nullable Object mapper, Origin origin) {
        this.objects = objects;
        this.mapper = mapper == null ? null : MapperStandIn.built(mapper);
        this.origin = origin;
    }

    static @Nullable ConverterStandIn of(Object value) {
        return StandIn.of(value, ConverterStandIn.class);
    }

    /** What has been said of its mapper. */
    MapperDraft draft() {
        return objects.draftOf(mapper(), origin);
    }

    boolean writesJson() {
        return writesJson;
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        if (call.method().matches("<init>|setObjectMapper") && call.count() > 0) {
            mapper = call.cause().certain() ? MapperStandIn.built(call.argument(0)) : UnknownValue.ANY;
            origin = call.cause().origin();
        } else if (call.method().equals("setSupportedMediaTypes")) {
            writesJson = call.spread().stream()
                    .anyMatch(type -> !(type.value().single() instanceof JavaMember constant)
                            || constant.name().matches("ALL|APPLICATION_JSON.*"));
        }
        return call.method().matches("get(Object)?Mapper") ? mapper() : null;
    }

    private Object mapper() {
        if (mapper == null) {
            mapper = objects.springsOwnMapper();
        }
        return mapper;
    }
}
