package dev.schematic.processor.read.java.code.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The arguments of a call with all that they lead to. Two calls with equal keys do the same. */
public final class HeapSlice {
    private static final Object END = "end";

    private final List<Object> key = new ArrayList<>();
    final Map<Object, Integer> positions = new HashMap<>();

    /** The objects, nulls and ids in it, in an order that is the same for equal keys. */
    final List<Object> parts = new ArrayList<>();

    private final Map<Object, List<Instance>> folded = new HashMap<>();
    private final Snapshot snapshot;

    private HeapSlice(List<ValueSet> arguments, Heap whole) {
        Heap heap = new Heap();
        List<ValueSet> roots = arguments.stream().map(whole::current).toList();
        roots.forEach(this::describe);
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Instance instance) {
                ObjectState state = whole.settled(whole.stateOf(instance));
                heap.objects.put(instance, state);
                describe(instance, state);
            }
        }
        snapshot = new Snapshot(roots, heap);
    }

    public static HeapSlice of(List<ValueSet> arguments, Heap whole) {
        return new HeapSlice(arguments, whole);
    }

    /** A coarser slice, of which there are only so many, so that a recursion which builds up its arguments ends. */
    public HeapSlice coarsened() {
        Map<List<Object>, List<Instance>> bySite = new LinkedHashMap<>();
        for (Instance instance : snapshot.heap().objects.keySet()) {
            bySite.computeIfAbsent(Arrays.asList(instance.site().place(), instance.kind()), absent -> new ArrayList<>())
                    .add(instance);
        }
        Map<Object, Object> into = new HashMap<>();
        bySite.values().forEach(group -> group.forEach(instance -> into.put(instance, group.get(0))));
        UnaryOperator<ValueSet> rename = value -> value.map(one -> into.getOrDefault(one, one));
        Heap heap = new Heap();
        snapshot.heap().objects.forEach((instance, state) -> {
            ObjectState vague = state.withItems(Items.shuffled(state.items()));
            heap.fold((Instance) requireNonNull(into.get(instance)), vague.map(rename));
        });
        HeapSlice coarse = new HeapSlice(snapshot.roots().stream().map(rename).toList(), heap);
        bySite.values().forEach(group -> coarse.folded.put(group.get(0), group));
        return coarse;
    }

    public Object key() {
        return key;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The caller's objects that one of its own stands for. */
    List<Instance> originalsOf(Instance instance) {
        return folded.getOrDefault(instance, List.of(instance));
    }

    private void describe(Instance instance, ObjectState state) {
        key.add(instance.kind());
        key.add(state.many());
        state.fields().forEach((field, value) -> {
            key.add(field);
            describe(value);
        });
        for (Item item : state.items()) {
            key.add(item.presence());
            describe(item.keyOrNone());
            describe(item.value());
        }
        state.sources().forEach(this::describeAlternative);
        key.add(END);
    }

    private void describe(ValueSet value) {
        key.add(positionOf(value.id()));
        key.add(value.alternatives().size());
        value.alternatives().forEach(this::describeAlternative);
    }

    private record Part(int position, @Nullable Object kind) {}

    private void describeAlternative(Object one) {
        if (one instanceof NullValue absent) {
            key.add(new Part(positionOf(one), absent.kind()));
        } else {
            key.add(one instanceof Instance instance && !instance.isShared() ? new Part(positionOf(one), null) : one);
        }
    }

    private int positionOf(Object part) {
        Integer known = positions.putIfAbsent(part, parts.size());
        if (known == null) {
            parts.add(part);
        }
        return known != null ? known : parts.size() - 1;
    }
}
