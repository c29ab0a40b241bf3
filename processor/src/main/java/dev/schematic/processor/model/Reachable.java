package dev.schematic.processor.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** Walks a graph without recursion, since a chain of references can be far deeper than the thread's stack. */
public final class Reachable {
    private Reachable() {}

    /** The start and all that it leads to, breadth first. {@code next} is asked once for each. */
    public static <T> Set<T> from(Collection<? extends T> start, Function<T, ? extends Iterable<? extends T>> next) {
        Set<T> found = new LinkedHashSet<>(start);
        for (Deque<T> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            for (T each : next.apply(pending.remove())) {
                if (found.add(each)) {
                    pending.add(each);
                }
            }
        }
        return found;
    }
}
