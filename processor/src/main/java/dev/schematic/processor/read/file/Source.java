package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One file while it is being parsed: its text, and the checks and messages that all formats share. */
final class Source {
    final Path file;
    final String name;
    final String text;
    final String content;
    final Diagnostics diagnostics;
    private int @Nullable [] lineStarts;
    private int values;

    Source(Path file, Diagnostics diagnostics) {
        this(file, FileLimit.FILE_SIZE, "schematic", diagnostics);
    }

    /** @param content what such a file holds, as a message calls it */
    Source(Path file, FileLimit size, String content, Diagnostics diagnostics) {
        this.file = file;
        this.content = content;
        this.diagnostics = diagnostics;
        name = Documents.nameOf(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(size.most() + 1);
            size.check(bytes.length, whole());
            text = Decoder.decode(bytes, name);
        } catch (NoSuchFileException e) {
            throw new UnreadableFileException(Tag.FILE_NOT_FOUND, whole(), "There is no such file. Check the path.");
        } catch (IOException e) {
            String message = "This cannot be read (" + e.getMessage() + "). Check that it is a file that you may read.";
            throw new UnreadableFileException(Tag.CANNOT_READ, whole(), message);
        }
    }

    Origin at(int line, int column) {
        return new Origin.InFile(name, Math.max(line, 0), Math.max(column, 1));
    }

    Origin atOffset(int offset) {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
        }
        int found = Arrays.binarySearch(lineStarts, Math.max(offset, 0));
        int line = found >= 0 ? found : -found - 2;
        return at(line + 1, offset - lineStarts[line] + 1);
    }

    Origin whole() {
        return new Origin.InFile(name, 0, 0);
    }

    /** To be called before each value is read, so that a limit stops the parser before memory or the stack does. */
    void admitValue(int depth, Origin origin) {
        FileLimit.NESTING.check(depth, origin);
        FileLimit.VALUES.check(++values, origin);
    }

    /** Adds an entry. Of a repeated key the last value counts, in the place of the first, as in JavaScript. */
    void put(Map<String, Node> entries, Node entry) {
        Node earlier = entries.put(entry.key(), entry);
        if (earlier != null) {
            warnOfRepeat(entry.key(), entry.keyOrigin(), earlier.keyOrigin());
        }
    }

    void warnOfRepeat(String key, Origin origin, Origin earlier) {
        String problem = "\"" + key + "\" is already at " + earlier.describe() + ", and only the last one counts.";
        diagnostics.warning(Tag.REPEATED_KEY, origin, problem + " Remove or rename one.");
    }

    UnreadableFileException malformed(String language, Origin origin, String problem) {
        return new UnreadableFileException(
                Tag.SYNTAX, origin, "This is not valid " + language + ": " + sentence(problem));
    }

    UnreadableFileException empty() {
        return new UnreadableFileException(
                Tag.SYNTAX, whole(), "The file holds no " + content + ". Write one in it, or remove it.");
    }

    /** A parser's or a script's words, on one line and with a full stop. */
    static String sentence(String words) {
        String line = words.strip().replace('\n', ' ');
        String brief = line.length() > 300 ? line.substring(0, 300) + "..." : line;
        return brief.endsWith(".") ? brief : brief + ".";
    }
}
