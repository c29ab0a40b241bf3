package dev.schematic.processor.read.java.code.program;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method that has code. There is one instance for each. */
public final class MethodCode {
    private final Program program;
    private final ClassNode owner;
    private final MethodNode node;
    private @Nullable ControlFlow flow;

    MethodCode(Program program, ClassNode owner, MethodNode node) {
        this.program = program;
        this.owner = owner;
        this.node = node;
    }

    public String className() {
        return owner.name;
    }

    public String name() {
        return node.name;
    }

    public String descriptor() {
        return node.desc;
    }

    public boolean isStatic() {
        return (node.access & Opcodes.ACC_STATIC) != 0;
    }

    public boolean isPublic() {
        return (node.access & Opcodes.ACC_PUBLIC) != 0;
    }

    public boolean isPrivate() {
        return (node.access & Opcodes.ACC_PRIVATE) != 0;
    }

    /** Whether a compiler made it, as it does a bridge or the body of a lambda. */
    public boolean isSynthetic() {
        return (node.access & Opcodes.ACC_SYNTHETIC) != 0;
    }

    /** Whether it has an annotation that is kept at run time, other than the JDK's. */
    public boolean isAnnotated() {
        return node.visibleAnnotations != null
                && node.visibleAnnotations.stream().anyMatch(annotation -> !annotation.desc.startsWith("Ljava/"));
    }

    /** Without their type arguments. */
    public List<JavaType> parameterTypes() {
        return Stream.of(Type.getArgumentTypes(node.desc)).map(program::typeOf).toList();
    }

    /** Without its type arguments. */
    public JavaType returnType() {
        return program.typeOf(Type.getReturnType(node.desc));
    }

    /** Null where no compiler shows it. */
    public @Nullable JavaMember member() {
        return isSynthetic() || Program.isLocal(className())
                ? null
                : program.memberOf(className(), node.name, node.desc);
    }

    public MethodNode node() {
        return node;
    }

    public ControlFlow flow() {
        if (flow == null) {
            flow = new ControlFlow(node);
        }
        return flow;
    }

    /** Where it starts. */
    public CodePosition position() {
        return new CodePosition(this, 0);
    }

    /** The field that it returns, if that is all it does. Most getters are told by this, without being interpreted. */
    public @Nullable FieldRef returnedField() {
        List<AbstractInsnNode> code = instructions();
        return code.size() == 3 && !isStatic() && isLoad(code.get(0), 0)
                ? fieldIn(code.get(1), Opcodes.GETFIELD)
                : null;
    }

    /** The field in which it stores its argument, if that is all it does. */
    public @Nullable FieldRef assignedField() {
        List<AbstractInsnNode> code = instructions();
        return code.size() == 4 && !isStatic() && isLoad(code.get(0), 0) && isLoad(code.get(1), 1)
                ? fieldIn(code.get(2), Opcodes.PUTFIELD)
                : null;
    }

    /** Whether a constructor looks at a parameter between its call of another constructor and an instruction. */
    public boolean usesParameterBefore(int index) {
        int parameters = Type.getArgumentsAndReturnSizes(node.desc) >> 2;
        boolean uses = false;
        boolean delegated = false;
        for (int i = 0; i < index; i++) {
            AbstractInsnNode instruction = flow().at(i);
            uses |= instruction instanceof VarInsnNode load && load.var > 0 && load.var < parameters;
            if (!delegated && instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                delegated = true;
                uses = false;
            }
        }
        return uses;
    }

    boolean assigns(FieldRef field) {
        return instructions().stream()
                .anyMatch(instruction -> field.equals(fieldIn(instruction, Opcodes.PUTFIELD))
                        || field.equals(fieldIn(instruction, Opcodes.PUTSTATIC)));
    }

    private static boolean isLoad(AbstractInsnNode instruction, int variable) {
        return instruction instanceof VarInsnNode load && load.var == variable;
    }

    private @Nullable FieldRef fieldIn(AbstractInsnNode instruction, int opcode) {
        return instruction instanceof FieldInsnNode field && field.getOpcode() == opcode
                ? program.field(field.owner, field.name, field.desc)
                : null;
    }

    private List<AbstractInsnNode> instructions() {
        List<AbstractInsnNode> real = new ArrayList<>();
        for (AbstractInsnNode instruction : node.instructions) {
            if (instruction.getOpcode() >= 0) {
                real.add(instruction);
            }
        }
        return real;
    }

    /** Such as {@code Shelves.find}. */
    public String describe() {
        return Program.simpleNameOf(className()) + (node.name.startsWith("<") ? "" : "." + node.name);
    }

    Program program() {
        return program;
    }

    String sourceFile() {
        return requireNonNullElse(owner.sourceFile, owner.name.substring(owner.name.lastIndexOf('/') + 1) + ".class");
    }
}
