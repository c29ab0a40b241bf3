package dev.schematic.processor.read.java.settings.code;

import dev.schematic.processor.read.java.element.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array, a collection, a stream or an optional whose items are known. */
public final class Items {
    private final List<Object> values;

    public Items(List<Object> values) {
        this.values = new ArrayList<>(values);
    }

    public List<Object> values() {
        return values;
    }

    /** What the JDK's factories give; null for any other call. */
    static @Nullable Object ofFactory(JavaClass owner, Invocation call) {
        if (!owner.name().startsWith("java.util.")) {
            return null;
        } else if (call.method().equals("requireNonNull")) {
            return call.argument(0);
        } else if (call.method().equals("singletonMap")
                || (owner.simpleName().equals("Map") && call.method().equals("of"))) {
            Entries entries = new Entries();
            for (int i = 0; i + 1 < call.arguments().size(); i += 2) {
                entries.values().put(call.argument(i), call.argument(i + 1));
            }
            return entries;
        }
        return Set.of("of", "asList", "singletonList", "singleton", "emptyList", "copyOf", "stream")
                        .contains(call.method())
                ? new Items(call.spread())
                : null;
    }

    Object receive(Invocation call) {
        Object first = call.argument(0);
        switch (call.method()) {
            case "add", "addLast", "addFirst", "addAll" -> {
                int index = call.method().equals("addFirst")
                        ? 0
                        : call.arguments().size() < 2
                                ? values.size()
                                : first instanceof Integer at ? Math.min(at, values.size()) : 0;
                Object added = call.cause().certain()
                        ? call.lastArgument()
                        : new Perhaps(call.lastArgument(), call.cause().origin());
                values.addAll(Math.max(0, index), added instanceof Items several ? several.values : List.of(added));
            }
            case "set" -> values.add(0, call.lastArgument());
            case "clear" -> values.clear();
            case "remove" -> values.remove(first);
            case "removeIf" -> values.removeIf(item -> Boolean.TRUE.equals(Symbol.truthOf(apply(first, item, call))));
            case "forEach", "ifPresent" -> List.copyOf(values).forEach(item -> apply(first, item, call));
            case "filter" -> {
                return new Items(values.stream()
                        .filter(item -> !Boolean.FALSE.equals(Symbol.truthOf(apply(first, item, call))))
                        .toList());
            }
            case "map" -> {
                return new Items(List.copyOf(values).stream()
                        .map(item -> apply(first, item, call))
                        .toList());
            }
            case "stream", "orderedStream", "toList", "toArray", "collect", "findFirst", "findAny" -> {
                return new Items(values);
            }
            case "get", "getFirst", "orElseThrow", "getObject", "getIfAvailable" -> {
                return values.size() == 1 ? values.get(0) : Symbol.UNKNOWN;
            }
            default -> {}
        }
        return Symbol.UNKNOWN;
    }

    private static Object apply(Object function, Object item, Invocation call) {
        return function instanceof Closure closure
                ? closure.call(List.of(Perhaps.valueOf(item)), call.cause().onlyIf(!(item instanceof Perhaps)))
                : Symbol.UNKNOWN;
    }
}
