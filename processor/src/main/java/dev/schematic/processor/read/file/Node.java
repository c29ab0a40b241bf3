package dev.schematic.processor.read.file;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Origin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value, its position, and the same for all inside it. One node may stand in several places, as an alias does. */
final class Node {
    /** A value in a map or a list, and where its key was written. */
    record Child(Origin key, Node value) {}

    private static final long LAST_ARRAY_INDEX = 4_294_967_294L;
    /** Long text counts as several values, or repeating it could make output of any size. */
    private static final int CHARACTERS_PER_VALUE = 64;

    private final @Nullable Object data;
    private final Origin origin;
    private final Map<String, Child> entries;
    private final List<Node> items;
    private int size = 1;
    private int height;

    private Node(@Nullable Object data, Origin origin, Map<String, Child> entries, List<Node> items) {
        this.data = data;
        this.origin = origin;
        this.entries = entries;
        this.items = items;
    }

    static Node scalar(@Nullable Object value, Origin origin) {
        Node scalar = new Node(value, origin, Map.of(), List.of());
        scalar.size += value instanceof String text ? text.length() / CHARACTERS_PER_VALUE : 0;
        return scalar;
    }

    /** As the smallest of Integer, Long and BigInteger that holds it. */
    static Number wholeNumber(BigInteger number) {
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        return number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : number;
    }

    static Node list(List<Node> items, Origin origin) {
        List<@Nullable Object> data = new ArrayList<>(items.size());
        Node list = new Node(data, origin, Map.of(), items);
        for (Node item : items) {
            data.add(item.data);
            list.count(item);
        }
        return list;
    }

    static Node map(Map<String, Child> entries, Origin origin) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        Node map = new Node(data, origin, entries, List.of());
        for (String key : inJavaScriptOrder(entries.keySet())) {
            Node value = requireNonNull(entries.get(key)).value();
            data.put(key, value.data);
            map.size += key.length() / CHARACTERS_PER_VALUE;
            map.count(value);
        }
        return map;
    }

    @Nullable
    Object data() {
        return data;
    }

    Origin origin() {
        return origin;
    }

    /** How many values this is, with all inside it. */
    int size() {
        return size;
    }

    Map<String, Child> entries() {
        return entries;
    }

    List<Node> items() {
        return items;
    }

    @Nullable
    Child child(Object step) {
        if (step instanceof Integer index && index >= 0 && index < items.size()) {
            return new Child(items.get(index).origin, items.get(index));
        }
        return entries.get(step.toString());
    }

    /** Shared nodes count each time that they are used, because that is what later stages will walk. */
    private void count(Node child) {
        size += child.size;
        height = Math.max(height, child.height + 1);
        FileLimit.VALUES.check(size, origin);
        FileLimit.NESTING.check(height, origin);
    }

    private static Collection<String> inJavaScriptOrder(Set<String> keys) {
        SortedMap<Long, String> indexes = new TreeMap<>();
        for (String key : keys) {
            if (isArrayIndex(key)) {
                indexes.put(Long.valueOf(key), key);
            }
        }
        if (indexes.isEmpty()) {
            return keys;
        }
        Set<String> ordered = new LinkedHashSet<>(indexes.values());
        ordered.addAll(keys);
        return ordered;
    }

    private static boolean isArrayIndex(String key) {
        if (key.isEmpty() || key.length() > 10 || (key.length() > 1 && key.charAt(0) == '0')) {
            return false;
        }
        for (int i = 0; i < key.length(); i++) {
            if (key.charAt(i) < '0' || key.charAt(i) > '9') {
                return false;
            }
        }
        return Long.parseLong(key) <= LAST_ARRAY_INDEX;
    }
}
