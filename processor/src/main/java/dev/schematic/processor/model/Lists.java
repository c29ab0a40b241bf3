package dev.schematic.processor.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The stream pipelines of one step, as plain loops: a stream costs too much to set up in code that always runs cold. Functions
 * are applied in order, and the lists that come back may be changed.
 */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<T, R> mapper) {
        List<R> mapped = new ArrayList<>(items.size());
        for (T item : items) {
            mapped.add(mapper.apply(item));
        }
        return mapped;
    }

    public static <K, V, R> List<R> map(Map<K, V> entries, BiFunction<K, V, R> mapper) {
        return map(entries.entrySet(), entry -> mapper.apply(entry.getKey(), entry.getValue()));
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<T, Collection<R>> mapper) {
        List<R> mapped = new ArrayList<>();
        items.forEach(item -> mapped.addAll(mapper.apply(item)));
        return mapped;
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<T> test) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (test.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    public static <T> List<T> concat(Collection<T> first, Collection<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Those with equal keys together, in the order of their first items. */
    public static <T> Collection<List<T>> groups(Collection<T> items, Function<T, Object> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        for (T item : items) {
            groups.computeIfAbsent(key.apply(item), absent -> new ArrayList<>()).add(item);
        }
        return groups.values();
    }

    public static <T> boolean any(Collection<T> items, Predicate<T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return true;
            }
        }
        return false;
    }

    public static <T> boolean all(Collection<T> items, Predicate<T> test) {
        return !any(items, test.negate());
    }

    public static <T> @Nullable T find(Collection<T> items, Predicate<T> test) {
        return firstOf(items, item -> test.test(item) ? item : null);
    }

    /** The first result that is not null. */
    public static <T, R> @Nullable R firstOf(Collection<T> items, Function<T, @Nullable R> mapper) {
        for (T item : items) {
            R result = mapper.apply(item);
            if (result != null) {
                return result;
            }
        }
        return null;
    }
}
