package dev.schematic.processor.read.java.constant;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JDK's static methods whose result follows from their arguments. */
final class Factories {
    private static final Set<String> OF_ITEMS =
            Set.of("java.util.List.of", "java.util.Set.of", "java.util.Arrays.asList");
    private static final Set<String> OF_PLAIN_ITEMS = Set.of(
            "java.util.Collections.emptyList",
            "java.util.Collections.emptySet",
            "java.util.Collections.singletonList",
            "java.util.Collections.singleton");
    private static final Set<String> OF_PAIRS = Set.of(
            "java.util.Map.of",
            "java.util.Map.entry",
            "java.util.Collections.emptyMap",
            "java.util.Collections.singletonMap");
    private static final String OF_ENTRIES = "java.util.Map.ofEntries";
    private static final Set<String> UNCHANGED = Set.of(
            "java.util.Objects.requireNonNull",
            "java.util.List.copyOf",
            "java.util.Map.copyOf",
            "java.util.Collections.unmodifiableList",
            "java.util.Collections.unmodifiableSet",
            "java.util.Collections.unmodifiableMap");

    private Factories() {}

    /** A list that came from an array, and so is spread where it is passed as variable arguments. */
    static final class Array extends java.util.AbstractList<@Nullable Object> {
        private final List<@Nullable Object> items;

        Array(List<@Nullable Object> items) {
            this.items = items;
        }

        @Override
        public @Nullable Object get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }
    }

    static void requireKnown(String method) throws UnknownValueException {
        if (!(OF_ITEMS.contains(method)
                || OF_PLAIN_ITEMS.contains(method)
                || OF_PAIRS.contains(method)
                || UNCHANGED.contains(method)
                || method.equals(OF_ENTRIES))) {
            throw new UnknownValueException(
                    "it calls " + method.substring(method.lastIndexOf('.', method.lastIndexOf('.') - 1) + 1));
        }
    }

    static @Nullable Object call(String method, List<@Nullable Object> arguments) {
        if (UNCHANGED.contains(method)) {
            return arguments.get(0);
        } else if (OF_PLAIN_ITEMS.contains(method)) {
            return arguments;
        } else if (OF_ITEMS.contains(method)) {
            return spread(arguments);
        }
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        if (method.equals(OF_ENTRIES)) {
            for (Object entry : spread(arguments)) {
                map.putAll((Map<?, ?>) requireNonNull(entry));
            }
        } else {
            for (int i = 0; i < arguments.size(); i += 2) {
                map.put(arguments.get(i), arguments.get(i + 1));
            }
        }
        return map;
    }

    private static List<@Nullable Object> spread(List<@Nullable Object> arguments) {
        return arguments.size() == 1 && arguments.get(0) instanceof Array array ? array.items : arguments;
    }
}
