package dev.schematic.processor.read.java.code.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Brings a loop or a recursion to a fixed point, by folding the objects that it makes at one place into one. */
public final class Widening {
    private final long since;
    private final Map<List<Object>, Instance> bySite = new HashMap<>();

    /** Objects that were made up to that serial stay apart. */
    public Widening(long since) {
        this.since = since;
    }

    /** What the next round starts from; null if this round has added nothing. */
    public @Nullable Snapshot next(Snapshot before, Snapshot after) {
        Snapshot next = fold(before.join(after, true));
        return covers(before, next) ? null : next;
    }

    Snapshot fold(Snapshot state) {
        Heap heap = state.heap();
        Map<Object, Object> folded = new HashMap<>();
        Set<Instance> reached = state.reachedSince(since);
        for (Instance instance : reached) {
            List<Object> site = Arrays.asList(instance.site(), instance.className(), instance.isExact());
            folded.put(instance, bySite.computeIfAbsent(site, absent -> instance));
        }
        UnaryOperator<ValueSet> rename =
                value -> (value.id() <= since ? value : heap.current(value)).map(one -> folded.getOrDefault(one, one));
        Heap result = new Heap();
        result.needed = heap.needed;
        heap.objects.forEach((instance, held) -> {
            if (instance.serial() <= since) {
                result.objects.put(instance, reached.isEmpty() ? held : held.map(rename));
            } else if (folded.get(instance) instanceof Instance into) {
                result.fold(into, heap.settled(held).map(rename).asMany());
            }
        });
        heap.present.stream().filter(id -> id <= since).forEach(result.present::add);
        heap.views.forEach((id, view) -> {
            if (view.serial() <= since) {
                result.views.put(id, view);
            }
        });
        return new Snapshot(state.roots().stream().map(rename).toList(), result);
    }

    private boolean covers(Snapshot before, Snapshot next) {
        // A value from before the loop may be in two places at once, which the last round has then relied on.
        BiPredicate<ValueSet, ValueSet> same = (a, b) -> a.hasSameAlternatives(b)
                && (a.id() == b.id() || a.id() > since)
                && b.presentIf(true).containsAll(a.presentIf(true))
                && b.presentIf(false).containsAll(a.presentIf(false));
        for (int i = 0; i < next.roots().size(); i++) {
            if (!same.test(before.roots().get(i), next.roots().get(i))) {
                return false;
            }
        }
        for (Map.Entry<Instance, ObjectState> entry : next.heap().objects.entrySet()) {
            ObjectState earlier = before.heap().objects.get(entry.getKey());
            if (earlier == null || !earlier.matches(entry.getValue(), same)) {
                return false;
            }
        }
        return next.heap().present.equals(before.heap().present)
                && next.heap().views.equals(before.heap().views);
    }
}
