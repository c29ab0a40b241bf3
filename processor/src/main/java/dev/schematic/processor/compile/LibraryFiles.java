package dev.schematic.processor.compile;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Where the resources of the class path are. Each is looked for once, since that searches every jar. */
final class LibraryFiles {
    private final CompilerFolders folders;
    private final Map<String, Optional<Path>> containers = new HashMap<>();

    LibraryFiles(CompilerFolders folders) {
        this.folders = folders;
    }

    /** The jar that has the resource, or its own file; null where it has neither. */
    @Nullable
    Path containerOf(String resource) {
        Optional<Path> known = containers.get(resource);
        if (known == null) {
            known = Optional.ofNullable(find(resource));
            containers.put(resource, known);
        }
        return known.orElse(null);
    }

    private @Nullable Path find(String resource) {
        URI uri = folders.uriOf(StandardLocation.CLASS_PATH, resource);
        if (uri == null) {
            return null;
        }
        String part = uri.getRawSchemeSpecificPart();
        URI file = "jar".equals(uri.getScheme()) && part.contains("!")
                ? URI.create(part.substring(0, part.indexOf('!')))
                : uri;
        return "file".equals(file.getScheme()) && file.getAuthority() == null ? Path.of(file) : null;
    }
}
