package dev.schematic.processor.read.java.code.run;

import dev.schematic.processor.read.java.code.program.Program;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.NullValue;
import dev.schematic.processor.read.java.code.value.UnknownValue;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The JVM's primitives: their boxes and their arithmetic. */
public final class Primitives {
    /** By the sort of a {@link Type}. */
    private static final List<String> BOXES =
            List.of("Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

    /** From {@code IADD} on, the descriptor of each instruction's result. */
    private static final String RESULTS = "IJFD".repeat(6) + "IJ".repeat(6) + "I" + "JFDIFDIJDIJF" + "BCS" + "IIIII";

    private Primitives() {}

    private static boolean hasBox(Type type) {
        return type.getSort() > Type.VOID && type.getSort() < Type.ARRAY;
    }

    /** The primitive type that a class is the box of; null for any other class. */
    static @Nullable Type boxedBy(String className) {
        int sort = className.startsWith("java/lang/") ? BOXES.indexOf(Program.simpleNameOf(className)) : -1;
        return sort < 0 ? null : typeAt("VZCBSIFJD", sort);
    }

    /** A value of the type as an object. A reference stays as it is. */
    public static ValueSet box(ValueSet value, Type type) {
        return hasBox(type) ? value.map(one -> box(one, type.getSort())) : value;
    }

    public static ValueSet box(ValueSet value, JavaType type) {
        return type.isPrimitive() ? box(value, typeOf(type)) : value;
    }

    private static Object box(Object one, int sort) {
        if (!(one instanceof Number number)) {
            return one.equals(UnknownValue.ANY) ? new UnknownValue("java.lang." + BOXES.get(sort)) : one;
        }
        return switch (sort) {
            case Type.BOOLEAN -> number.intValue() != 0;
            case Type.CHAR -> (char) number.intValue();
            case Type.BYTE -> number.byteValue();
            case Type.SHORT -> number.shortValue();
            default -> number;
        };
    }

    /** An object that is not null as a value of the type, if that is primitive. */
    public static ValueSet unbox(ValueSet value, Type type) {
        return hasBox(type) ? value.map(one -> unbox(one, type.getSort())) : value;
    }

    private static Object unbox(Object one, int sort) {
        if (one instanceof Number number) {
            return convert(number, sort);
        } else if (one instanceof Boolean flag) {
            return convert(flag ? 1 : 0, sort);
        } else if (one instanceof Character letter) {
            return convert((int) letter, sort);
        }
        boolean isOpaque = one instanceof UnknownValue || one instanceof Instance || one instanceof JavaMember;
        return isOpaque || one instanceof NullValue ? UnknownValue.ANY : one;
    }

    static Type typeAt(String descriptors, int index) {
        return Type.getType(descriptors.substring(index, index + 1));
    }

    public static Type typeOf(JavaType primitive) {
        return Type.getType(Program.descriptorOf(primitive.name()));
    }

    public static Type boxOf(JavaType primitive) {
        return Type.getObjectType("java/lang/" + BOXES.get(typeOf(primitive).getSort()));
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
        return typeAt(RESULTS, opcode - Opcodes.IADD).getSort();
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
