package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A checksum of 64 bits, from two polynomials. A JVM that has just started takes many times as long for SHA-256. */
final class ContentChecksum {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    void add(String text) {
        add(text.getBytes(UTF_8));
    }

    /** With its length, one content cannot pass for two. */
    void add(byte[] bytes) {
        byte[] length = ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array();
        high.update(length);
        high.update(bytes);
        low.update(length);
        low.update(bytes);
    }

    String text() {
        return Long.toHexString((high.getValue() << Integer.SIZE) | low.getValue());
    }
}
