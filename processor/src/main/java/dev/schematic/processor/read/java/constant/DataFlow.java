package dev.schematic.processor.read.java.constant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instruction of a method produced each operand of another. */
final class DataFlow {
    private final MethodNode method;
    private final List<AbstractInsnNode> parameters = new ArrayList<>();
    private final List<@Nullable Frame<SourceValue>> frames;

    DataFlow(String owner, MethodNode method) {
        this.method = method;
        List<@Nullable Frame<SourceValue>> analysed;
        try {
            analysed = Arrays.asList(new Analyzer<>(new Producers()).analyze(owner, method));
        } catch (AnalyzerException malformed) {
            analysed = Collections.nCopies(method.instructions.size(), null);
        }
        frames = analysed;
    }

    MethodNode method() {
        return method;
    }

    /** The producer of the operand that lies this far below the top of the stack; null where there are several. */
    @Nullable
    AbstractInsnNode operand(AbstractInsnNode consumer, int belowTop) {
        Frame<SourceValue> frame = frames.get(method.instructions.indexOf(consumer));
        Set<AbstractInsnNode> producers =
                frame == null ? Set.of() : frame.getStack(frame.getStackSize() - 1 - belowTop).insns;
        return producers.size() == 1 ? producers.iterator().next() : null;
    }

    /** The position of the parameter that a producer stands for, counting {@code this}; otherwise -1. */
    int parameterIndex(@Nullable AbstractInsnNode producer) {
        return parameters.indexOf(producer);
    }

    /** Follows values through copies, and gives each parameter a producer of its own. */
    private final class Producers extends SourceInterpreter {
        Producers() {
            super(Opcodes.ASM9);
        }

        @Override
        public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            AbstractInsnNode producer = new VarInsnNode(Opcodes.ALOAD, local);
            parameters.add(producer);
            return new SourceValue(type.getSize(), producer);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }
    }
}
