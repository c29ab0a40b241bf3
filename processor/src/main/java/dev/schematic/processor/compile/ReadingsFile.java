package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.schematic.processor.pack.Packer;
import dev.schematic.processor.pack.Unpacked;
import dev.schematic.processor.pack.Unpacker;
import dev.schematic.processor.read.java.element.Outline;
import dev.schematic.processor.read.java.reuse.Reading;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * What the last run made of each class. Like {@link LastRun}, which vouches for it, it is only a cache.
 *
 * @param outlines of all the project's classes, by name
 * @param strangers the classes that were looked for in vain, or were not the project's. No reading tells that it
 *     depends on one.
 * @param setUpClasses those on whose members every reading depends
 * @param laterStagesReported whether linking or rendering gave a message
 * @param source what these were unpacked from, or what most of them were; null for none
 */
record ReadingsFile(
        Map<String, Outline> outlines,
        List<String> strangers,
        List<String> setUpClasses,
        boolean laterStagesReported,
        List<Reading> readings,
        @Nullable Unpacked source) {
    static final String NAME = "schematic.readings";
    private static final byte[] VERSION_LINE = "schematic-readings\t1\n".getBytes(US_ASCII);

    /** How many values come before the readings. */
    private static final int HEAD = 4;

    /** Null where it is missing, damaged or of another version. */
    @SuppressWarnings("unchecked")
    static @Nullable ReadingsFile load(Path folder) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(folder.resolve(NAME));
        } catch (IOException none) {
            return null;
        }
        Unpacked source = Arrays.mismatch(VERSION_LINE, bytes) == VERSION_LINE.length
                ? Unpacker.unpack(Arrays.copyOfRange(bytes, VERSION_LINE.length, bytes.length))
                : null;
        List<?> values = source == null ? List.of() : source.values();
        if (values.size() < HEAD || !(values.get(0) instanceof Map)) {
            return null;
        }
        return new ReadingsFile(
                (Map<String, Outline>) values.get(0),
                (List<String>) values.get(1),
                (List<String>) values.get(2),
                (Boolean) values.get(3),
                (List<Reading>) values.subList(HEAD, values.size()),
                source);
    }

    /** Packs on a thread of its own, since nothing needs the bytes until javac is done. */
    Future<byte[]> startPacking() {
        List<Object> values = new ArrayList<>(List.of(outlines, strangers, setUpClasses, laterStagesReported));
        values.addAll(readings);
        Unpacked earlier = source;
        FutureTask<byte[]> packing = new FutureTask<>(() -> Packer.pack(values, earlier));
        Thread thread = new Thread(packing, "schematic-readings");
        thread.setDaemon(true);
        thread.start();
        return packing;
    }

    /** Whether it could be written. */
    static boolean write(Future<byte[]> packing, Path folder) {
        try (OutputStream out = Files.newOutputStream(folder.resolve(NAME))) {
            out.write(VERSION_LINE);
            out.write(packing.get());
            return true;
        } catch (IOException | ExecutionException failure) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
