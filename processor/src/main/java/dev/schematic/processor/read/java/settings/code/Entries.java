package dev.schematic.processor.read.java.settings.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A map whose entries are known. */
public final class Entries {
    private final Map<Object, Object> values = new LinkedHashMap<>();

    public Map<Object, Object> values() {
        return values;
    }

    Object receive(Invocation call) {
        if (call.method().startsWith("put")) {
            values.put(
                    call.cause().certain() && call.arguments().size() == 2 ? call.argument(0) : Symbol.UNKNOWN,
                    call.lastArgument());
        } else if (call.method().equals("forEach") && call.argument(0) instanceof Closure action) {
            new LinkedHashMap<>(values).forEach((key, value) -> action.call(List.of(key, value), call.cause()));
        }
        return Symbol.UNKNOWN;
    }
}
