package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The JVM's primitives: their boxes and their arithmetic. */
public final class Primitives {
    private static final Map<Integer, Class<?>> BOXES = Map.of(
            Type.BOOLEAN, Boolean.class,
            Type.CHAR, Character.class,
            Type.BYTE, Byte.class,
            Type.SHORT, Short.class,
            Type.INT, Integer.class,
            Type.LONG, Long.class,
            Type.FLOAT, Float.class,
            Type.DOUBLE, Double.class);

    private Primitives() {}

    /** A value of the type as an object. A reference stays as it is. */
    public static ValueSet box(ValueSet value, Type type) {
        Class<?> box = BOXES.get(type.getSort());
        return box == null
                ? value
                : value.map(one -> !(one instanceof Number number)
                        ? (one.equals(UnknownValue.ANY) ? new UnknownValue(box.getName()) : one)
                        : switch (type.getSort()) {
                            case Type.BOOLEAN -> number.intValue() != 0;
                            case Type.CHAR -> (char) number.intValue();
                            case Type.BYTE -> number.byteValue();
                            case Type.SHORT -> number.shortValue();
                            default -> number;
                        });
    }

    /** An object that is not null as a value of the type, if that is primitive. */
    public static ValueSet unbox(ValueSet value, Type type) {
        return !BOXES.containsKey(type.getSort())
                ? value
                : value.map(one -> {
                    Object plain = one instanceof Boolean flag
                            ? (Object) (flag ? 1 : 0)
                            : one instanceof Character letter ? (Object) (int) letter : one;
                    return plain instanceof Number number
                            ? convert(number, type.getSort())
                            : plain instanceof UnknownValue
                                            || plain instanceof Instance
                                            || plain instanceof JavaMember
                                            || plain instanceof NullValue
                                    ? UnknownValue.ANY
                                    : plain;
                });
    }

    public static Type typeOf(JavaType primitive) {
        return Type.getType(Program.descriptorOf(primitive.name()));
    }

    public static Type boxOf(JavaType primitive) {
        return Type.getType(BOXES.getOrDefault(typeOf(primitive).getSort(), Void.class));
    }

    private static Object convert(Number number, int sort) {
        return switch (sort) {
            case Type.LONG -> (Object) number.longValue();
            case Type.FLOAT -> (Object) number.floatValue();
            case Type.DOUBLE -> (Object) number.doubleValue();
            case Type.BYTE -> (Object) (int) number.byteValue();
            case Type.SHORT -> (Object) (int) number.shortValue();
            case Type.CHAR -> (Object) (int) (char) number.intValue();
            default -> (Object) number.intValue();
        };
    }

    /** The kind of an arithmetic instruction's result, as a sort of {@link Type}. */
    static int sortOf(int opcode) {
        String sorts = opcode <= Opcodes.DNEG
                ? "IJFD".repeat(6)
                : "IJFD".repeat(6) + "IJ".repeat(6) + "I" + "JFDIFDIJDIJF" + "BCS" + "IIIII";
        return Type.getType(String.valueOf(sorts.charAt(opcode - Opcodes.IADD))).getSort();
    }

    /** A negation or a conversion. */
    static Object compute(int opcode, Number a) {
        return switch (opcode) {
            case Opcodes.INEG -> (Object) (-a.intValue());
            case Opcodes.LNEG -> (Object) (-a.longValue());
            case Opcodes.FNEG -> (Object) (-a.floatValue());
            case Opcodes.DNEG -> (Object) (-a.doubleValue());
            default -> convert(a, sortOf(opcode));
        };
    }

    static Object compute(int opcode, Number a, Number b) {
        int sort = sortOf(opcode);
        if (opcode == Opcodes.LCMP) {
            return Long.compare(a.longValue(), b.longValue());
        } else if (opcode > Opcodes.LCMP) {
            double difference = a.equals(b) ? 0 : a.doubleValue() - b.doubleValue();
            return Double.isNaN(difference) || Double.isNaN(a.doubleValue())
                    ? UnknownValue.ANY
                    : (Object) (int) Math.signum(difference);
        } else if (sort == Type.FLOAT || sort == Type.DOUBLE) {
            // A double has room for the exact result of two floats, so rounding it again gives what the JVM has.
            double x = a.doubleValue();
            double y = b.doubleValue();
            double[] results = {x + y, x - y, x * y, x / y, x % y};
            return convert(results[(opcode - Opcodes.IADD) / 4], sort);
        }
        long x = a.longValue();
        long y = b.longValue();
        long distance = y & (sort == Type.LONG ? 63 : 31);
        Long whole = switch (sort == Type.LONG ? opcode - 1 : opcode) {
            case Opcodes.IADD -> x + y;
            case Opcodes.ISUB -> x - y;
            case Opcodes.IMUL -> x * y;
            case Opcodes.IDIV -> y == 0 ? null : x / y;
            case Opcodes.IREM -> y == 0 ? null : x % y;
            case Opcodes.ISHL -> x << distance;
            case Opcodes.ISHR -> x >> distance;
            case Opcodes.IUSHR -> (sort == Type.LONG ? x : x & 0xFFFFFFFFL) >>> distance;
            case Opcodes.IAND -> x & y;
            case Opcodes.IOR -> x | y;
            default -> x ^ y;
        };
        return whole == null ? UnknownValue.ANY : convert(whole, sort);
    }
}
