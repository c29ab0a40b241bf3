package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The compiler's locations as paths, where they have any: a compiler that is run in memory has none. */
final class CompilerFolders {
    private static final String PROBE = "schematic.probe";

    private final Filer filer;
    private final List<Path> resourceFolders;

    /** @param resourceFolders those that a build tool has named */
    CompilerFolders(Filer filer, List<Path> resourceFolders) {
        this.filer = filer;
        this.resourceFolders = resourceFolders;
    }

    List<Path> resourceFolders() {
        return resourceFolders;
    }

    Filer filer() {
        return filer;
    }

    /** Where the state goes. Among the generated sources it stays out of jars, but ECJ may have no such place. */
    StandardLocation stateLocation() {
        return uriOf(StandardLocation.SOURCE_OUTPUT, PROBE) != null
                ? StandardLocation.SOURCE_OUTPUT
                : StandardLocation.CLASS_OUTPUT;
    }

    /** The folder of an output location, which need not exist yet. */
    @Nullable
    Path rootOf(StandardLocation output) {
        URI probe = uriOf(output, PROBE);
        return probe != null && "file".equals(probe.getScheme())
                ? Path.of(probe).normalize().getParent()
                : null;
    }

    /** Null where the location is not set, or is searched and has nothing of that name. */
    @Nullable
    URI uriOf(StandardLocation location, String relativeName) {
        try {
            return filer.getResource(location, "", relativeName).toUri();
        } catch (IOException | RuntimeException notThere) {
            // Compilers differ in what they throw for a missing file, an unset location or a name such as "../x".
            return null;
        }
    }

    /** Relative, so that the project can be moved. Windows cannot relate two drives. */
    static String relative(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        return (Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute)
                .toString();
    }

    /** Null where there is no such file. */
    byte @Nullable [] read(StandardLocation location, String relativeName) throws IOException {
        try (InputStream in = filer.getResource(location, "", relativeName).openInputStream()) {
            return in.readAllBytes();
        } catch (IOException | IllegalStateException failure) {
            Path root = rootOf(location);
            if (root != null && Files.exists(root.resolve(relativeName))) {
                throw new IOException(failure);
            }
            return null;
        }
    }

    /** Leaves alone a file that has the text already. */
    void write(StandardLocation location, String relativeName, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        if (!Arrays.equals(bytes, read(location, relativeName))) {
            try (OutputStream out =
                    filer.createResource(location, "", relativeName).openOutputStream()) {
                out.write(bytes);
            }
        }
    }
}
