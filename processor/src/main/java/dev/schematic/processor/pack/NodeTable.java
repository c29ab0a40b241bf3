package dev.schematic.processor.pack;

import java.util.Arrays;

/** The bytes of the nodes so far, each node once. */
final class NodeTable {
    /** A number takes at most this many bytes, seven bits in each. */
    private static final int LONGEST_NUMBER = 5;

    private byte[] bytes;
    private int length;
    private int nextId;

    /** An open hash table of the new nodes: the hash, the start and the id of each. No id is 0. */
    private int[] slots = new int[3 << 10];

    private int filled;

    /** Goes on after nodes that are already packed. New ones are not compared with those. */
    NodeTable(byte[] earlier, int nextId) {
        this.bytes = Arrays.copyOf(earlier, earlier.length + (1 << 16));
        this.length = earlier.length;
        this.nextId = nextId;
    }

    int idOf(int tag, int... numbers) {
        int start = begin(tag, numbers.length, numbers.length * LONGEST_NUMBER);
        int hash = tag;
        for (int number : numbers) {
            hash = 31 * hash + number;
            write(number);
        }
        return finish(start, hash);
    }

    int idOf(String text) {
        int start = begin(NodeTag.LATIN_TEXT, text.length(), text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next > 0xFF) {
                length = start;
                return idOf(NodeTag.WIDE_TEXT, text.chars().toArray());
            }
            bytes[length++] = (byte) next;
        }
        return finish(start, text.hashCode());
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, length);
    }

    private int begin(int tag, int count, int room) {
        int needed = length + 1 + LONGEST_NUMBER + room;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * needed);
        }
        int start = length;
        bytes[length++] = (byte) tag;
        write(count);
        return start;
    }

    private void write(int number) {
        int rest = number;
        while ((rest & ~0x7F) != 0) {
            bytes[length++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[length++] = (byte) rest;
    }

    /** Takes the node that was just written back, if there is an equal one. */
    private int finish(int start, int hash) {
        int slot = firstSlot(hash);
        for (; slots[slot + 2] != 0; slot = (slot + 3) % slots.length) {
            int other = slots[slot + 1];
            if (slots[slot] == hash && Arrays.equals(bytes, other, other + length - start, bytes, start, length)) {
                length = start;
                return slots[slot + 2];
            }
        }
        slots[slot] = hash;
        slots[slot + 1] = start;
        slots[slot + 2] = nextId;
        if (++filled * 6 > slots.length) {
            grow();
        }
        return nextId++;
    }

    private int firstSlot(int hash) {
        int mixed = hash * 0x9E3779B9;
        return 3 * ((mixed ^ (mixed >>> 16)) & (slots.length / 3 - 1));
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        for (int from = 0; from < old.length; from += 3) {
            if (old[from + 2] != 0) {
                int slot = firstSlot(old[from]);
                while (slots[slot + 2] != 0) {
                    slot = (slot + 3) % slots.length;
                }
                System.arraycopy(old, from, slots, slot, 3);
            }
        }
    }
}
