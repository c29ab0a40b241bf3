package dev.schematic.processor.prelink;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** One place where a lambda or a method reference is made. */
record LambdaSite(ClassNode host, InvokeDynamicInsnNode instruction) {
    static final Type CAPTURED = Type.getType(Object[].class);
    private static final Type OBJECT = Type.getType(Object.class);

    /** The other factory, which is for serializable lambdas and those with bridges, stays the JVM's. */
    static boolean isOne(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    /** The class for all of its package that implement the same interface. */
    String className() {
        return host.name.substring(0, host.name.lastIndexOf('/') + 1) + "Lambda$"
                + implemented().getClassName().replace('.', '_');
    }

    Type implemented() {
        return Type.getReturnType(instruction.desc);
    }

    /** The interface's method. */
    Method method() {
        return new Method(instruction.name, ((Type) instruction.bsmArgs[0]).getDescriptor());
    }

    Type[] captured() {
        return Type.getArgumentTypes(instruction.desc);
    }

    boolean isInInterface() {
        return (host.access & Opcodes.ACC_INTERFACE) != 0;
    }

    /**
     * Gives the host a static method that takes the captured values and the arguments, and runs the lambda. It has to be
     * there, since the lambda's code may be private.
     */
    Method addBridge() {
        Method bridge = new Method(
                "lambda$bridge$" + host.methods.size(),
                "(" + CAPTURED.getDescriptor() + method().getDescriptor().substring(1));
        int access = Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC | (isInInterface() ? Opcodes.ACC_PUBLIC : 0);
        GeneratorAdapter code = new GeneratorAdapter(access, bridge, null, null, host);
        Handle target = (Handle) instruction.bsmArgs[1];
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            parameters.add(0, owner);
        }
        loadArguments(parameters, code);
        code.visitMethodInsn(
                opcodeFor(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        // A return drops what else is on the stack, so a result that nobody wants may stay there.
        if (!bridge.getReturnType().equals(Type.VOID_TYPE)) {
            convert(constructs ? owner : Type.getReturnType(target.getDesc()), bridge.getReturnType(), code);
        }
        code.returnValue();
        return bridge;
    }

    private void loadArguments(List<Type> parameters, GeneratorAdapter code) {
        int captured = captured().length;
        for (int i = 0; i < parameters.size(); i++) {
            if (i < captured) {
                code.loadArg(0);
                code.push(i);
                code.arrayLoad(OBJECT);
                convert(OBJECT, parameters.get(i), code);
            } else {
                code.loadArg(1 + i - captured);
                Type given = ((Type) instruction.bsmArgs[2]).getArgumentTypes()[i - captured];
                // A character that is wanted as a number is no Number.
                boolean isCharacter = given.equals(Type.getType(Character.class)) && isPrimitive(parameters.get(i));
                if (isCharacter) {
                    code.unbox(Type.CHAR_TYPE);
                }
                convert(
                        isCharacter ? Type.CHAR_TYPE : method().getArgumentTypes()[i - captured],
                        parameters.get(i),
                        code);
            }
        }
    }

    /** A private method is called as a virtual one, as nestmates do. */
    private static int opcodeFor(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        };
    }

    private static void convert(Type from, Type to, GeneratorAdapter code) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (!from.equals(to)) {
            // For a reference, this is a cast.
            code.unbox(to);
        }
    }
}
