package dev.schematic.processor.read.java.reuse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Results that are worked out once. Use it in place of a map wherever the work looks at members: a map would hide that
 * from all but the first who asks, and the others would not be read again after an edit.
 */
public final class Memo<K, V> {
    private final Map<K, Trails.Known<V>> results = new HashMap<>();

    public V get(K key, Trails trails, Function<K, V> work) {
        Trails.Known<V> known = results.get(key);
        if (known == null) {
            known = trails.learn(() -> work.apply(key));
            results.put(key, known);
        }
        return known.get();
    }
}
