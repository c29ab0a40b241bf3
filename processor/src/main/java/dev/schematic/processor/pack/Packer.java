package dev.schematic.processor.pack;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Packs the processor's own records and enums, lists, sets, maps, strings, numbers and booleans. */
public final class Packer {
    private final NodeTable nodes;
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Class<?>, Form> forms = new HashMap<>();

    /** A record's class, with the last value of each field: most are constants, which need not be walked again. */
    private static final class Form {
        final int id;
        final Field[] fields;
        final @Nullable Object[] lastValues;
        final int[] lastIds;

        Form(int id, Field[] fields) {
            this.id = id;
            this.fields = fields;
            lastValues = new Object[fields.length];
            lastIds = new int[fields.length];
        }
    }

    private Packer(NodeTable nodes) {
        this.nodes = nodes;
    }

    /**
     * Packs the values, but for any that holds something else than can be packed.
     *
     * @param earlier what was unpacked before, or null. Values from there are not walked again, but the nodes of all the
     *     others stay too, until they make up half of the bytes.
     */
    public static byte[] pack(List<?> values, @Nullable Unpacked earlier) {
        boolean goesOn = earlier != null && earlier.nodes().length < 2L * earlier.freshLength();
        Packer packer = new Packer(
                earlier != null && goesOn
                        ? new NodeTable(earlier.nodes(), earlier.nextId())
                        : new NodeTable(new byte[0], NodeTag.FIRST_ID));
        IdentityHashMap<Object, Integer> known = earlier != null && goesOn ? earlier.ids() : new IdentityHashMap<>();
        int[] ids = new int[values.size()];
        int count = 0;
        for (Object value : values) {
            try {
                Integer id = known.get(value);
                ids[count] = id != null ? id : packer.idOf(value);
                count++;
            } catch (ReflectiveOperationException cannotBePacked) {
                // It is only a cache: what is missing is worked out again.
            }
        }
        byte[] nodes = packer.nodes.toBytes();
        return assemble(
                nodes, earlier != null && goesOn ? earlier.freshLength() : nodes.length, Arrays.copyOf(ids, count));
    }

    /** The length of the nodes now and when they were last packed anew, the nodes, the values' ids and a checksum. */
    private static byte[] assemble(byte[] nodes, int freshLength, int[] ids) {
        ByteBuffer all = ByteBuffer.allocate(nodes.length + Integer.BYTES * (ids.length + 3));
        all.putInt(nodes.length).putInt(freshLength).put(nodes);
        for (int id : ids) {
            all.putInt(id);
        }
        return all.putInt(checksumOf(all.array())).array();
    }

    /** Of all but the place of the checksum itself. */
    static int checksumOf(byte[] packed) {
        CRC32 checksum = new CRC32();
        checksum.update(packed, 0, packed.length - Integer.BYTES);
        return (int) checksum.getValue();
    }

    private int idOf(@Nullable Object value) throws ReflectiveOperationException {
        if (value == null) {
            return NodeTag.NULL_ID;
        } else if (value instanceof String text) {
            return idOfText(text);
        } else if (value instanceof Record) {
            return idOfRecord(value);
        } else if (value instanceof Boolean flag) {
            return flag ? NodeTag.TRUE_ID : NodeTag.FALSE_ID;
        } else if (value instanceof Enum<?> constant) {
            return idOfConstant(constant);
        } else if (value instanceof Collection<?> items) {
            return nodes.idOf(value instanceof Set ? NodeTag.SET : NodeTag.LIST, idsOf(items.toArray()));
        } else if (value instanceof Map<?, ?> map) {
            return idOfMap(map);
        } else if (value instanceof Integer number) {
            return nodes.idOf(NodeTag.INTEGER, number);
        } else if (value instanceof Double number) {
            long bits = Double.doubleToRawLongBits(number);
            return nodes.idOf(NodeTag.DOUBLE, (int) (bits >>> Integer.SIZE), (int) bits);
        } else if (value instanceof BigDecimal number) {
            return nodes.idOf(NodeTag.DECIMAL, nodes.idOf(number.toString()));
        }
        throw new InstantiationException(value.getClass().getName());
    }

    private int idOfText(String text) {
        Integer id = texts.get(text);
        if (id == null) {
            id = nodes.idOf(text);
            texts.put(text, id);
        }
        return id;
    }

    @SuppressWarnings("EnumOrdinal")
    private int idOfConstant(Enum<?> constant) throws ReflectiveOperationException {
        return nodes.idOf(NodeTag.ENUM, formOf(constant.getDeclaringClass()).id, constant.ordinal());
    }

    @SuppressWarnings("ReferenceEquality")
    private int idOfRecord(Object value) throws ReflectiveOperationException {
        Form form = formOf(value.getClass());
        int[] ids = new int[form.fields.length + 1];
        ids[0] = form.id;
        for (int i = 0; i < form.fields.length; i++) {
            Object component = form.fields[i].get(value);
            int id = component == form.lastValues[i] ? form.lastIds[i] : idOf(component);
            form.lastValues[i] = component;
            form.lastIds[i] = id;
            ids[i + 1] = id;
        }
        return nodes.idOf(NodeTag.RECORD, ids);
    }

    private int idOfMap(Map<?, ?> map) throws ReflectiveOperationException {
        int[] ids = new int[2 * map.size()];
        int next = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            ids[next++] = idOf(entry.getKey());
            ids[next++] = idOf(entry.getValue());
        }
        return nodes.idOf(NodeTag.MAP, ids);
    }

    private int[] idsOf(@Nullable Object[] items) throws ReflectiveOperationException {
        int[] ids = new int[items.length];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = idOf(items[i]);
        }
        return ids;
    }

    private Form formOf(Class<?> type) throws ReflectiveOperationException {
        Form form = forms.get(type);
        if (form == null) {
            if (!RecordFields.isOurs(type.getName())) {
                throw new InstantiationException(type.getName());
            }
            form = new Form(
                    nodes.idOf(NodeTag.CLASS, nodes.idOf(type.getName())),
                    type.isEnum() ? new Field[0] : RecordFields.of(type));
            forms.put(type, form);
        }
        return form;
    }
}
