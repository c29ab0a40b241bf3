package dev.schematic.processor.read.file;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.mark.GeneratedMark;
import dev.schematic.processor.model.Origin;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the files of one run, each once. A format's parser is loaded only when such a file turns up. */
public final class Documents {
    private final Diagnostics diagnostics;
    private final Map<Path, @Nullable Document> byPath = new HashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Map<Path, Source> readAhead = new HashMap<>();
    private @Nullable ScriptModules scripts;
    private @Nullable Consumer<Path> observer;

    public Documents(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The observer is told the absolute path of a file or folder just before it is looked at, maybe more than once. */
    public void announceTo(Consumer<Path> observer) {
        this.observer = observer;
    }

    /** Whether the extension, in any case, is that of a schematic format. */
    public static boolean isSchematic(Path file) {
        return Syntax.of(file) != null;
    }

    public static boolean isGraphql(Path file) {
        return Syntax.of(file) == Syntax.GRAPHQL;
    }

    /** The file as messages name it: as it was given, behind its archive if it is in one. */
    public static String nameOf(Path file) {
        FileSystem system = file.getFileSystem();
        return system.equals(FileSystems.getDefault()) ? file.toString() : system + "!" + file.toAbsolutePath();
    }

    /** The file's content; or null, once the reason has been reported as an error. */
    public @Nullable Document read(Path file) {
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
            Source source = Source.read(file, diagnostics);
            boolean generated = GeneratedMark.isIn(source.text());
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
        announce(file);
        Path absolute = file.toAbsolutePath().normalize();
        files.add(absolute);
        return absolute;
    }

    /** To be called before looking at a file on which the result may turn out to depend. */
    public void announce(Path file) {
        if (observer != null) {
            observer.accept(file.toAbsolutePath().normalize());
        }
    }

    Source source(Path file) {
        Source source = readAhead.remove(file);
        return source != null ? source : Source.read(file, diagnostics);
    }

    private @Nullable Document load(Path file) {
        Origin whole = new Origin.InFile(nameOf(file), 0, 0);
        try {
            return new Document(parse(file, whole));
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
            throw new UnreadableFileException(
                    Tag.CANNOT_READ,
                    whole,
                    "The extension does not tell the file's format. Use one of: " + Syntax.allExtensions() + ".");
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
        Node exported = ScriptSandbox.run(whole, sandbox -> modules.read(file, sandbox));
        scripts = modules;
        return exported;
    }
}
