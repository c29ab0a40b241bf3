package dev.schematic.processor.pack;

import java.util.IdentityHashMap;
import java.util.List;

/** The values of some packed bytes, with what it takes to pack more after them. */
public final class Unpacked {
    private final List<Object> values;
    private final int[] valueIds;
    private final byte[] nodes;
    private final int nextId;
    private final int freshLength;

    Unpacked(List<Object> values, int[] valueIds, byte[] nodes, int nextId, int freshLength) {
        this.values = values;
        this.valueIds = valueIds;
        this.nodes = nodes;
        this.nextId = nextId;
        this.freshLength = freshLength;
    }

    /** Equal parts are shared, so none may be changed. */
    public List<Object> values() {
        return values;
    }

    IdentityHashMap<Object, Integer> ids() {
        IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>(values.size());
        for (int i = 0; i < valueIds.length; i++) {
            ids.put(values.get(i), valueIds[i]);
        }
        return ids;
    }

    byte[] nodes() {
        return nodes;
    }

    int nextId() {
        return nextId;
    }

    int freshLength() {
        return freshLength;
    }
}
