package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.processor.read.java.element.Reach;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the last run read, by which a partial compilation can tell that it changes nothing. It is only a cache: one that
 * is missing, damaged or of another version means that all is read again.
 *
 * @param key stands for the options and the processor
 * @param sources by their paths in the state
 */
record LastRun(String key, OuterInputs outer, SortedMap<String, Source> sources) {
    static final String FILE = "schematic.inputs";

    private static final String VERSION_LINE = "schematic-inputs\t1";
    private static final String END_LINE = "end";

    /**
     * @param digest of as much of its text as {@code reach} covers; empty where compiling it must be taken as a change
     */
    record Source(String stamp, String reach, String digest) {
        static Source of(String stamp, Reach reach, String digest) {
            return new Source(
                    stamp, reach.members() ? "members " + String.join(" ", reach.bodies()) : "header", digest);
        }

        Reach toReach() {
            List<String> words = List.of(reach.strip().split(" ", -1));
            return new Reach(words.get(0).equals("members"), new HashSet<>(words.subList(1, words.size())));
        }
    }

    /** What is newer than the record has changed since. */
    static Stamps stampsIn(Path folder) {
        try {
            return new Stamps(Files.getLastModifiedTime(folder.resolve(FILE)));
        } catch (IOException none) {
            return new Stamps(FileTime.fromMillis(0));
        }
    }

    static @Nullable LastRun load(Path folder) {
        String[] lines;
        try {
            lines = new String(Files.readAllBytes(folder.resolve(FILE)), UTF_8).split("\n", -1);
        } catch (IOException none) {
            return null;
        }
        if (lines.length < 4 || !lines[0].equals(VERSION_LINE) || !lines[lines.length - 2].equals(END_LINE)) {
            return null;
        }
        LastRun run = new LastRun(lines[1], new OuterInputs(new ArrayList<>()), new TreeMap<>());
        for (int i = 2; i < lines.length - 2; i++) {
            if (!run.add(lines[i].split("\t", -1))) {
                return null;
            }
        }
        return run;
    }

    private boolean add(String[] fields) {
        switch (fields[0] + fields.length) {
            case "file3" -> outer.files().put(fields[1], fields[2]);
            case "output3" -> outer.outputs().put(fields[1], fields[2]);
            case "resource3" -> outer.resources().put(fields[1], fields[2]);
            case "missing2" -> outer.missing().add(fields[1]);
            case "source5" -> sources.put(fields[1], new Source(fields[2], fields[3], fields[4]));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A path with a tab or a line break in it makes a text that does not load, which is safe. */
    String text() {
        StringBuilder text =
                new StringBuilder(VERSION_LINE).append('\n').append(key).append('\n');
        for (Map.Entry<String, String> file : outer.files().entrySet()) {
            line(text, "file", file.getKey(), file.getValue());
        }
        for (Map.Entry<String, String> output : outer.outputs().entrySet()) {
            line(text, "output", output.getKey(), output.getValue());
        }
        for (Map.Entry<String, String> resource : outer.resources().entrySet()) {
            line(text, "resource", resource.getKey(), resource.getValue());
        }
        for (String name : outer.missing()) {
            line(text, "missing", name);
        }
        for (Map.Entry<String, Source> entry : sources.entrySet()) {
            Source source = entry.getValue();
            line(text, "source", entry.getKey(), source.stamp(), source.reach(), source.digest());
        }
        return text.append(END_LINE).append('\n').toString();
    }

    private static void line(StringBuilder text, String... fields) {
        for (int i = 0; i < fields.length; i++) {
            text.append(fields[i]).append(i + 1 < fields.length ? '\t' : '\n');
        }
    }
}
