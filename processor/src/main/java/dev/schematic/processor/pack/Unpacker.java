package dev.schematic.processor.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote. Sets and maps keep the order that they had. */
public final class Unpacker {
    private final byte[] bytes;
    private @Nullable Object[] values;
    private int nextId = NodeTag.FIRST_ID;
    private int position;

    private Unpacker(byte[] bytes) {
        this.bytes = bytes;
        values = new Object[NodeTag.FIRST_ID + bytes.length / 8];
        values[NodeTag.FALSE_ID] = false;
        values[NodeTag.TRUE_ID] = true;
    }

    /** Null where the bytes are damaged, or their classes are no longer the same. */
    public static @Nullable Unpacked unpack(byte[] packed) {
        try {
            ByteBuffer all = ByteBuffer.wrap(packed);
            if (all.getInt(packed.length - Integer.BYTES) != Packer.checksumOf(packed)) {
                return null;
            }
            byte[] nodes = new byte[Math.min(all.getInt(), packed.length)];
            int freshLength = all.getInt();
            all.get(nodes);
            Unpacker unpacker = new Unpacker(nodes);
            while (unpacker.position < nodes.length) {
                unpacker.add(unpacker.readNode());
            }
            int[] ids = new int[all.remaining() / Integer.BYTES - 1];
            all.asIntBuffer().get(ids);
            List<Object> values = new ArrayList<>(ids.length);
            for (int id : ids) {
                values.add(requireNonNull(unpacker.values[id]));
            }
            return new Unpacked(values, ids, nodes, unpacker.nextId, freshLength);
        } catch (ReflectiveOperationException | RuntimeException damaged) {
            return null;
        }
    }

    private void add(Object value) {
        if (nextId == values.length) {
            values = Arrays.copyOf(values, 2 * nextId);
        }
        values[nextId++] = value;
    }

    private Object readNode() throws ReflectiveOperationException {
        int tag = bytes[position++];
        int count = readNumber();
        if (count > bytes.length - position) {
            throw new IndexOutOfBoundsException(count);
        }
        return switch (tag) {
            case NodeTag.LATIN_TEXT -> readLatin(count);
            case NodeTag.WIDE_TEXT -> readWide(count);
            case NodeTag.INTEGER -> readNumber();
            case NodeTag.DOUBLE ->
                Double.longBitsToDouble(((long) readNumber() << Integer.SIZE) | Integer.toUnsignedLong(readNumber()));
            case NodeTag.DECIMAL -> new BigDecimal((String) readPresent());
            case NodeTag.LIST -> Arrays.asList(readValues(count));
            case NodeTag.SET -> new LinkedHashSet<>(Arrays.asList(readValues(count)));
            case NodeTag.MAP -> readMap(count / 2);
            case NodeTag.CLASS -> makerOf((String) readPresent());
            case NodeTag.ENUM -> ((Object[]) readPresent())[readNumber()];
            case NodeTag.RECORD -> ((Constructor<?>) readPresent()).newInstance(readValues(count - 1));
            default -> throw new IllegalArgumentException();
        };
    }

    private String readLatin(int count) {
        position += count;
        return new String(bytes, position - count, count, ISO_8859_1);
    }

    private String readWide(int count) {
        char[] characters = new char[count];
        for (int i = 0; i < count; i++) {
            characters[i] = (char) readNumber();
        }
        return new String(characters);
    }

    private Map<@Nullable Object, @Nullable Object> readMap(int size) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < size; i++) {
            map.put(values[readNumber()], values[readNumber()]);
        }
        return map;
    }

    /** An enum's constants, or a record's canonical constructor. */
    private static Object makerOf(String className) throws ReflectiveOperationException {
        if (!RecordFields.isOurs(className)) {
            throw new ClassNotFoundException(className);
        }
        Class<?> type = Class.forName(className, false, Unpacker.class.getClassLoader());
        if (type.isEnum()) {
            return requireNonNull(type.getEnumConstants());
        }
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] parameters = new Class<?>[components.length];
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = components[i].getType();
        }
        Constructor<?> constructor = type.getDeclaredConstructor(parameters);
        constructor.setAccessible(true);
        return constructor;
    }

    private @Nullable Object[] readValues(int count) {
        @Nullable Object[] read = new Object[count];
        for (int i = 0; i < count; i++) {
            read[i] = values[readNumber()];
        }
        return read;
    }

    private Object readPresent() {
        return requireNonNull(values[readNumber()]);
    }

    private int readNumber() {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
