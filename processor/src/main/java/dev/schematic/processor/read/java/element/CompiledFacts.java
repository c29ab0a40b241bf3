package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What the bytecode of a class from a jar or another module shows of initial values and null results. */
record CompiledFacts(JavaClasses classes, @Nullable ClassNode node) {
    // In the order of their opcodes.
    private static final List<Object> SMALL_CONSTANTS = List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

    /** What the shortest constructor stores in the field without using its parameters. Null without a class file. */
    @Nullable
    Expr initialValueOf(JavaMember field) {
        if (node == null) {
            return null;
        }
        MethodNode shortest = null;
        for (MethodNode method : node.methods) {
            if (method.name.equals("<init>") && (shortest == null || method.desc.length() < shortest.desc.length())) {
                shortest = method;
            }
        }
        Expr value = Expr.Literal.NULL;
        List<AbstractInsnNode> operand = new ArrayList<>();
        boolean usesParameter = false;
        for (AbstractInsnNode instruction : shortest == null ? List.<AbstractInsnNode>of() : instructionsOf(shortest)) {
            if (instruction.getOpcode() == Opcodes.PUTFIELD) {
                if (!usesParameter && !operand.isEmpty() && ((FieldInsnNode) instruction).name.equals(field.name())) {
                    value = valueOf(operand, ((FieldInsnNode) instruction).desc);
                }
                usesParameter = false;
            } else if (instruction instanceof VarInsnNode load && load.var == 0) {
                operand.clear();
                usesParameter = false;
            } else {
                usesParameter |= instruction instanceof VarInsnNode;
                operand.add(instruction);
            }
        }
        return value;
    }

    private Expr valueOf(List<AbstractInsnNode> operand, String descriptor) {
        boolean boxed = operand.size() == 2
                && operand.get(1) instanceof MethodInsnNode call
                && call.name.equals("valueOf")
                && call.owner.startsWith("java/lang/")
                && !call.owner.endsWith("String");
        AbstractInsnNode first = operand.get(0);
        int opcode = operand.size() == 1 || boxed ? first.getOpcode() : Opcodes.NOP;
        if (opcode == Opcodes.ACONST_NULL) {
            return Expr.Literal.NULL;
        } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1) {
            boolean flag = descriptor.equals("Z") || descriptor.equals("Ljava/lang/Boolean;");
            return new Expr.Literal(
                    flag ? (Object) (opcode == Opcodes.ICONST_1) : SMALL_CONSTANTS.get(opcode - Opcodes.ICONST_M1));
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            int number = ((IntInsnNode) first).operand;
            return new Expr.Literal(descriptor.equals("C") ? (Object) (char) number : (Object) number);
        } else if (opcode == Opcodes.LDC && !(((LdcInsnNode) first).cst instanceof Type)) {
            return new Expr.Literal(((LdcInsnNode) first).cst);
        } else if (opcode == Opcodes.GETSTATIC) {
            JavaClass holder = classes.findInternal(((FieldInsnNode) first).owner);
            JavaMember constant = holder == null ? null : holder.field(((FieldInsnNode) first).name);
            return holder == null || constant == null
                    ? Expr.Unknown.EMPTY
                    : new Expr.FieldRead(new Expr.TypeName(holder), constant);
        }
        return Expr.Unknown.EMPTY;
    }

    /** Whether the method returns the literal null, or the result of {@code orElse(null)}, straight away. */
    boolean showsNullResult(JavaMember member) {
        for (MethodNode method : node == null ? List.<MethodNode>of() : node.methods) {
            if (method.name.equals(member.name()) && ClassFile.keyOf(method).equals(member.key())) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction.getOpcode() == Opcodes.ACONST_NULL && isReturned(instruction.getNext())) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isReturned(@Nullable AbstractInsnNode start) {
        AbstractInsnNode next = start;
        for (int steps = 0; next != null && steps < 16; steps++) {
            if (next.getOpcode() == Opcodes.GOTO) {
                next = ((JumpInsnNode) next).label;
            } else if (next.getOpcode() < 0
                    || next.getOpcode() == Opcodes.CHECKCAST
                    || (next instanceof MethodInsnNode call && call.name.equals("orElse"))) {
                next = next.getNext();
            } else {
                return next.getOpcode() == Opcodes.ARETURN;
            }
        }
        return false;
    }

    private static List<AbstractInsnNode> instructionsOf(MethodNode method) {
        return Arrays.stream(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
    }
}
