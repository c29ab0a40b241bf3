package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.FieldRef;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The nulls that the code has put in fields, even if only for a while. A summary says what a method leaves when it returns, but
 * an exception can end it at any point, and its caller's handler then finds any of these.
 */
public final class NullWrites {
    private record Write(Instance target, FieldRef field, NullValue value) {}

    /** A write to the object at this position among the parts of a method's arguments. */
    public record OfArgument(int position, FieldRef field, NullValue value) {}

    private final List<Write> log = new ArrayList<>();

    /** Marks the present moment. */
    public int size() {
        return log.size();
    }

    public void add(Instance target, FieldRef field, NullValue value) {
        log.add(new Write(target, field, value));
    }

    /** Removes those since a method was entered, and gives the ones that its callers can see. */
    public List<OfArgument> takeSince(int mark, HeapSlice arguments) {
        List<Write> own = log.subList(mark, log.size());
        Set<List<Object>> places = new HashSet<>();
        List<OfArgument> seen = new ArrayList<>();
        for (Write write : own) {
            Integer position = arguments.positions.get(write.target());
            if (position != null
                    && places.add(List.of(position, write.field(), write.value().kind()))) {
                seen.add(new OfArgument(position, write.field(), write.value()));
            }
        }
        own.clear();
        return seen;
    }

    /** Adds those of a method, for one caller's arguments. */
    public void addAll(List<OfArgument> writes, HeapSlice arguments) {
        for (OfArgument write : writes) {
            for (Instance target : arguments.originalsOf((Instance) arguments.parts.get(write.position()))) {
                add(target, write.field(), write.value());
            }
        }
    }

    /** A copy of the heap, in which each field that has got a null since then may still have it. */
    public Heap interrupted(int mark, Heap heap) {
        Heap caught = heap.copy();
        for (Write write : log.subList(mark, log.size())) {
            caught.objects.computeIfPresent(
                    write.target(),
                    (target, state) -> state.with(
                            write.field(),
                            heap.current(state.get(write.field())).or(write.value())));
        }
        return caught;
    }
}
