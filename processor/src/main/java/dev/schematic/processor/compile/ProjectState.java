package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one compilation leaves for the next, which may be given only some of the sources.
 *
 * <p>It is stored as lines of tab-separated fields, between a line with the format's version and one with a checksum.
 *
 * @param entries in the order of their keys: a canonical class name, or a package's name followed by {@code .package-info}
 * @param outputs the generated files, by their relative paths
 * @param leftovers the binary names of deleted classes whose class files are still there, by canonical name
 */
record ProjectState(SortedMap<String, Entry> entries, List<String> outputs, SortedMap<String, String> leftovers) {
    static final String FILE = "schematic.state";
    static final ProjectState EMPTY = new ProjectState(new TreeMap<>(), List.of(), new TreeMap<>());

    private static final String VERSION_LINE = "schematic-state\t1";
    private static final String CHECKSUM = "checksum\t";

    /**
     * @param source relative to the folder of the state; empty where it is not known
     * @param carrier whether it has an annotation that selects something
     */
    record Entry(String source, boolean carrier, Map<String, String> notes) {
        /** It was only processed. A later compilation sees it only if it is given its source again. */
        static final String NOT_COMPILED = "#not-compiled";

        /** A package without annotations. javac writes no class file for it, so an older one stays. */
        static final String UNANNOTATED = "#unannotated";

        static Entry of(String source) {
            return new Entry(source, false, Map.of());
        }

        boolean has(String flag) {
            return notes.containsKey(flag);
        }

        Entry flaggedIf(boolean condition, String flag) {
            if (!condition) {
                return this;
            }
            Map<String, String> flagged = new TreeMap<>(notes);
            flagged.put(flag, "");
            return new Entry(source, carrier, flagged);
        }

        /** Notes of Javadoc and parameter names may be out of date, so those are read from the source. */
        Entry withFlagsOnly() {
            Map<String, String> flags = new TreeMap<>(notes);
            flags.keySet().removeIf(key -> !key.startsWith("#"));
            return new Entry(source, carrier, flags);
        }
    }

    /** The format allows entries for nested classes, though their outer classes say as much. */
    boolean isNested(String name) {
        return entries.containsKey(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    /** Whether a class, or one that is nested in it, selected something. */
    boolean selects(String name) {
        return entries.subMap(name, name + '/').entrySet().stream()
                .anyMatch(each -> each.getValue().carrier() && (each.getKey() + '.').startsWith(name + '.'));
    }

    /** @throws IOException with what is wrong with the text as its message */
    static ProjectState parse(String text) throws IOException {
        if (!text.startsWith(VERSION_LINE + "\n")) {
            boolean isLater = text.matches("(?s)schematic-state\t\\d+\n.*");
            throw new IOException(isLater ? "a later version of Schematic wrote it" : "it is damaged");
        }
        String body = text.substring(0, Math.max(0, text.lastIndexOf("\n" + CHECKSUM) + 1));
        if (!text.equals(withChecksum(body))) {
            throw new IOException("it is damaged");
        }
        SortedMap<String, Entry> entries = new TreeMap<>();
        List<String> outputs = new ArrayList<>();
        SortedMap<String, String> leftovers = new TreeMap<>();
        Map<String, String> notes = new TreeMap<>();
        for (String line : body.split("\n", -1)) {
            String[] fields = line.split("\t", -1);
            Arrays.setAll(fields, i -> unescape(fields[i]));
            switch (fields[0]) {
                case "output" -> outputs.add(fields[1]);
                case "leftover" -> leftovers.put(fields[1], fields[2]);
                case "class", "carrier" -> {
                    notes = new TreeMap<>();
                    entries.put(fields[1], new Entry(fields[2], fields[0].equals("carrier"), notes));
                }
                case "note" -> notes.put(fields[1], fields[2]);
                default -> {}
            }
        }
        return new ProjectState(entries, outputs, leftovers);
    }

    String text() {
        StringBuilder body = new StringBuilder(VERSION_LINE).append('\n');
        outputs.forEach(output -> addLine(body, "output", output));
        leftovers.forEach((name, binaryName) -> addLine(body, "leftover", name, binaryName));
        entries.forEach((name, entry) -> {
            addLine(body, entry.carrier() ? "carrier" : "class", name, entry.source());
            entry.notes().forEach((key, note) -> addLine(body, "note", key, note));
        });
        return withChecksum(body.toString());
    }

    private static void addLine(StringBuilder body, String kind, String... fields) {
        body.append(kind);
        for (String field : fields) {
            body.append('\t').append(escape(field));
        }
        body.append('\n');
    }

    private static String withChecksum(String body) {
        return body + CHECKSUM + DiskFiles.crc32(body.getBytes(UTF_8)) + "\n";
    }

    private static String escape(String text) {
        return text.replace("%", "%25")
                .replace("\t", "%09")
                .replace("\n", "%0A")
                .replace("\r", "%0D");
    }

    private static String unescape(String field) {
        return field.replace("%0D", "\r")
                .replace("%0A", "\n")
                .replace("%09", "\t")
                .replace("%25", "%");
    }
}
