package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.diagnostic.UnreadableFileException;
import dev.schematic.processor.mark.GeneratedMark;
import dev.schematic.processor.model.Origin;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the files of one run, each once. A format's parser is loaded only when such a file turns up. */
public final class Documents {
    private final Diagnostics diagnostics;
    private final Map<Path, @Nullable Node> byPath = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Path, Source> readAhead = new HashMap<>();
    private final Consumer<Path> observer;
    private @Nullable ScriptModules scripts;

    /** @param observer is told the absolute path of a file or folder just before it is looked at, maybe more than once */
    public Documents(Diagnostics diagnostics, Consumer<Path> observer) {
        this.diagnostics = diagnostics;
        this.observer = observer;
    }

    /** Whether the extension, in any case, is that of a schematic format. */
    public static boolean isSchematic(Path file) {
        return Syntax.of(file) != null;
    }

    public static boolean isGraphql(Path file) {
        return Syntax.of(file) == Syntax.GRAPHQL;
    }

    /** The schematic files and the folders that are directly in a folder, but for hidden ones and {@code node_modules}. */
    public static Collection<Path> candidatesIn(Path folder) throws IOException {
        Map<String, Path> byName = new TreeMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                boolean isPassedOver = name.startsWith(".") || name.equals("node_modules");
                if (!isPassedOver && (isSchematic(entry) || Files.isDirectory(entry))) {
                    byName.put(name, entry);
                }
            }
        }
        return byName.values();
    }

    /** The file as messages name it: as it was given, behind its archive if it is in one. */
    public static String nameOf(Path file) {
        FileSystem system = file.getFileSystem();
        return system.equals(FileSystems.getDefault()) ? file.toString() : system + "!" + file.toAbsolutePath();
    }

    /** The file's content; or null, once the reason has been reported as an error. */
    public @Nullable Node read(Path file) {
        Path key = dependOn(file);
        if (!byPath.containsKey(key)) {
            byPath.put(key, load(file));
        }
        return byPath.get(key);
    }

    /** Whether the file is our own output. If not, its text is kept for {@link #read}, which is sure to follow. */
    public boolean isGenerated(Path file) {
        announce(file);
        try {
            Source source = new Source(file, diagnostics);
            boolean generated = GeneratedMark.isIn(source.text);
            if (!generated) {
                readAhead.put(file, source);
            }
            return generated;
        } catch (UnreadableFileException forReadToReport) {
            return GeneratedMark.isOn(file);
        }
    }

    /** The absolute path of every file on which the result depends, whether or not it exists. */
    public Set<Path> files() {
        return Collections.unmodifiableSet(files);
    }

    /** Adds a file to {@link #files()}, and returns the path that it has there. */
    public Path dependOn(Path file) {
        Path absolute = announce(file);
        files.add(absolute);
        return absolute;
    }

    /** To be called before looking at a file on which the result may turn out to depend. */
    public Path announce(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        observer.accept(absolute);
        return absolute;
    }

    Source source(Path file) {
        Source source = readAhead.remove(file);
        return source != null ? source : new Source(file, diagnostics);
    }

    private @Nullable Node load(Path file) {
        Origin whole = new Origin.InFile(nameOf(file), 0, 0);
        try {
            return parse(file, whole);
        } catch (UnreadableFileException refusal) {
            refusal.reportTo(diagnostics);
        } catch (OutOfMemoryError e) {
            FileLimit.outOfMemory(whole).reportTo(diagnostics);
        }
        return null;
    }

    private Node parse(Path file, Origin whole) {
        Syntax syntax = Syntax.of(file);
        if (syntax == null) {
            String message = "The extension does not tell the file's format. Use one of: " + Syntax.EXTENSIONS + ".";
            throw new UnreadableFileException(Tag.CANNOT_READ, whole, message);
        }
        return switch (syntax) {
            case JSON -> JsonSyntax.parse(source(file));
            case YAML -> YamlSyntax.parse(source(file));
            case GRAPHQL -> GraphqlSyntax.parse(source(file));
            case JAVASCRIPT -> runScript(file, whole);
        };
    }

    /** Scripts share their modules, but not with one that was stopped half way: it may hold all the memory. */
    private Node runScript(Path file, Origin whole) {
        ScriptModules modules = scripts != null ? scripts : new ScriptModules(this);
        scripts = null;
        Node exported = ScriptSandbox.run(whole, () -> modules.read(file));
        scripts = modules;
        return exported;
    }
}
