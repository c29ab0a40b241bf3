package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.ControlFlow;
import dev.schematic.processor.read.java.code.value.Heap;
import dev.schematic.processor.read.java.code.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Which ways a jump can go, and what each shows of the values that it tests. */
final class Branches {
    record Way(int target, Consumer<Heap> assumption) {}

    private Branches() {}

    /** Takes the jump's operands off the stack. */
    static List<Way> from(int index, ControlFlow flow, Frame<Slot> frame, Execution execution) {
        AbstractInsnNode jump = flow.at(index);
        int opcode = jump.getOpcode();
        List<Integer> targets = flow.jumpsFrom(index);
        if (opcode == Opcodes.GOTO) {
            return List.of(new Way(targets.get(0), heap -> {}));
        } else if (opcode == Opcodes.JSR || opcode == Opcodes.RET) {
            // No compiler has written these since Java 6.
            throw new TooComplexException();
        }
        ValueSet value = execution.current(frame.pop().value());
        if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
            return value.alternatives().stream()
                    .flatMap(one ->
                            one instanceof Integer key ? Stream.of(caseOf(jump, key, targets)) : targets.stream())
                    .distinct()
                    .map(target -> new Way(target, heap -> {}))
                    .toList();
        }
        List<Way> ways = new ArrayList<>(2);
        ValueSet other = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE
                ? execution.current(frame.pop().value())
                : ValueSet.of(0);
        for (boolean jumps : new boolean[] {false, true}) {
            Consumer<Heap> assumption;
            if (opcode >= Opcodes.IFNULL) {
                assumption = ifNull(execution.test(value), jumps == (opcode == Opcodes.IFNULL));
            } else if (opcode >= Opcodes.IF_ACMPEQ) {
                assumption = ifSame(value, other, jumps == (opcode == Opcodes.IF_ACMPEQ), execution);
            } else if (opcode >= Opcodes.IF_ICMPEQ) {
                assumption = ifOrdered(other, value, (opcode - Opcodes.IF_ICMPEQ) ^ (jumps ? 0 : 1), execution);
            } else {
                assumption = ifOrdered(value, other, (opcode - Opcodes.IFEQ) ^ (jumps ? 0 : 1), execution);
            }
            if (assumption != null) {
                ways.add(new Way(jumps ? targets.get(0) : index + 1, assumption));
            }
        }
        return ways;
    }

    private static int caseOf(AbstractInsnNode jump, int key, List<Integer> targets) {
        long position = jump instanceof TableSwitchInsnNode table
                ? (long) key - table.min
                : ((LookupSwitchInsnNode) jump).keys.indexOf(key);
        return targets.get(position >= 0 && position < targets.size() ? (int) position : targets.size() - 1);
    }

    /** Each of these gives null for a way that cannot be taken. */
    private static @Nullable Consumer<Heap> ifNull(ValueSet value, boolean isNull) {
        if (isNull) {
            return value.mayBeNull() ? heap -> {} : null;
        }
        return value.isOnlyNull() ? null : heap -> heap.assumePresent(value);
    }

    private static @Nullable Consumer<Heap> ifSame(ValueSet a, ValueSet b, boolean same, Execution execution) {
        // As in "null == value", which the compiler does not turn round.
        if (a.isOnlyNull() || b.isOnlyNull()) {
            return ifNull(execution.test(a.isOnlyNull() ? b : a), same);
        } else if (Objects.equals(TypeTests.areSame(execution, a, b), !same)) {
            return null;
        }
        return heap -> {
            if (same && a.mayBeNull() != b.mayBeNull()) {
                heap.assumePresent(a);
                heap.assumePresent(b);
            }
        };
    }

    /** The relation is numbered as the JVM's jumps are: equal, unequal, less, not less, greater, not greater. */
    private static @Nullable Consumer<Heap> ifOrdered(ValueSet a, ValueSet b, int relation, Execution execution) {
        boolean possible = false;
        for (Object first : a.alternatives()) {
            for (Object second : b.alternatives()) {
                possible |= !(first instanceof Integer x && second instanceof Integer y) || holds(relation, x, y);
            }
        }
        if (!possible) {
            return null;
        }
        return heap -> {
            if (b.single() instanceof Integer limit && (!holds(relation, 0, limit) || relation == 0)) {
                execution.assume(heap, a, !holds(relation, 0, limit));
            }
        };
    }

    private static boolean holds(int relation, int a, int b) {
        return (relation < 2 ? a == b : relation < 4 ? a < b : a > b) == (relation % 2 == 0);
    }
}
