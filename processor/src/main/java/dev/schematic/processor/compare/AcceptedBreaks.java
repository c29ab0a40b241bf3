package dev.schematic.processor.compare;

import static dev.schematic.processor.compare.ReportWords.code;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.file.DataFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The file in which a team lists the breaks that it makes on purpose: a header, and then one on each line.
 *
 * @param isStarted whether the file is there, and has its header
 */
public record AcceptedBreaks(Path file, boolean isStarted, Map<String, Origin> lines) {
    public static final String STANDARD_NAME = "accepted-breaks.txt";
    private static final String FORMAT = "schematic-accepted-breaks";
    static final String HEADER = FORMAT + " 1";

    /**
     * If an error is reported, the result must not be used.
     *
     * @param stated null for the file beside the old document, which need not be there
     */
    public static AcceptedBreaks read(@Nullable Path stated, Path older, Diagnostics diagnostics) {
        Path file = stated != null ? stated : older.resolveSibling(STANDARD_NAME);
        List<String> written = stated != null || Files.exists(file) ? DataFile.lines(file, diagnostics) : List.of();
        Map<String, Origin> lines = new LinkedHashMap<>();
        boolean started = false;
        for (int i = 0; i < written.size(); i++) {
            String line = plain(written.get(i));
            Origin origin = new Origin.InFile(file.toString(), i + 1, 1);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (line.equals(HEADER)) {
                // Each error shows it until the file is there, so it may have been pasted more than once.
                started = true;
            } else if (started) {
                lines.putIfAbsent(line, origin);
            } else {
                String problem = line.startsWith(FORMAT + " ")
                        ? "This Schematic reads only \"" + HEADER
                                + "\". Use the one that the file was written for, or a newer one."
                        : "The list of accepted breaks has to say its version. Start it with the line: " + HEADER;
                diagnostics.error(Tag.INVALID_ACCEPTED_BREAKS, origin, problem);
                break;
            }
        }
        return new AcceptedBreaks(file, started, lines);
    }

    boolean accepts(Incompatibility misfit) {
        return lines.containsKey(plain(misfit.line()));
    }

    /** A line that is left over would accept the same break again, later and unseen. */
    void reportUnused(List<Incompatibility> used, Diagnostics diagnostics) {
        Map<String, Origin> unused = new LinkedHashMap<>(lines);
        used.forEach(misfit -> unused.remove(plain(misfit.line())));
        unused.forEach((line, origin) -> diagnostics.note(
                Tag.UNUSED_ACCEPTED_BREAK, origin, code(line) + " matches no change. Correct the line, or remove it."));
    }

    /** The line was pasted from a terminal or a web page, which may have changed its white space. */
    private static String plain(String line) {
        return line.replace('\u00A0', ' ').strip();
    }
}
