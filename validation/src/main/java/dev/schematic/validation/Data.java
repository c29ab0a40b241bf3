package dev.schematic.validation;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What counts as a list, a map and the same value in untyped data. */
final class Data {
    private Data() {}

    static boolean isContainer(@Nullable Object value) {
        return value instanceof Map || isList(value);
    }

    static boolean isList(@Nullable Object value) {
        return value instanceof Collection || (value != null && value.getClass().isArray());
    }

    /** The work of one look at a value. Scalars are free, because the map or list around them has paid. */
    static int weight(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return 1 + map.size();
        }
        return value != null && isList(value) ? 1 + items(value).size() : 0;
    }

    /** The items of a value that {@link #isList}. */
    static Collection<?> items(Object list) {
        if (list instanceof Collection<?> collection) {
            return collection;
        }
        Object[] items = new Object[Array.getLength(list)];
        for (int i = 0; i < items.length; i++) {
            items[i] = Array.get(list, i);
        }
        return Arrays.asList(items);
    }

    /**
     * Copies a map's entries under string keys, since YAML also has keys such as 200 and true. Returns null after
     * recording a failure.
     */
    static @Nullable Map<String, Object> fields(Object value, Context context) {
        if (!(value instanceof Map<?, ?> map)) {
            context.failType(value, "a map");
            return null;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            String label = keyLabel(key);
            if (!isScalar(key)) {
                context.field(fields, label).fail(Failure.Kind.INVALID_KEY, key, "The key must be a string.");
            } else if (fields.containsKey(label)) {
                context.field(fields, label).fail(Failure.Kind.INVALID_KEY, key, "The key is given twice.");
            } else {
                fields.put(label, entry.getValue());
            }
        }
        return fields.size() == map.size() ? fields : null;
    }

    static String keyLabel(@Nullable Object key) {
        return isScalar(key) ? String.valueOf(key) : Wording.describe(key);
    }

    static boolean isScalar(@Nullable Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Enum;
    }

    /** Like {@code equals}, but 1, 1L and 1.0 are the same at any depth. */
    static boolean same(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        if (a instanceof Number x && b instanceof Number y) {
            return Numbers.areOrdered(x, y) && Numbers.compare(x, y) == 0;
        }
        if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
            return sameEntries(x, y);
        }
        if (isList(a) && isList(b)) {
            return sameItems(items(a).toArray(), items(b).toArray());
        }
        return a.equals(b);
    }

    private static boolean sameEntries(Map<?, ?> a, Map<?, ?> b) {
        Map<String, Object> x = sortedByKey(a);
        Map<String, Object> y = sortedByKey(b);
        return x.keySet().equals(y.keySet()) && same(x.values(), y.values());
    }

    private static Map<String, Object> sortedByKey(Map<?, ?> map) {
        Map<String, Object> sorted = new TreeMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            sorted.put(keyLabel(entry.getKey()), entry.getValue());
        }
        return sorted;
    }

    private static boolean sameItems(Object[] a, Object[] b) {
        boolean same = a.length == b.length;
        for (int i = 0; same && i < a.length; i++) {
            same = same(a[i], b[i]);
        }
        return same;
    }

    /** Copies a map in its own order if it has one, and otherwise by key: the order of Map.of changes with each JVM. */
    static Map<String, Object> inStableOrder(Map<?, ?> map) {
        if (!(map instanceof LinkedHashMap || map instanceof SortedMap)) {
            return sortedByKey(map);
        }
        Map<String, Object> copy = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            copy.put(keyLabel(entry.getKey()), entry.getValue());
        }
        return copy;
    }

    /** Copies a collection, and sorts it if it is a set of scalars that has no order of its own. */
    static <E> List<E> inStableOrder(Collection<E> collection) {
        List<E> copy = new ArrayList<>(collection);
        if (collection instanceof Set && !(collection instanceof LinkedHashSet || collection instanceof SortedSet)) {
            copy.sort(Comparator.comparing(Data::keyLabel));
        }
        return copy;
    }

    /** Copies the maps and lists of a default, so that neither its owner nor a result's can change a schema. */
    static @Nullable Object snapshot(@Nullable Object value) {
        if (!isContainer(value)) {
            return value;
        }
        Failure refusal = new InputScan(value).refusal();
        if (refusal != null) {
            throw new IllegalArgumentException("The default cannot be used. " + refusal);
        }
        return frozen(value);
    }

    private static @Nullable Object frozen(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> copy = new LinkedHashMap<>();
            for (Map.Entry<String, Object> entry : inStableOrder(map).entrySet()) {
                copy.put(entry.getKey(), frozen(entry.getValue()));
            }
            return Collections.unmodifiableMap(copy);
        }
        if (value != null && isList(value)) {
            List<Object> copy = new ArrayList<>();
            for (Object item : inStableOrder(items(value))) {
                copy.add(frozen(item));
            }
            return Collections.unmodifiableList(copy);
        }
        return value;
    }
}
