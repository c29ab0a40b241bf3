package dev.schematic.processor.read.java.code.value;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Some values and the heap that they live in: a frame at the head of a loop, or the result of a call.
 *
 * @param roots {@link ValueSet#NONE} stands for a variable that has no value
 */
public record Snapshot(List<ValueSet> roots, Heap heap) {

    /** Where two paths meet. */
    public Snapshot join(Snapshot other, boolean widens) {
        List<ValueSet> joined = new ArrayList<>(roots.size());
        for (int i = 0; i < roots.size(); i++) {
            joined.add(Heap.join(roots.get(i), heap, other.roots.get(i), other.heap));
        }
        return new Snapshot(joined, heap.join(other.heap, widens));
    }

    /** The objects made since then that the roots or the older objects lead to, in the order in which they are met. */
    Set<Instance> reachedSince(long since) {
        Deque<ValueSet> open = new ArrayDeque<>(roots);
        heap.objects.forEach((instance, state) -> {
            if (instance.serial() <= since) {
                open.addAll(state.values());
            }
        });
        heap.views.forEach((id, view) -> {
            if (id <= since) {
                open.add(ValueSet.of(view));
            }
        });
        Set<Instance> reached = new LinkedHashSet<>();
        while (!open.isEmpty()) {
            for (Instance instance : heap.current(open.remove()).instances()) {
                if (instance.serial() > since && heap.objects.containsKey(instance) && reached.add(instance)) {
                    open.addAll(heap.stateOf(instance).values());
                }
            }
        }
        return reached;
    }
}
