package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;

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
    private static final String NOT_COMPILED = "#not-compiled";
    private static final String CHECKSUM = "checksum\t";

    /**
     * @param source relative to the folder of the state; empty where it is not known
     * @param carrier whether it has an annotation that selects something
     */
    record Entry(String source, boolean carrier, Map<String, String> notes) {
        boolean lacksClassFile() {
            return notes.containsKey(NOT_COMPILED);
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

    /** Marks classes that were only processed. A later compilation sees them only if it is given their sources again. */
    ProjectState withoutClassFiles(Set<String> names) {
        SortedMap<String, Entry> marked = new TreeMap<>(entries);
        for (String name : names) {
            marked.computeIfPresent(name, (key, entry) -> {
                Map<String, String> notes = new TreeMap<>(entry.notes());
                notes.put(NOT_COMPILED, "");
                return new Entry(entry.source(), entry.carrier(), notes);
            });
        }
        return new ProjectState(marked, outputs, leftovers);
    }

    /** @throws IOException with what is wrong with the text as its message */
    static ProjectState parse(String text) throws IOException {
        if (!text.startsWith(VERSION_LINE + "\n")) {
            throw new IOException(
                    text.matches("(?s)schematic-state\t\\d+\n.*")
                            ? "a later version of Schematic wrote it"
                            : "it is damaged");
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
            switch (fields[0]) {
                case "output" -> outputs.add(unescape(fields[1]));
                case "leftover" -> leftovers.put(fields[1], fields[2]);
                case "class", "carrier" -> {
                    notes = new TreeMap<>();
                    entries.put(fields[1], new Entry(unescape(fields[2]), fields[0].equals("carrier"), notes));
                }
                case "note" -> notes.put(unescape(fields[1]), unescape(fields[2]));
                default -> {}
            }
        }
        return new ProjectState(entries, outputs, leftovers);
    }

    String text() {
        StringBuilder body = new StringBuilder(VERSION_LINE).append('\n');
        for (String output : outputs) {
            body.append("output\t").append(escape(output)).append('\n');
        }
        for (Map.Entry<String, String> leftover : leftovers.entrySet()) {
            body.append("leftover\t")
                    .append(leftover.getKey())
                    .append('\t')
                    .append(leftover.getValue())
                    .append('\n');
        }
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            body.append(entry.getValue().carrier() ? "carrier\t" : "class\t")
                    .append(entry.getKey())
                    .append('\t')
                    .append(escape(entry.getValue().source()))
                    .append('\n');
            for (Map.Entry<String, String> note : entry.getValue().notes().entrySet()) {
                body.append("note\t")
                        .append(escape(note.getKey()))
                        .append('\t')
                        .append(escape(note.getValue()))
                        .append('\n');
            }
        }
        return withChecksum(body.toString());
    }

    private static String withChecksum(String body) {
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(UTF_8));
        return body + CHECKSUM + Long.toHexString(checksum.getValue()) + "\n";
    }

    private static String escape(String text) {
        return text.replace("%", "%25")
                .replace("\t", "%09")
                .replace("\n", "%0A")
                .replace("\r", "%0D");
    }

    private static String unescape(String field) {
        if (field.indexOf('%') < 0) {
            return field;
        }
        return field.replace("%0D", "\r")
                .replace("%0A", "\n")
                .replace("%09", "\t")
                .replace("%25", "%");
    }
}
