package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.CodePosition;
import dev.schematic.processor.read.java.code.program.ControlFlow;
import dev.schematic.processor.read.java.code.program.MethodCode;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.NullWrites;
import dev.schematic.processor.read.java.code.value.Snapshot;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.code.value.Widening;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.kotlin.KotlinClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Follows every path through one method. Paths go in the order of the code and are joined where they meet, so that each
 * instruction outside a loop is taken once, and in the order in which it would run.
 */
final class MethodRun {
    /** After so many rounds a loop is widened, though each round was decided. */
    private static final int MOST_COMPUTED_ROUNDS = 10_000;

    private static final int MOST_ROUNDS = 8;

    /** A path that is only taken after an exception leaves the other paths certain. */
    private record Path(int index, Frame<Slot> frame, Heap heap, boolean afterException) {
        Snapshot snapshot() {
            List<ValueSet> roots = new ArrayList<>();
            for (int i = 0; i < frame.getLocals() + frame.getStackSize(); i++) {
                roots.add(slot(i).value());
            }
            return new Snapshot(roots, heap);
        }

        Slot slot(int i) {
            return i < frame.getLocals() ? frame.getLocal(i) : frame.getStack(i - frame.getLocals());
        }

        /** A variable that either path lacks is out of scope. */
        Path with(Snapshot joined, Path other) {
            Frame<Slot> met = new Frame<>(frame);
            for (int i = 0; i < joined.roots().size(); i++) {
                boolean live = !slot(i).value().isEmpty()
                        && !other.slot(i).value().isEmpty()
                        && slot(i).size() == other.slot(i).size();
                Slot slot = live ? new Slot(joined.roots().get(i), slot(i).size()) : Slot.EMPTY;
                if (i < frame.getLocals()) {
                    met.setLocal(i, slot);
                } else {
                    met.setStack(i - frame.getLocals(), slot);
                }
            }
            return new Path(index, met, joined.heap(), afterException && other.afterException);
        }

        Path copyAt(int other) {
            return new Path(other, new Frame<>(frame), heap.copy(), afterException);
        }
    }

    private static final class Loop {
        private final Widening widening = new Widening(ValueSet.nextSerial());
        private Path start;
        private int rounds;

        /** Whether some path has left it, so that nothing decides how often it goes round. */
        private boolean left;

        Loop(Path start) {
            this.start = start;
        }
    }

    private final Execution execution;
    private final MethodCode method;
    private final ControlFlow flow;
    private final Instructions instructions;
    private final int outerBranches;

    /** By their turn: the place of a path that jumps back is after the end of its loop. */
    private final TreeMap<Long, Path> waiting = new TreeMap<>();

    private final Map<Integer, Loop> loops = new HashMap<>();
    private @Nullable Snapshot returned;

    MethodRun(Execution execution, MethodCode method) {
        this.execution = execution;
        this.method = method;
        flow = method.flow();
        instructions = new Instructions(execution);
        outerBranches = execution.openBranches();
    }

    /** Leaves the execution with the heap after the call. Gives no value where the method never returns. */
    ValueSet run(List<ValueSet> operands) {
        Frame<Slot> frame = new Frame<>(method.node().maxLocals, method.node().maxStack);
        for (int i = 0; i < frame.getLocals(); i++) {
            frame.setLocal(i, Slot.EMPTY);
        }
        Type[] parameters = Type.getArgumentTypes(method.descriptor());
        int first = method.isStatic() ? 0 : 1;
        for (int i = 0, local = 0; i < first + parameters.length; i++) {
            int size = i < first ? 1 : parameters[i - first].getSize();
            frame.setLocal(local, new Slot(operands.get(i), size));
            local += size;
        }
        waiting.put(0L, new Path(0, frame, execution.heap(), false));
        while (!waiting.isEmpty()) {
            Map.Entry<Long, Path> next = waiting.pollFirstEntry();
            Path path = next.getValue();
            path = next.getKey() == turnOf(path.index()) ? enter(path) : goRound(path);
            if (path != null) {
                follow(path);
            }
        }
        if (returned == null) {
            return ValueSet.NONE;
        }
        execution.resume(returned.heap());
        return returned.roots().get(0);
    }

    private static long turnOf(int index) {
        return (long) index << Integer.SIZE;
    }

    private Path enter(Path path) {
        if (flow.endOfLoop(path.index()) >= 0) {
            loops.put(path.index(), new Loop(path.copyAt(path.index())));
        }
        return path;
    }

    /** Null where the loop has reached its fixed point. */
    private @Nullable Path goRound(Path path) {
        Loop loop = loops.get(path.index());
        if (loop == null) {
            return enter(path);
        }
        Path next = path;
        if (loop.left || ++loop.rounds > (execution.environment().computes() ? MOST_COMPUTED_ROUNDS : MOST_ROUNDS)) {
            Path live = path.with(path.snapshot(), loop.start);
            Snapshot widened = loop.widening.next(
                    loop.start.with(loop.start.snapshot(), path).snapshot(), live.snapshot());
            if (widened == null) {
                return null;
            }
            next = live.with(widened, live);
        }
        loop.start = next.copyAt(next.index());
        return next;
    }

    private void follow(Path start) {
        Frame<Slot> frame = start.frame();
        execution.resume(start.heap());
        int branches = outerBranches
                + (returned != null || start.afterException() ? 1 : 0)
                + (int) waiting.values().stream()
                        .filter(other -> !other.afterException())
                        .count();
        MethodInsnNode lastCall = null;
        List<Integer> informed = List.of();
        for (int index = start.index(); ; index++) {
            Path here = new Path(index, frame, execution.heap(), start.afterException());
            if (index > start.index() && flow.isTarget(index)) {
                queue(here, index - 1);
                return;
            }
            AbstractInsnNode instruction = flow.at(index);
            execution.moveTo(new CodePosition(method, index), branches);
            // Joining heaps is the costly part, so a handler hears of each state once.
            List<Integer> handlers = flow.handlersAt(index);
            if (!handlers.equals(informed)) {
                handlers.forEach(handler -> mayThrow(here, here.heap().copy(), handler));
            }
            int opcode = instruction.getOpcode();
            informed = changesOnlyTheStack(opcode) ? handlers : List.of();
            if (opcode < 0) {
                continue;
            }
            execution.calls().count(1);
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                leave(opcode, frame, lastCall);
                return;
            } else if (opcode >= Opcodes.IFEQ && (opcode <= Opcodes.LOOKUPSWITCH || opcode >= Opcodes.IFNULL)) {
                branch(here);
                return;
            } else if (opcode == Opcodes.ATHROW || !execute(here, handlers)) {
                return;
            }
            lastCall = instruction instanceof MethodInsnNode call ? call : null;
        }
    }

    /** Labels, constants, loads, and the instructions that pop, copy or swap. */
    private static boolean changesOnlyTheStack(int opcode) {
        return opcode <= Opcodes.ALOAD || (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP);
    }

    /** Returns false where the instruction always throws. */
    private boolean execute(Path here, List<Integer> handlers) {
        NullWrites writes = execution.access().nullWrites();
        int mark = writes.size();
        boolean goesOn = instructions.execute(flow.at(here.index()), here.frame());
        // A call may also throw when it has done all its work. Inside the block, the next instruction shows that state.
        boolean isLastCall = flow.at(here.index()) instanceof MethodInsnNode
                && !flow.handlersAt(here.index() + 1).equals(handlers);
        if (writes.size() > mark || isLastCall) {
            handlers.forEach(handler -> mayThrow(here, writes.interrupted(mark, execution.heap()), handler));
        }
        return goesOn;
    }

    private void mayThrow(Path here, Heap heap, int handler) {
        Path caught = new Path(handler, new Frame<>(here.frame()), heap, true);
        caught.frame().clearStack();
        caught.frame().push(new Slot(ValueSet.some(Throwable.class), 1));
        queue(caught, here.index());
    }

    private void leave(int opcode, Frame<Slot> frame, @Nullable MethodInsnNode lastCall) {
        ValueSet result =
                opcode == Opcodes.RETURN ? ValueSet.UNKNOWN : frame.pop().value();
        if (opcode == Opcodes.ARETURN && execution.environment().refuses(result, staticNameOf(lastCall))) {
            execution.heap().refuse();
        }
        Snapshot exit = new Snapshot(List.of(result), execution.heap());
        returned = returned == null ? exit : returned.join(exit, false);
        loops.values().forEach(loop -> loop.left = true);
    }

    private String staticNameOf(@Nullable MethodInsnNode call) {
        return call != null && isStatic(call) ? call.name : "";
    }

    /** Kotlin has the functions of a companion or an object in the place of static methods. */
    private boolean isStatic(MethodInsnNode call) {
        if (call.getOpcode() == Opcodes.INVOKESTATIC) {
            return true;
        }
        JavaType owner = execution.program().typeOf(call.owner);
        KotlinClass kotlin = owner.isClass() ? owner.javaClass().kotlin() : null;
        return kotlin != null && (kotlin.isCompanion() || owner.javaClass().field("INSTANCE") != null);
    }

    private void branch(Path here) {
        List<Branches.Way> ways = Branches.from(here.index(), flow, here.frame(), execution);
        for (int i = 0; i < ways.size(); i++) {
            Branches.Way way = ways.get(i);
            Path taken = i + 1 < ways.size()
                    ? here.copyAt(way.target())
                    : new Path(way.target(), here.frame(), here.heap(), here.afterException());
            way.assumption().accept(taken.heap());
            queue(taken, here.index());
        }
    }

    private void queue(Path path, int from) {
        int target = path.index();
        execution.calls().count(path.heap().size());
        loops.forEach((head, loop) -> loop.left |= !path.afterException()
                && from >= head
                && from <= flow.endOfLoop(head)
                && (target < head || target > flow.endOfLoop(head)));
        long turn = target > from ? turnOf(target) : turnOf(flow.endOfLoop(target)) + Integer.MAX_VALUE - target;
        waiting.merge(turn, path, (a, b) -> a.with(a.snapshot().join(b.snapshot(), false), b));
    }
}
