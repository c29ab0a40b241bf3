package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.HeapSlice;
import dev.schematic.processor.read.java.code.value.MethodSummary;
import dev.schematic.processor.read.java.code.value.NullWrites;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.code.value.Widening;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out a method's summary for each kind of arguments when it is first asked for. A recursion goes to a fixed point. */
final class Summaries {
    private record Key(MethodCode method, Object arguments) {}

    /** A summary that is being worked out, as far as it has come. */
    private static final class Approximation {
        private @Nullable MethodSummary summary;
        private boolean used;
    }

    private final Execution execution;
    private final Map<Key, Optional<MethodSummary>> known = new HashMap<>();
    private final List<Key> inOrder = new ArrayList<>();
    private final Map<Key, Approximation> open = new HashMap<>();
    private final Map<Key, List<NullWrites.OfArgument>> nullWrites = new HashMap<>();

    Summaries(Execution execution) {
        this.execution = execution;
    }

    void clear() {
        known.clear();
        nullWrites.clear();
        inOrder.clear();
    }

    ValueSet call(MethodCode method, List<ValueSet> operands, boolean recursive) {
        Heap callers = execution.heap();
        CodePosition call = execution.position();
        HeapSlice input = HeapSlice.of(operands, callers);
        execution.calls().count(input.snapshot().heap().size());
        input = recursive ? input.coarsened() : input;
        Key key = new Key(method, input.key());
        Approximation approximation = open.get(key);
        MethodSummary summary;
        if (approximation != null) {
            approximation.used = true;
            summary = approximation.summary;
        } else {
            Optional<MethodSummary> found = known.get(key);
            summary = found != null ? found.orElse(null) : workOut(key, input);
        }
        execution.resume(callers);
        execution.access().nullWrites().addAll(nullWrites.getOrDefault(key, List.of()), input);
        return summary == null ? ValueSet.NONE : summary.apply(input, callers, method, call);
    }

    /** Null for a method that never returns. */
    private @Nullable MethodSummary workOut(Key key, HeapSlice input) {
        Approximation approximation = new Approximation();
        long since = ValueSet.nextSerial();
        Widening widening = new Widening(since);
        int settled = inOrder.size();
        int mark = execution.access().nullWrites().size();
        open.put(key, approximation);
        try {
            for (Snapshot soFar = null; ; ) {
                execution.resume(input.snapshot().heap().copy());
                ValueSet result = new MethodRun(execution, key.method())
                        .run(input.snapshot().roots());
                Snapshot exit = result.isEmpty() ? null : new Snapshot(List.of(result), execution.heap());
                soFar = exit == null || soFar == null ? exit : widening.next(soFar, exit);
                if (soFar != null) {
                    approximation.summary = new MethodSummary(input, soFar, since);
                }
                if (soFar == null || !approximation.used) {
                    break;
                }
                forgetSince(settled);
            }
        } catch (TooComplexException tooLarge) {
            forgetSince(approximation.used ? settled : inOrder.size());
            throw tooLarge;
        } finally {
            open.remove(key);
            nullWrites.put(key, execution.access().nullWrites().takeSince(mark, input));
        }
        known.put(key, Optional.ofNullable(approximation.summary));
        inOrder.add(key);
        return approximation.summary;
    }

    /** Those may rest on an approximation that has since grown. */
    private void forgetSince(int count) {
        List<Key> doubtful = inOrder.subList(Math.min(count, inOrder.size()), inOrder.size());
        doubtful.forEach(known::remove);
        doubtful.clear();
    }
}
