package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.read.java.code.run.Cause;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.run.StandIn;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.element.JavaMember;
import org.jspecify.annotations.Nullable;

/** A message converter or an encoder of Spring's that writes JSON with a mapper. */
final class ConverterStandIn implements StandIn {
    private final JacksonObjects objects;
    private @Nullable Object mapper;
    private Cause cause;
    private boolean writesJson = true;

    ConverterStandIn(JacksonObjects objects, Invocation construction) {
        this.objects = objects;
        this.cause = construction.cause();
        receive(construction);
    }

    /** Any value. */
    Object mapper() {
        if (mapper == null) {
            mapper = objects.springsOwnMapper(cause);
        }
        return mapper;
    }

    /** The line that gave it its mapper. */
    Cause cause() {
        return cause;
    }

    boolean writesJson() {
        return writesJson;
    }

    @Override
    public @Nullable Object receive(Invocation call) {
        switch (call.method()) {
            case "<init>", "setObjectMapper" -> {
                if (!call.arguments().isEmpty()) {
                    mapper = call.cause().certain() ? objects.built(call.argument(0), call.cause()) : UnknownValue.ANY;
                    cause = call.cause();
                }
            }
            case "getObjectMapper", "getMapper" -> {
                return mapper();
            }
            case "setSupportedMediaTypes" ->
                writesJson = call.spread().stream()
                        .anyMatch(type -> !(type.value().single() instanceof JavaMember constant)
                                || constant.name().matches("ALL|APPLICATION_JSON.*"));
            default -> {}
        }
        return null;
    }
}
