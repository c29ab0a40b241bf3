package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.FieldRef;
import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.HeapAccess;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Items;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.ObjectState;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** What each instruction but a jump does to the values. ASM's frame moves them between the stack and the variables. */
final class Instructions extends Interpreter<Slot> {
    private static final int LONGEST_KNOWN_ARRAY = 10_000;
    private static final List<Object> CONSTANTS = List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);

    private final Execution execution;
    private final Program program;
    private boolean goesOn;

    Instructions(Execution execution) {
        super(Opcodes.ASM9);
        this.execution = execution;
        program = execution.program();
    }

    /** Returns false where the instruction always throws. */
    boolean execute(AbstractInsnNode instruction, Frame<Slot> frame) {
        goesOn = true;
        execution.dropConsequence();
        try {
            frame.execute(instruction, this);
        } catch (AnalyzerException | IndexOutOfBoundsException invalid) {
            // The JVM would refuse such a method, or it has a variable that is in scope on one path only.
            throw new TooComplexException();
        }
        return goesOn;
    }

    private Slot slot(Object result, int size) {
        ValueSet value = ValueSet.of(result);
        goesOn &= !value.isEmpty();
        return new Slot(value, Math.max(1, size));
    }

    private ValueSet valueOf(Slot slot) {
        return execution.current(slot.value());
    }

    private FieldRef fieldOf(AbstractInsnNode instruction) {
        FieldInsnNode field = (FieldInsnNode) instruction;
        return program.field(field.owner, field.name, field.desc);
    }

    private static String classOf(AbstractInsnNode instruction) {
        return ((TypeInsnNode) instruction).desc;
    }

    private static int sizeOf(AbstractInsnNode field) {
        return Type.getType(((FieldInsnNode) field).desc).getSize();
    }

    @Override
    public Slot newValue(@Nullable Type type) {
        return Slot.EMPTY;
    }

    @Override
    public Slot newOperation(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case Opcodes.ACONST_NULL -> slot(NullValue.shown(execution.position(), "the code has null here"), 1);
            case Opcodes.BIPUSH, Opcodes.SIPUSH -> constant(((IntInsnNode) instruction).operand);
            case Opcodes.LDC -> constant(((LdcInsnNode) instruction).cst);
            case Opcodes.GETSTATIC -> slot(execution.statics().load(fieldOf(instruction)), sizeOf(instruction));
            case Opcodes.NEW -> slot(execution.create(classOf(instruction)), 1);
            default -> constant(CONSTANTS.get(instruction.getOpcode() - Opcodes.ICONST_M1));
        };
    }

    private Slot constant(Object value) {
        Object known = value instanceof Type type && type.getSort() != Type.METHOD
                ? program.typeOf(type)
                : ValueSet.isScalar(value) ? value : UnknownValue.ANY;
        return slot(known, value instanceof Long || value instanceof Double ? 2 : 1);
    }

    @Override
    public Slot copyOperation(AbstractInsnNode instruction, Slot value) {
        return value;
    }

    @Override
    public Slot unaryOperation(AbstractInsnNode instruction, Slot operand) {
        ValueSet value = valueOf(operand);
        return switch (instruction.getOpcode()) {
            case Opcodes.IINC -> arithmetic(Opcodes.IADD, value, ValueSet.of(((IincInsnNode) instruction).incr));
            case Opcodes.GETFIELD -> slot(execution.load(value, fieldOf(instruction)), sizeOf(instruction));
            case Opcodes.PUTSTATIC -> {
                execution.statics().store(fieldOf(instruction), value);
                yield Slot.EMPTY;
            }
            case Opcodes.NEWARRAY ->
                newArray(Primitives.typeAt("ZCFDBSIJ", ((IntInsnNode) instruction).operand - 4), value);
            case Opcodes.ANEWARRAY -> newArray(Type.getObjectType(classOf(instruction)), value);
            case Opcodes.ARRAYLENGTH -> {
                List<Item> items = itemsOf(value);
                yield slot(Items.areCertain(items) ? (Object) items.size() : UnknownValue.ANY, 1);
            }
            case Opcodes.CHECKCAST -> slot(TypeTests.cast(execution, value, classOf(instruction)), 1);
            case Opcodes.INSTANCEOF ->
                slot(TypeTests.instanceOf(execution, execution.test(value), classOf(instruction)), 1);
            case Opcodes.MONITORENTER, Opcodes.MONITOREXIT -> Slot.EMPTY;
            default -> arithmetic(instruction.getOpcode(), value, null);
        };
    }

    private Slot arithmetic(int opcode, ValueSet a, @Nullable ValueSet b) {
        int sort = Primitives.sortOf(opcode);
        Object result = UnknownValue.ANY;
        if (a.single() instanceof Number x) {
            if (b == null) {
                result = Primitives.compute(opcode, x);
            } else if (b.single() instanceof Number y && execution.environment().computes()) {
                result = Primitives.compute(opcode, x, y);
            }
        }
        return slot(result, sort == Type.LONG || sort == Type.DOUBLE ? 2 : 1);
    }

    private Slot newArray(Type component, ValueSet length) {
        Object absent =
                NullValue.shown(execution.position(), "the array is made, and not every place is sure to be filled");
        Object zero = Objects.requireNonNullElse(HeapAccess.zeroOf(component), absent);
        ValueSet blank = Primitives.box(ValueSet.of(zero), component);
        List<Item> items = length.single() instanceof Integer count && count >= 0 && count <= LONGEST_KNOWN_ARRAY
                ? Collections.nCopies(count, Item.once(blank))
                : List.of(Item.repeated(blank));
        return slot(execution.create(program.typeOf(Type.getType("[" + component.getDescriptor())), items), 1);
    }

    private List<Item> itemsOf(ValueSet array) {
        goesOn &= !execution.dereference(array).isEmpty();
        return execution.itemsOf(array);
    }

    @Override
    public Slot binaryOperation(AbstractInsnNode instruction, Slot first, Slot second) {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.PUTFIELD) {
            goesOn &= execution.store(first.value(), fieldOf(instruction), second.value());
            return Slot.EMPTY;
        } else if (opcode > Opcodes.SALOAD) {
            return arithmetic(opcode, valueOf(first), valueOf(second));
        }
        ValueSet item = Items.at(itemsOf(first.value()), valueOf(second));
        Type type = opcode == Opcodes.AALOAD
                ? Type.getType(Object.class)
                : Primitives.typeAt("IJFD.BCS", opcode - Opcodes.IALOAD);
        return slot(Primitives.unbox(item, type), type.getSize());
    }

    @Override
    public Slot ternaryOperation(AbstractInsnNode instruction, Slot array, Slot index, Slot stored) {
        ValueSet target = execution.dereference(array.value());
        goesOn &= !target.isEmpty();
        ValueSet value = target.single() instanceof Instance one && one.type().isArray()
                ? Primitives.box(valueOf(stored), one.type().argument(0))
                : valueOf(stored);
        execution.changeItems(target, items -> Items.set(items, valueOf(index), value));
        return Slot.EMPTY;
    }

    @Override
    public Slot naryOperation(AbstractInsnNode instruction, List<? extends Slot> slots) {
        List<ValueSet> operands = slots.stream().map(this::valueOf).toList();
        if (instruction instanceof MethodInsnNode call) {
            ValueSet result = execution.calls().invoke(call.getOpcode(), call.owner, call.name, call.desc, operands);
            return slot(result, Type.getReturnType(call.desc).getSize());
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return slot(link(call, operands), Type.getReturnType(call.desc).getSize());
        }
        JavaType array = program.typeOf(Type.getType(((MultiANewArrayInsnNode) instruction).desc));
        return slot(execution.unknowns().of(array, Provenance.UNKNOWN), 1);
    }

    private Object link(InvokeDynamicInsnNode call, List<ValueSet> operands) {
        Type result = Type.getReturnType(call.desc);
        if (call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
            Lambda function = new Lambda((Handle) call.bsmArgs[1], call.name, (Type) call.bsmArgs[2], operands.size());
            Instance.Site site = new Instance.Site(execution.unknowns().site(), null);
            Instance lambda = new Instance(result.getInternalName(), program.typeOf(result), false, site, function);
            ObjectState state = ObjectState.NEW;
            for (int i = 0; i < operands.size(); i++) {
                state = state.with(Lambda.capture(i), boxed(call, operands, i));
            }
            execution.heap().put(lambda, state);
            return lambda;
        } else if (call.name.equals("makeConcatWithConstants")) {
            return concatenate(call, operands);
        }
        // What is left are a record's toString, hashCode and equals, and the number of a switch's case.
        return execution.unknowns().of(program.typeOf(result), Provenance.UNKNOWN);
    }

    private static ValueSet boxed(InvokeDynamicInsnNode call, List<ValueSet> operands, int index) {
        return Primitives.box(operands.get(index), Type.getArgumentTypes(call.desc)[index]);
    }

    /** As a builder would, so that there is one model for both forms that compilers give a concatenation. */
    private ValueSet concatenate(InvokeDynamicInsnNode call, List<ValueSet> operands) {
        if (!execution.environment().computes()) {
            return ValueSet.of(UnknownValue.TEXT);
        }
        ValueSet text = ValueSet.of("");
        int operand = 0;
        int constant = 1;
        for (String part : ((String) call.bsmArgs[0]).split("(?<=[\1\2])|(?=[\1\2])", -1)) {
            ValueSet next = part.equals("\1")
                    ? boxed(call, operands, operand++)
                    : ValueSet.of(part.equals("\2") ? call.bsmArgs[constant++] : part);
            if (!part.isEmpty()) {
                ValueSet spelt = stringCall(Opcodes.INVOKESTATIC, "valueOf", "Object", List.of(next));
                text = text.single().equals("")
                        ? spelt
                        : stringCall(Opcodes.INVOKEVIRTUAL, "concat", "String", List.of(text, spelt));
            }
        }
        return text;
    }

    private ValueSet stringCall(int opcode, String name, String parameter, List<ValueSet> operands) {
        String descriptor = "(Ljava/lang/" + parameter + ";)Ljava/lang/String;";
        return execution.calls().invoke(opcode, "java/lang/String", name, descriptor, operands);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Slot value, Slot expected) {}

    @Override
    public Slot merge(Slot first, Slot second) {
        throw new UnsupportedOperationException("Paths are joined together with their heaps.");
    }
}
