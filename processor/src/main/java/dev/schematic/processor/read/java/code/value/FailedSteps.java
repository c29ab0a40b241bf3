package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.FieldRef;
import java.util.List;
import java.util.Map;

/**
 * A step of a future or a publisher is followed at once, but may fail or never run. An object that its function has captured
 * therefore keeps a twin with its earlier state, for a later step that recovers from the failure.
 */
public final class FailedSteps {
    private static final FieldRef EARLIER = FieldRef.ofModel("earlier");

    private FailedSteps() {}

    public static void remember(ValueSet function, Heap before, Heap after) {
        for (Object one : after.reachedFrom(function)) {
            if (one instanceof Instance object && object.function() == null) {
                ObjectState now = after.stateOf(object);
                ObjectState blank = new ObjectState(Map.of(), now.items(), now.sources(), now.many());
                // A view that the step has made had the values of its sources.
                ObjectState was =
                        before.objects.getOrDefault(object, now.sources().get(0) instanceof Instance ? blank : now);
                if (!now.equals(was) && now.get(EARLIER).instances().isEmpty()) {
                    Instance twin = object.copyAt(new Instance.Site(List.of(EARLIER, object.site()), null));
                    after.put(twin, before.settled(was));
                    after.put(object, now.with(EARLIER, ValueSet.of(twin)));
                }
            }
        }
    }

    /** Has each such object also hold what it held before. */
    public static void undo(Heap heap) {
        heap.objects.replaceAll((object, state) -> state.get(EARLIER).instances().stream()
                .map(heap::stateOf)
                .reduce(state, (now, earlier) -> now.join(earlier, (a, b) -> Heap.join(a, heap, b, heap), false)));
    }
}
