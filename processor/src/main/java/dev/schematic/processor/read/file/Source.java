package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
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
    private final Path file;
    private final String name;
    private final String text;
    private final String content;
    private final Diagnostics diagnostics;
    private int @Nullable [] lineStarts;
    private int values;

    /** @param content what such a file holds, as a message calls it */
    private Source(Path file, String name, String text, String content, Diagnostics diagnostics) {
        this.content = content;
        this.file = file;
        this.name = name;
        this.text = text;
        this.diagnostics = diagnostics;
    }

    static Source read(Path file, Diagnostics diagnostics) {
        return read(file, FileLimit.FILE_SIZE, "schematic", diagnostics);
    }

    static Source read(Path file, FileLimit size, String content, Diagnostics diagnostics) {
        String name = Documents.nameOf(file);
        Origin whole = new Origin.InFile(name, 0, 0);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(size.most() + 1);
            size.check(bytes.length, whole);
            return new Source(file, name, Decoder.decode(bytes, name), content, diagnostics);
        } catch (NoSuchFileException e) {
            throw new UnreadableFileException(Tag.FILE_NOT_FOUND, whole, "There is no such file. Check the path.");
        } catch (IOException e) {
            throw new UnreadableFileException(
                    Tag.CANNOT_READ,
                    whole,
                    "This cannot be read (" + e.getMessage() + "). Check that it is a file that you may read.");
        }
    }

    Path file() {
        return file;
    }

    String name() {
        return name;
    }

    String text() {
        return text;
    }

    String content() {
        return content;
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
    void put(Map<String, Node.Child> entries, String key, Origin keyOrigin, Node value) {
        Node.Child earlier = entries.put(key, new Node.Child(keyOrigin, value));
        if (earlier != null) {
            warnOfRepeat(key, keyOrigin, earlier.key());
        }
    }

    void warnOfRepeat(String key, Origin origin, Origin earlier) {
        warn(
                Tag.REPEATED_KEY,
                origin,
                "\"" + key + "\" is already at " + earlier.describe()
                        + ", and only the last one counts. Remove or rename one.");
    }

    void warn(Tag tag, Origin origin, String message) {
        diagnostics.warning(tag, origin, message);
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
