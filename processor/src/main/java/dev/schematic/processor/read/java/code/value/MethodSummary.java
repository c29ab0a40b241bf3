package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.value.ValueSet.Implication;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a method returns and stores for one kind of arguments, in a form that serves every caller with such arguments. */
public final class MethodSummary {
    /** Past this, the objects that it makes at one place are no longer told apart. */
    private static final int MOST_OBJECTS = 200;

    private final HeapSlice input;
    private final ValueSet result;
    private final Heap effects = new Heap();

    /**
     * Keeps of the exit only what a caller can see.
     *
     * @param exit its one root is the result
     * @param since the serial at which the method was entered
     */
    @SuppressWarnings("ReferenceEquality") // A state that is the same object has not been touched.
    public MethodSummary(HeapSlice input, Snapshot exit, long since) {
        this.input = input;
        Snapshot kept = exit;
        Set<Instance> made = kept.reachedSince(since);
        if (made.size() > MOST_OBJECTS) {
            kept = new Widening(since).fold(kept);
            made = kept.reachedSince(since);
        }
        Heap heap = kept.heap();
        result = heap.current(kept.roots().get(0));
        for (Map.Entry<Instance, ObjectState> entry : heap.objects.entrySet()) {
            ObjectState before = input.snapshot().heap().objects.get(entry.getKey());
            if (before != null ? before != entry.getValue() : made.contains(entry.getKey())) {
                effects.objects.put(entry.getKey(), heap.settled(entry.getValue()));
            }
        }
        heap.present.stream().filter(id -> id <= since).forEach(effects.present::add);
        effects.needed = heap.needed == null
                ? null
                : heap.needed.stream().filter(id -> id <= since).collect(Collectors.toSet());
        heap.views.forEach((id, view) -> {
            if (id <= since) {
                effects.views.put(id, view);
            }
        });
    }

    /** Does to the caller's heap what the method does, and returns its result. */
    public ValueSet apply(HeapSlice actual, Heap heap, MethodCode method, @Nullable CodePosition call) {
        if (result.isEmpty()) {
            return result;
        }
        Map<Object, List<?>> names = new HashMap<>();
        for (int i = 0; i < input.parts.size(); i++) {
            Object part = actual.parts.get(i);
            names.put(input.parts.get(i), part instanceof Instance one ? actual.originalsOf(one) : List.of(part));
        }
        Renaming renaming = new Renaming(names, method, call);
        effects.objects.forEach((instance, state) -> {
            ObjectState renamed = state.map(renaming::value);
            List<?> targets = renaming.alternative(instance);
            for (Object target : targets) {
                ObjectState before = heap.stateOf((Instance) target);
                heap.put((Instance) target, targets.size() == 1 ? renamed : before.join(renamed, ValueSet::or, true));
            }
        });
        heap.present.addAll(renaming.ids(effects.present));
        if (effects.needed == null) {
            heap.refuse();
        } else if (heap.needed != null && !effects.needed.isEmpty()) {
            Set<Long> needed = new HashSet<>(heap.needed);
            needed.addAll(renaming.ids(effects.needed));
            heap.needed = needed;
        }
        effects.views.forEach((id, view) -> heap.views.put(
                renaming.id(id), (Instance) renaming.alternative(view).get(0)));
        return renaming.value(result);
    }

    /** Gives the caller's names to what was passed in, and new names to all else. */
    private record Renaming(
            Map<Object, List<?>> names,
            MethodCode method,
            @Nullable CodePosition call) {
        ValueSet value(ValueSet value) {
            List<Object> renamed = new ArrayList<>();
            value.alternatives().forEach(one -> renamed.addAll(alternative(one)));
            Implication shown = value.implication();
            shown = shown == null ? null : new Implication(ids(shown.ifTrue()), ids(shown.ifFalse()));
            return new ValueSet(id(value.id()), renamed, shown);
        }

        List<?> alternative(Object one) {
            if (one instanceof Instance made && made.outsideHeap() == null) {
                Instance.Site site = new Instance.Site(made.site().place(), call);
                return names.computeIfAbsent(one, absent -> List.of(made.copyAt(site)));
            } else if (one instanceof NullValue made && call != null && !method.isSynthetic()) {
                return names.computeIfAbsent(
                        one, absent -> List.of(made.then(call, () -> "it comes out of " + method.describe())));
            }
            boolean isNamed = one instanceof NullValue || one instanceof Instance;
            return isNamed ? names.getOrDefault(one, List.of(one)) : List.of(one);
        }

        long id(long id) {
            return (Long) names.computeIfAbsent(id, absent -> List.of(ValueSet.nextSerial()))
                    .get(0);
        }

        Set<Long> ids(Set<Long> ids) {
            return ids.stream().map(this::id).collect(Collectors.toSet());
        }
    }
}
