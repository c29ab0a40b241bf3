package dev.schematic.processor.render.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** The loops that recur in every format. A stream costs too much to set up, in code that runs cold for each property. */
public final class Loops {
    private Loops() {}

    /** A list that can be added to. The function is applied in order, so it may claim names and add imports. */
    public static <T, R> List<R> map(Collection<T> items, Function<T, R> function) {
        List<R> mapped = new ArrayList<>(items.size());
        for (T item : items) {
            mapped.add(function.apply(item));
        }
        return mapped;
    }

    public static <K, V, R> List<R> map(Map<K, V> entries, BiFunction<K, V, R> function) {
        return map(entries.entrySet(), entry -> function.apply(entry.getKey(), entry.getValue()));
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
}
