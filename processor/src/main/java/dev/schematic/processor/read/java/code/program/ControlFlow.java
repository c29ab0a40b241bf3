package dev.schematic.processor.read.java.code.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** The lines, loops and exception handlers of a method, by the index of each instruction. */
public final class ControlFlow {
    private final MethodNode node;
    private final AbstractInsnNode[] instructions;
    private final int[] lines;
    private final boolean[] targets;
    private final Map<Integer, List<Integer>> handlers = new HashMap<>();
    private final TreeMap<Integer, Integer> loopEnds = new TreeMap<>();
    private int calls;

    ControlFlow(MethodNode node) {
        this.node = node;
        instructions = node.instructions.toArray();
        lines = new int[instructions.length];
        targets = new boolean[instructions.length];
        int line = 0;
        for (int i = 0; i < instructions.length; i++) {
            if (instructions[i] instanceof LineNumberNode number) {
                Arrays.fill(lines, 0, line == 0 ? i : 0, number.line);
                line = number.line;
            }
            lines[i] = line;
            calls += instructions[i] instanceof MethodInsnNode ? 1 : 0;
            for (int target : jumpsFrom(i)) {
                targets[target] = true;
                if (target <= i) {
                    loopEnds.put(target, i);
                }
            }
        }
        // An inner loop may jump straight to the head of the outer one, and so reach past that one's last jump.
        for (int head : loopEnds.descendingKeySet()) {
            int end = endOfLoop(head);
            loopEnds.put(head, Collections.max(loopEnds.subMap(head, end + 1).values()));
        }
        node.tryCatchBlocks.forEach(this::addHandler);
    }

    private void addHandler(TryCatchBlockNode block) {
        // The compiler's own table for a switch on an enum catches this, for a constant that has gone.
        if ("java/lang/NoSuchFieldError".equals(block.type)) {
            return;
        }
        int start = indexOf(block.start);
        int handler = indexOf(block.handler);
        targets[handler] = true;
        for (int i = start; i < Math.min(indexOf(block.end), handler); i++) {
            int opcode = instructions[i].getOpcode();
            boolean afterCall = i > start && instructions[i - 1] instanceof MethodInsnNode;
            if (i == start || afterCall || opcode == Opcodes.ATHROW || instructions[i] instanceof MethodInsnNode) {
                handlers.computeIfAbsent(i, absent -> new ArrayList<>()).add(handler);
            }
        }
    }

    public AbstractInsnNode at(int index) {
        return instructions[index];
    }

    int lineOf(int index) {
        return lines[index];
    }

    /** Where a jump goes; for a switch, its cases in order and then its default. */
    public List<Integer> jumpsFrom(int index) {
        if (instructions[index] instanceof JumpInsnNode jump) {
            return List.of(indexOf(jump.label));
        } else if (instructions[index] instanceof TableSwitchInsnNode table) {
            return indicesOf(table.labels, table.dflt);
        }
        return instructions[index] instanceof LookupSwitchInsnNode lookup
                ? indicesOf(lookup.labels, lookup.dflt)
                : List.of();
    }

    private List<Integer> indicesOf(List<LabelNode> cases, LabelNode otherwise) {
        return Stream.concat(cases.stream(), Stream.of(otherwise))
                .map(this::indexOf)
                .toList();
    }

    private int indexOf(LabelNode label) {
        return node.instructions.indexOf(label);
    }

    /** Whether several paths may meet there. */
    public boolean isTarget(int index) {
        return targets[index];
    }

    /** The handlers that get the state as it is before the instruction. */
    public List<Integer> handlersAt(int index) {
        return handlers.isEmpty() ? List.of() : handlers.getOrDefault(index, List.of());
    }

    /** The last instruction of the loop that starts there; -1 where none does. */
    public int endOfLoop(int head) {
        return loopEnds.getOrDefault(head, -1);
    }

    /** Whether following it anew at each call costs no more than looking its summary up. */
    public boolean isTrivial() {
        return calls <= 1 && loopEnds.isEmpty();
    }
}
