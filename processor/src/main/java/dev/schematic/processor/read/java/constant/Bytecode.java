package dev.schematic.processor.read.java.constant;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Recovers the expressions of one compiled method.
 *
 * @param hiddenParameters how many parameters the compiler put before those in the source
 */
record Bytecode(JavaClasses classes, DataFlow flow, int hiddenParameters) {
    private static final Expression COMPUTED = new Expression.Unknown("it is computed");
    // In the order of their opcodes.
    private static final List<@Nullable Object> SMALL_CONSTANTS =
            Arrays.asList(null, -1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);
    private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%", "-");
    private static final List<String> BITWISE = List.of("<<", ">>", ">>>", "&", "|", "^");
    private static final List<String> CONVERSIONS = List.of(
            "long", "float", "double", "int", "float", "double", "int", "long", "double", "int", "long", "float",
            "byte", "char", "short");
    private static final List<String> ARRAY_COMPONENTS =
            List.of("boolean", "char", "float", "double", "byte", "short", "int", "long");
    private static final char CONCAT_ARGUMENT = 1;
    private static final char CONCAT_CONSTANT = 2;

    Expression result() {
        return onlyOperandOf(all(instruction ->
                instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.ARETURN));
    }

    boolean assigns(String field) {
        return !storesTo(field).isEmpty();
    }

    Expression assignedTo(String field) {
        return onlyOperandOf(storesTo(field));
    }

    /** The constructor call whose object goes into the field. */
    @Nullable
    MethodInsnNode creationOf(String field) {
        List<AbstractInsnNode> stores = storesTo(field);
        AbstractInsnNode created = stores.size() == 1 ? flow.operand(stores.get(0), 0) : null;
        return created == null ? null : constructorCallOn(created::equals);
    }

    /** A constructor's call of {@code this(...)} or {@code super(...)}. */
    @Nullable
    MethodInsnNode delegation() {
        return constructorCallOn(this::isThis);
    }

    List<Expression> argumentsOf(MethodInsnNode call) {
        return argumentsOf(call, call.desc);
    }

    private List<Expression> argumentsOf(AbstractInsnNode call, String descriptor) {
        Type[] types = Type.getArgumentTypes(descriptor);
        List<Expression> arguments = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            arguments.add(new Expression.Cast(types[i].getClassName(), operand(call, types.length - 1 - i)));
        }
        return arguments;
    }

    private @Nullable MethodInsnNode constructorCallOn(Predicate<@Nullable AbstractInsnNode> receiver) {
        for (AbstractInsnNode instruction : flow.method().instructions) {
            if (instruction instanceof MethodInsnNode call
                    && call.name.equals("<init>")
                    && receiver.test(flow.operand(call, Type.getArgumentCount(call.desc)))) {
                return call;
            }
        }
        return null;
    }

    private List<AbstractInsnNode> storesTo(String field) {
        return all(instruction -> instruction instanceof FieldInsnNode store
                && store.name.equals(field)
                && (store.getOpcode() == Opcodes.PUTSTATIC
                        || (store.getOpcode() == Opcodes.PUTFIELD && isThis(flow.operand(store, 1)))));
    }

    private List<AbstractInsnNode> all(Predicate<AbstractInsnNode> test) {
        return Arrays.stream(flow.method().instructions.toArray()).filter(test).toList();
    }

    private boolean isThis(@Nullable AbstractInsnNode producer) {
        return flow.parameterIndex(producer) == 0;
    }

    private Expression onlyOperandOf(List<AbstractInsnNode> consumers) {
        return consumers.size() == 1 ? operand(consumers.get(0), 0) : COMPUTED;
    }

    private Expression operand(AbstractInsnNode consumer, int belowTop) {
        AbstractInsnNode producer = flow.operand(consumer, belowTop);
        int parameter = flow.parameterIndex(producer);
        if (parameter > hiddenParameters) {
            return new Expression.Parameter(parameter - hiddenParameters - 1);
        }
        return producer == null || parameter >= 0 ? COMPUTED : produced(producer);
    }

    private Expression produced(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.ACONST_NULL && opcode <= Opcodes.DCONST_1) {
            return new Expression.Literal(SMALL_CONSTANTS.get(opcode - Opcodes.ACONST_NULL));
        } else if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            return new Expression.Literal(((IntInsnNode) instruction).operand);
        } else if (instruction instanceof LdcInsnNode load
                && (load.cst instanceof String || load.cst instanceof Number)) {
            return new Expression.Literal(load.cst);
        } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.LXOR) {
            return operation(instruction);
        } else if (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S) {
            return new Expression.Cast(CONVERSIONS.get(opcode - Opcodes.I2L), operand(instruction, 0));
        } else if (opcode == Opcodes.CHECKCAST) {
            return operand(instruction, 0);
        } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
            return array(instruction);
        } else if (instruction instanceof FieldInsnNode field) {
            return field(field);
        } else if (instruction instanceof MethodInsnNode call) {
            return call(call);
        } else if (instruction instanceof InvokeDynamicInsnNode call && call.name.equals("makeConcatWithConstants")) {
            return concatenation(call);
        }
        return COMPUTED;
    }

    /** Arithmetic opcodes come in fours (int, long, float, double) and bitwise ones in twos. */
    private Expression operation(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        String operator = opcode < Opcodes.ISHL
                ? ARITHMETIC.get((opcode - Opcodes.IADD) / 4)
                : BITWISE.get((opcode - Opcodes.ISHL) / 2);
        boolean negation = opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG;
        return new Expression.Operation(
                operator,
                negation
                        ? List.of(operand(instruction, 0))
                        : List.of(operand(instruction, 1), operand(instruction, 0)));
    }

    private Expression array(AbstractInsnNode creation) {
        String component = creation instanceof IntInsnNode primitive
                ? ARRAY_COMPONENTS.get(primitive.operand - Opcodes.T_BOOLEAN)
                : "";
        List<Expression> items = new ArrayList<>();
        for (AbstractInsnNode store : all(instruction ->
                instruction.getOpcode() >= Opcodes.IASTORE && instruction.getOpcode() <= Opcodes.SASTORE)) {
            if (creation.equals(flow.operand(store, 2))) {
                if (!operand(store, 1).equals(new Expression.Literal(items.size()))) {
                    return COMPUTED;
                }
                items.add(new Expression.Cast(component, operand(store, 0)));
            }
        }
        return operand(creation, 0).equals(new Expression.Literal(items.size()))
                ? new Expression.ArrayOf(items)
                : COMPUTED;
    }

    private Expression field(FieldInsnNode load) {
        if (load.getOpcode() == Opcodes.GETFIELD) {
            return isThis(flow.operand(load, 0)) ? new Expression.OwnField(load.name) : COMPUTED;
        }
        JavaClass owner = classes.findInternal(load.owner);
        JavaMember field = owner == null ? null : owner.field(load.name);
        return field == null ? COMPUTED : new Expression.StaticField(field);
    }

    private Expression call(MethodInsnNode call) {
        String owner = Type.getObjectType(call.owner).getClassName();
        if (owner.startsWith("java.lang.")
                && call.name.equals(Type.getReturnType(call.desc).getClassName() + "Value")) {
            return new Expression.Cast(Type.getReturnType(call.desc).getClassName(), operand(call, 0));
        } else if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            boolean own = call.getOpcode() != Opcodes.INVOKESPECIAL
                    && call.desc.startsWith("()")
                    && isThis(flow.operand(call, 0));
            return own ? new Expression.OwnCall(call.name) : new Expression.Unknown("it calls " + call.name);
        }
        List<Expression> arguments = argumentsOf(call);
        boolean boxing = call.name.equals("valueOf")
                && owner.startsWith("java.lang.")
                && !owner.equals("java.lang.String")
                && Type.getArgumentTypes(call.desc)[0].getSort() < Type.ARRAY;
        return boxing ? arguments.get(0) : new Expression.StaticCall(owner + "." + call.name, arguments);
    }

    private Expression concatenation(InvokeDynamicInsnNode call) {
        Iterator<Expression> arguments = argumentsOf(call, call.desc).iterator();
        Iterator<Object> constants = Arrays.asList(call.bsmArgs).iterator();
        Expression text = new Expression.Literal("");
        // The recipe is literal text, with a mark for each argument or constant.
        for (String piece : ((String) constants.next()).split("(?<=[\\x01\\x02])|(?=[\\x01\\x02])", -1)) {
            char mark = piece.isEmpty() ? 0 : piece.charAt(0);
            Expression next = mark == CONCAT_ARGUMENT
                    ? arguments.next()
                    : new Expression.Literal(mark == CONCAT_CONSTANT ? constants.next() : piece);
            text = new Expression.Operation("+", List.of(text, next));
        }
        return text;
    }
}
