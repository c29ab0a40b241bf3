package dev.schematic.processor.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a folder and the files that it should have.
 *
 * @param abandoned temporary files that an earlier build has left
 */
public record Changes(Path folder, List<Change> changes, List<Path> abandoned) {
    private static final int MOST_REPORTED = 5;
    private static final Pattern TEMPORARY = Pattern.compile("\\.(.+)\\.-?\\d+\\.tmp");

    /**
     * @param before null where there is no file yet
     * @param after null where the file is to go
     */
    record Change(
            Path file, @Nullable String before, @Nullable String after) {}

    /** Writes one file that is ours whatever it holds. */
    public static void replace(Path file, String text, Diagnostics diagnostics) {
        List<Path> abandoned = temporariesIn(
                file.toAbsolutePath().resolveSibling(""), file.toFile().getName()::equals);
        new Changes(file, List.of(new Change(file, null, text)), abandoned).apply(diagnostics);
    }

    /** What a killed build has left of its attempts to write the files of these names. */
    static List<Path> temporariesIn(Path folder, Predicate<String> isOurs) {
        return OutputFolder.namesIn(folder).stream()
                .map(TEMPORARY::matcher)
                .filter(name -> name.matches() && isOurs.test(name.group(1)))
                .map(name -> folder.resolve(name.group()))
                .toList();
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** Every new text is on the disk before any file is replaced, and each is replaced in one step. */
    public void apply(Diagnostics diagnostics) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = folder;
        abandoned.forEach(temporary -> temporary.toFile().delete());
        try {
            for (Change change : changes) {
                current = change.file();
                if (change.after() != null) {
                    // Through a link, it is the file behind it that should change.
                    Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                    Path temporary =
                            target.resolveSibling("." + target.getFileName() + "." + System.nanoTime() + ".tmp");
                    if (!Files.isDirectory(requireNonNull(target.getParent()))) {
                        Files.createDirectories(target.getParent());
                    }
                    staged.put(temporary, target);
                    Files.write(temporary, change.after().getBytes(UTF_8));
                }
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                current = move.getValue();
                Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
            for (Change change : changes) {
                current = change.file();
                if (change.after() == null) {
                    remove(current);
                }
            }
        } catch (IOException failure) {
            report(current, failure, diagnostics);
            staged.keySet().forEach(temporary -> temporary.toFile().delete());
        }
    }

    /** Reports each change as an error, with the start of its diff. */
    public void reportAsOutOfDate(String fix, Diagnostics diagnostics) {
        for (Change change : changes.subList(0, Math.min(MOST_REPORTED, changes.size()))) {
            String message;
            if (change.after() == null) {
                message = "This file is no longer generated. " + fix;
            } else if (change.before() == null) {
                message = "This file is missing. " + fix;
            } else {
                message = "This file is out of date. " + fix + "\n" + Diff.between(change.before(), change.after());
            }
            diagnostics.error(Tag.OUT_OF_DATE, OutputFolder.originOf(change.file()), message);
        }
        if (changes.size() > MOST_REPORTED) {
            String message = (changes.size() - MOST_REPORTED) + " more files are out of date.";
            diagnostics.error(Tag.OUT_OF_DATE, OutputFolder.originOf(folder), message);
        }
    }

    private void remove(Path file) throws IOException {
        Files.deleteIfExists(file);
        Path parent = file.getParent();
        // Deleting a folder succeeds only when it has become empty.
        while (parent != null && !parent.equals(folder) && parent.toFile().delete()) {
            parent = parent.getParent();
        }
    }

    static void report(Path file, IOException failure, Diagnostics diagnostics) {
        String cause = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            cause = inTheWay.getFile() + " is not a folder";
        }
        diagnostics.error(
                Tag.CANNOT_WRITE,
                OutputFolder.originOf(file),
                "This file cannot be written: " + (cause == null ? "access is denied" : cause)
                        + ". Check the path, its permissions and the free space.");
    }
}
