package dev.schematic.processor.read.file.schematic;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of a run, and the files that it refers to. */
final class SchematicFile {
    private final String id;
    private final Path path;
    private final @Nullable Entry root;
    private final Map<String, SchematicFile> references = new LinkedHashMap<>();

    SchematicFile(String id, Path path, @Nullable Entry root) {
        this.id = id;
        this.path = path;
        this.root = root;
    }

    /** The id of its unit. */
    String id() {
        return id;
    }

    Path path() {
        return path;
    }

    /** Null where the file could not be parsed. */
    @Nullable
    Entry root() {
        return root;
    }

    /** The files that it names under {@code references} and that exist, by their keys there. */
    Map<String, SchematicFile> references() {
        return references;
    }
}
