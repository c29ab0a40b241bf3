package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files of one run, each once. */
public final class Documents {
    private final Diagnostics diagnostics;
    private final Map<Path, @Nullable Document> byPath = new LinkedHashMap<>();

    public Documents(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Whether the extension, in any case, is that of a schematic format. */
    public static boolean isSchematic(Path file) {
        return Syntax.of(file) != null;
    }

    /** The file as messages name it: as it was given, behind its archive if it is in one. */
    public static String nameOf(Path file) {
        FileSystem system = file.getFileSystem();
        return system.equals(FileSystems.getDefault()) ? file.toString() : system + "!" + file.toAbsolutePath();
    }

    /** The file's content; or null, once the reason has been reported as an error. */
    public @Nullable Document read(Path file) {
        Path key = file.toAbsolutePath().normalize();
        if (!byPath.containsKey(key)) {
            byPath.put(key, load(file));
        }
        return byPath.get(key);
    }

    /** The absolute path of every file that was asked for, whether or not it could be read. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(byPath.keySet());
    }

    private @Nullable Document load(Path file) {
        Origin whole = new Origin.InFile(nameOf(file), 0, 0);
        try {
            return new Document(parse(file, whole));
        } catch (Refusal refusal) {
            refusal.reportTo(diagnostics);
        } catch (NoSuchFileException e) {
            diagnostics.error(Tag.FILE_NOT_FOUND, whole, "There is no such file. Check the path.");
        } catch (IOException e) {
            diagnostics.error(
                    Tag.CANNOT_READ, whole, "The file cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
        return null;
    }

    private Node parse(Path file, Origin whole) throws IOException {
        if (Syntax.of(file) == null) {
            throw new Refusal(
                    Tag.CANNOT_READ,
                    whole,
                    "The extension does not tell the file's format. Use one of: "
                            + String.join(", ", Syntax.allExtensions()) + ".");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limit.FILE_SIZE.most() + 1);
        }
        Limit.FILE_SIZE.check(bytes.length, whole);
        String name = nameOf(file);
        return JsonSyntax.parse(new Source(name, Decoder.decode(bytes, name), diagnostics));
    }
}
