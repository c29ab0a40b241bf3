package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.ClassFile;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The code of a class, from its class file: one from a jar, or of ours that this compilation left alone. */
final class ClassFileCode implements Code {
    /** The compiler passes an enum's constructors the name and the ordinal first. */
    private static final int HIDDEN_ARGUMENTS = 2;

    private final JavaClass javaClass;
    private final ClassNode node;
    private final Map<MethodNode, Bytecode> analysed = new HashMap<>();

    private ClassFileCode(JavaClass javaClass, ClassNode node) {
        this.javaClass = javaClass;
        this.node = node;
    }

    static Code of(JavaClass javaClass) {
        ClassNode node = javaClass.classFile().code();
        return node == null
                ? new UnreadableCode("the code of " + javaClass.simpleName() + " cannot be read")
                : new ClassFileCode(javaClass, node);
    }

    @Override
    public Expression initializerOf(JavaMember staticField) {
        Bytecode initializer = method(node, "<clinit>", "()");
        if (initializer == null) {
            return new Expression.Unknown("nothing assigns it");
        }
        return storesInto(staticField.name())
                ? new Expression.Unknown("its items are assigned later")
                : initializer.assignedTo(staticField.name());
    }

    private boolean storesInto(String array) {
        boolean loaded = false;
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode step :
                    method.name.equals("<clinit>") ? method.instructions.toArray() : new AbstractInsnNode[0]) {
                if (step instanceof FieldInsnNode field) {
                    loaded = step.getOpcode() == Opcodes.GETSTATIC
                            && field.name.equals(array)
                            && field.desc.startsWith("[");
                } else if (loaded && step.getOpcode() >= Opcodes.IASTORE && step.getOpcode() <= Opcodes.SASTORE) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Expression resultOf(JavaMember method) {
        Bytecode code = method(node, method.name(), "()");
        return code == null ? new Expression.Unknown(method.name() + "() has no body") : code.result();
    }

    @Override
    public @Nullable Construction constructionOf(JavaMember constant) {
        Bytecode initializer = method(node, "<clinit>", "()");
        MethodInsnNode creation = initializer == null ? null : initializer.creationOf(constant.name());
        return initializer == null || creation == null ? null : call(initializer, creation);
    }

    @Override
    public @Nullable Expression overrideIn(JavaMember constant, String method) {
        Bytecode initializer = method(node, "<clinit>", "()");
        MethodInsnNode creation = initializer == null ? null : initializer.creationOf(constant.name());
        if (creation == null || creation.owner.equals(node.name)) {
            return null;
        }
        ClassNode body = classOf(creation);
        Bytecode override = body == null ? null : method(body, method, "()");
        return override == null ? null : override.result();
    }

    @Override
    public boolean isReassigned(String field) {
        for (MethodNode method : node.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction.getOpcode() == Opcodes.PUTFIELD
                        && ((FieldInsnNode) instruction).name.equals(field)
                        && !method.name.equals("<init>")) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Construction call(Bytecode caller, MethodInsnNode call) {
        ClassNode owner = classOf(call);
        Bytecode constructor = owner == null ? null : method(owner, "<init>", call.desc);
        if (constructor == null) {
            return null;
        }
        Map<String, Expression> assignments = new HashMap<>();
        for (JavaMember field : javaClass.members(ElementKind.FIELD)) {
            if (constructor.assigns(field.name())) {
                assignments.put(field.name(), constructor.assignedTo(field.name()));
            }
        }
        List<Expression> arguments = caller.argumentsOf(call);
        MethodInsnNode next = constructor.delegation();
        Construction delegate = next == null || !next.owner.equals(node.name) ? null : call(constructor, next);
        return new Construction(arguments.subList(HIDDEN_ARGUMENTS, arguments.size()), assignments, delegate);
    }

    /** The enum itself, or the class of a constant's body. */
    private @Nullable ClassNode classOf(MethodInsnNode call) {
        return call.owner.equals(node.name) ? node : ClassFile.codeBeside(javaClass, call.owner);
    }

    private @Nullable Bytecode method(ClassNode owner, String name, String descriptorStart) {
        for (MethodNode method : owner.methods) {
            if (method.name.equals(name)
                    && method.desc.startsWith(descriptorStart)
                    && (method.access & (Opcodes.ACC_BRIDGE | Opcodes.ACC_ABSTRACT)) == 0) {
                return analysed.computeIfAbsent(
                        method,
                        absent ->
                                new Bytecode(javaClass.classes(), new DataFlow(owner.name, method), HIDDEN_ARGUMENTS));
            }
        }
        return null;
    }
}
