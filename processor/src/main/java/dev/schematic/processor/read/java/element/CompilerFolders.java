package dev.schematic.processor.read.java.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The compiler's locations and their files. Not all have a path: a compiler that is run in memory has none. */
public record CompilerFolders(Filer filer) {
    private static final String PROBE = "schematic.probe";

    /** Where the state goes. Among the generated sources it stays out of jars, but ECJ may have no such place. */
    public StandardLocation stateLocation() {
        return uriOf(StandardLocation.SOURCE_OUTPUT, PROBE) != null
                ? StandardLocation.SOURCE_OUTPUT
                : StandardLocation.CLASS_OUTPUT;
    }

    public @Nullable Path classOutput() {
        return rootOf(StandardLocation.CLASS_OUTPUT);
    }

    /** The folder of an output location, which need not exist yet. */
    public @Nullable Path rootOf(StandardLocation output) {
        Path probe = pathOf(uriOf(output, PROBE));
        return probe == null ? null : probe.normalize().getParent();
    }

    /** Null where the location is not set, or is searched and has nothing of that name. */
    public @Nullable URI uriOf(StandardLocation location, String relativeName) {
        try {
            return filer.getResource(location, "", relativeName).toUri();
        } catch (IOException | RuntimeException notThere) {
            // Compilers differ in what they throw for a missing file, an unset location or a name such as "../x".
            return null;
        }
    }

    /** Null unless it is on a disk. */
    public static @Nullable Path pathOf(@Nullable URI uri) {
        return uri != null && "file".equals(uri.getScheme()) ? Path.of(uri) : null;
    }

    /** Null where there is no such file or module, or the file cannot be read. */
    byte @Nullable [] find(StandardLocation location, String module, String relativeName) {
        try {
            return bytesOf(location, module, relativeName);
        } catch (IOException | RuntimeException notThere) {
            return null;
        }
    }

    /** A file of an output location; null where there is none. */
    public byte @Nullable [] read(StandardLocation output, String relativeName) throws IOException {
        try {
            return bytesOf(output, "", relativeName);
        } catch (IOException | IllegalStateException failure) {
            Path root = rootOf(output);
            if (root != null && Files.exists(root.resolve(relativeName))) {
                throw new IOException(failure);
            }
            return null;
        }
    }

    /** Leaves alone a file that has the text already. */
    public void write(StandardLocation output, String relativeName, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (!Arrays.equals(bytes, read(output, relativeName))) {
            try (OutputStream out =
                    filer.createResource(output, "", relativeName).openOutputStream()) {
                out.write(bytes);
            }
        }
    }

    private byte[] bytesOf(StandardLocation location, String module, String relativeName) throws IOException {
        try (InputStream in = filer.getResource(location, module, relativeName).openInputStream()) {
            return in.readAllBytes();
        }
    }
}
