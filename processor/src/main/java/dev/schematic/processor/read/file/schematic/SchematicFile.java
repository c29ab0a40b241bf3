package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.model.Identifiers;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.file.Node;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One file of a run, and the files that it refers to. */
final class SchematicFile {
    /** That of its unit. */
    final String id;

    final Path path;

    /** Null where the file could not be parsed. */
    final @Nullable Node root;

    /** The files that it names under {@code references} and that exist, by their keys there. */
    final Map<String, SchematicFile> references = new LinkedHashMap<>();

    SchematicFile(String id, Path path, @Nullable Node root) {
        this.id = id;
        this.path = path;
        this.root = root;
    }

    /** A name in a file as a part of generated names, which may be empty. Accents are composed, so that it has one spelling. */
    static String words(String name) {
        return Identifiers.capitalizeWords(Normalizer.normalize(name, Normalizer.Form.NFC));
    }

    Node section(String key) {
        return root != null ? root.get(key) : Node.scalar(null, Origin.Run.INSTANCE);
    }

    /** The file that a definition of a reference leads to; or null. */
    @Nullable
    SchematicFile targetOf(Node definition) {
        return definition.get("self").flagOr(false)
                ? this
                : references.get(definition.get("reference").text());
    }
}
