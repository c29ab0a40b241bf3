package dev.schematic.processor.read.file.schematic;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.Documents;
import dev.schematic.processor.read.file.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads schematic files and all that they refer to. One reader serves one run, and reads each file once. */
public final class SchematicReader {
    private final Options options;
    private final Diagnostics diagnostics;
    private final Documents documents;
    private final StructureCheck structure;
    private final Map<Path, SchematicFile> byRealPath = new HashMap<>();

    public SchematicReader(Options options, Diagnostics diagnostics) {
        this(options, diagnostics, path -> {});
    }

    /** @param observer is told of each of {@link #files()}, and maybe of others, before it is first looked at */
    public SchematicReader(Options options, Diagnostics diagnostics, Consumer<Path> observer) {
        this.options = options;
        this.diagnostics = diagnostics;
        documents = new Documents(diagnostics, observer);
        structure = new StructureCheck(diagnostics);
    }

    /** The units of the files that no earlier call has read, each after those that it refers to. */
    public List<Unit> read(List<Path> filesOrFolders) {
        List<Unit> units = new ArrayList<>();
        for (Path given : filesOrFolders) {
            documents.announce(given);
            for (Path path : Files.isDirectory(given) ? list(given) : List.of(given)) {
                for (SchematicFile file : FileOrder.sort(openWithReferences(path))) {
                    if (file.root != null) {
                        units.add(new UnitReader(file, options, diagnostics).read());
                    }
                }
            }
        }
        return units;
    }

    /** The absolute path of every file and folder that the result depends on, also of those that are missing or faulty. */
    public Set<Path> files() {
        return documents.files();
    }

    /** The schematic files at any depth, in the order of their names. */
    private List<Path> list(Path folder) {
        Origin origin = new Origin.InFile(Documents.nameOf(folder), 0, 0);
        List<Path> files = new ArrayList<>();
        try {
            collect(folder, new HashSet<>(), files);
        } catch (IOException e) {
            String message = "The folder cannot be read (" + e.getMessage() + "). Check its permissions.";
            diagnostics.error(Tag.CANNOT_READ, origin, message);
            return List.of();
        }
        if (files.isEmpty()) {
            String message = "The folder holds no JSON, YAML, GraphQL or JavaScript file. Check the path.";
            diagnostics.error(Tag.FILE_NOT_FOUND, origin, message);
        }
        return files;
    }

    private void collect(Path folder, Set<Path> visited, List<Path> files) throws IOException {
        // A link may lead back to a folder above.
        if (!visited.add(folder.toRealPath())) {
            return;
        }
        documents.dependOn(folder);
        for (Path entry : Documents.candidatesIn(folder)) {
            if (Files.isDirectory(entry)) {
                collect(entry, visited, files);
            } else if (!documents.isGenerated(entry)) {
                files.add(entry);
            }
        }
    }

    /** The files that this opens for the first time. */
    private List<SchematicFile> openWithReferences(Path path) {
        List<SchematicFile> opened = new ArrayList<>();
        open(path, opened);
        for (int next = 0; next < opened.size(); next++) {
            SchematicFile file = opened.get(next);
            for (Node reference : file.section("references").entries()) {
                Path target = resolve(reference, file.path);
                if (target != null) {
                    file.references.put(reference.key(), open(target, opened));
                }
            }
        }
        return opened;
    }

    private SchematicFile open(Path path, List<SchematicFile> opened) {
        Path realPath = realPathOf(path);
        SchematicFile file = byRealPath.get(realPath);
        if (file == null) {
            Node document = documents.read(path);
            if (document != null) {
                structure.check(document);
            }
            // The id is a number, so that nothing can come to depend on where the file is.
            file = new SchematicFile("file:" + byRealPath.size(), path, document);
            byRealPath.put(realPath, file);
            opened.add(file);
        }
        return file;
    }

    private @Nullable Path resolve(Node reference, Path holder) {
        if (reference.text().isEmpty()) {
            return null;
        }
        String sought = reference.text();
        try {
            Path target = holder.resolveSibling(sought).normalize();
            documents.announce(target);
            if (Files.isRegularFile(target)) {
                return target;
            }
            documents.dependOn(target);
            sought = Documents.nameOf(target);
        } catch (InvalidPathException e) {
            // No file can have such a name, which is what the message says.
        }
        String message = "There is no file " + sought + ". Give its path from this file's folder, with its extension.";
        diagnostics.error(Tag.FILE_NOT_FOUND, reference.origin(), message);
        return null;
    }

    private static Path realPathOf(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
