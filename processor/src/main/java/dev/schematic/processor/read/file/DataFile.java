package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.model.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A file of JSON or YAML that is no schematic, and may be far larger than one. Its text tells which of the two it is, so
 * it can be a pipe.
 *
 * @param data as that of a {@link Node}
 * @param origins tells where the value starts that some keys and indexes lead to; or the nearest one around it
 */
public record DataFile(@Nullable Object data, Function<List<?>, Origin> origins) {
    /**
     * Null once the reason has been reported as an error.
     *
     * @param content what the file should hold, as a message calls it
     */
    public static @Nullable DataFile read(Path file, String content, Diagnostics diagnostics) {
        try {
            Source source = new Source(file, FileLimit.DATA_FILE_SIZE, content, diagnostics);
            if (isJson(source.text)) {
                return new DataFile(JsonSyntax.parseData(source), path -> JsonSyntax.locate(source, path));
            }
            Node root = YamlSyntax.parse(source);
            return new DataFile(root.data(), path -> root.at(path).origin());
        } catch (UnreadableFileException refusal) {
            refusal.reportTo(diagnostics);
            return null;
        }
    }

    /** The lines of a file in any Unicode encoding; or none, once the reason has been reported as an error. */
    public static List<String> lines(Path file, Diagnostics diagnostics) {
        try {
            return new Source(file, diagnostics).text.lines().toList();
        } catch (UnreadableFileException refusal) {
            refusal.reportTo(diagnostics);
            return List.of();
        }
    }

    private static boolean isJson(String text) {
        int start = 0;
        while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return start < text.length() && "{[/".indexOf(text.charAt(start)) >= 0;
    }
}
