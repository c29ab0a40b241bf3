package dev.schematic.processor.read.file;

import dev.schematic.processor.model.Origin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a file of any format, and where it was written. What it holds may stand in other places too, as an alias does.
 *
 * <p>A value that is absent or of the wrong type reads as empty, so that reading can go on to find a file's other faults.
 * An absent one has the position of the nearest value around it.
 *
 * @param data plain {@code Map<String, Object>}, {@code List}, {@code String}, {@code Number}, {@code Boolean} or null, not
 *     to be changed. Keys are in JavaScript's order: whole numbers ascending, then the rest as written.
 * @param key empty unless it is in a map
 * @param keyOrigin where the key was written; without a key, where the value was
 * @param size how many values this is, with all inside it
 */
public record Node(
        @Nullable Object data,
        Origin origin,
        String key,
        Origin keyOrigin,
        Map<String, Node> byKey,
        List<Node> children,
        int size,
        int height) {
    /** One past JavaScript's last array index. */
    private static final long NO_INDEX = 4_294_967_295L;
    /** Long text counts as several values, or repeating it could make output of any size. */
    private static final int CHARACTERS_PER_VALUE = 64;

    public static Node scalar(@Nullable Object value, Origin origin) {
        int size = 1 + (value instanceof String text ? text.length() / CHARACTERS_PER_VALUE : 0);
        return new Node(value, origin, "", origin, Map.of(), List.of(), size, 0);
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
        for (Node item : items) {
            data.add(item.data);
        }
        return container(data, origin, Map.of(), items);
    }

    static Node map(Map<String, Node> byKey, Origin origin) {
        List<Node> entries = new ArrayList<>(byKey.values());
        entries.sort((one, other) -> Long.compare(arrayIndex(one.key), arrayIndex(other.key)));
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        for (Node entry : entries) {
            data.put(entry.key, entry.data);
        }
        return container(data, origin, byKey, entries);
    }

    /** This value as an entry of a map. */
    Node under(String name, Origin nameOrigin) {
        return new Node(data, origin, name, nameOrigin, byKey, children, size, height);
    }

    public Node get(String name) {
        Node entry = byKey.get(name);
        return entry != null ? entry : scalar(null, origin);
    }

    /** What a path leads to, which has a {@code String} for each key and an {@code Integer} for each index. */
    public Node at(List<?> path) {
        Node node = this;
        for (Object step : path) {
            List<Node> items = node.items();
            node = step instanceof Integer index && index < items.size() ? items.get(index) : node.get(step.toString());
        }
        return node;
    }

    public boolean isPresent() {
        return data != null;
    }

    /** This value if it is present, and otherwise the other. */
    public Node or(Node other) {
        return isPresent() ? this : other;
    }

    public List<Node> entries() {
        return data instanceof Map ? children : List.of();
    }

    public List<Node> items() {
        return data instanceof List ? children : List.of();
    }

    /** The items of a list; or else the value itself, which stands for a list of one. */
    public List<Node> itemsOrSelf() {
        return data instanceof List ? children : List.of(this);
    }

    public String text() {
        return textOr("");
    }

    public String textOr(String fallback) {
        return data instanceof String text ? text : fallback;
    }

    public boolean flagOr(boolean fallback) {
        return data instanceof Boolean flag ? flag : fallback;
    }

    /** Shared nodes count each time that they are used, because that is what later stages will walk. */
    private static Node container(Object data, Origin origin, Map<String, Node> byKey, List<Node> children) {
        int size = 1;
        int height = 0;
        for (Node child : children) {
            size += child.key.length() / CHARACTERS_PER_VALUE + child.size;
            height = Math.max(height, child.height + 1);
            FileLimit.VALUES.check(size, origin);
            FileLimit.NESTING.check(height, origin);
        }
        return new Node(data, origin, "", origin, byKey, children, size, height);
    }

    private static long arrayIndex(String key) {
        boolean isNumber = key.length() == 1 || (key.length() > 1 && key.length() <= 10 && key.charAt(0) != '0');
        for (int i = 0; isNumber && i < key.length(); i++) {
            isNumber = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return isNumber ? Math.min(Long.parseLong(key), NO_INDEX) : NO_INDEX;
    }
}
