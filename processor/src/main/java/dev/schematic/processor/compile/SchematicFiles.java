package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.mark.GeneratedMark;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.CompilerFolders;
import dev.schematic.processor.read.java.element.HostCompiler;
import dev.schematic.processor.read.java.element.ResourceFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files that {@code @SchematicSource} names. */
final class SchematicFiles {
    private final HostCompiler compiler;
    private final Function<Element, @Nullable Path> sourceOf;
    private final Options options;
    private final Diagnostics diagnostics;
    private final Set<Path> consulted = new LinkedHashSet<>();
    private final Map<String, FileSystem> archives = new HashMap<>();

    SchematicFiles(
            HostCompiler compiler,
            Function<Element, @Nullable Path> sourceOf,
            Options options,
            Diagnostics diagnostics) {
        this.compiler = compiler;
        this.sourceOf = sourceOf;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    List<Unit> read(List<Selection.FileRequest> requests) {
        try {
            List<Path> found = new ArrayList<>();
            for (Selection.FileRequest request : requests) {
                for (String name : request.paths()) {
                    Path path = locate(name, request.element());
                    if (path != null) {
                        found.add(path);
                    }
                }
            }
            SchematicReader reader = new SchematicReader(options, diagnostics);
            List<Unit> units = reader.read(found);
            consulted.addAll(reader.files());
            return units;
        } finally {
            closeArchives();
        }
    }

    /** The files and folders on the disk that were read or looked for. */
    List<Path> consulted() {
        return consulted.stream()
                .filter(path -> path.getFileSystem().equals(FileSystems.getDefault()))
                .toList();
    }

    private @Nullable Path locate(String written, Element carrier) {
        String name = written.replace('\\', '/').replaceAll("^classpath:/?|(?<=.)/+$", "");
        // As in Class.getResource, a leading slash may mean the root of the resources.
        String relative = name.replaceFirst("^/+", "");
        Set<String> tried = new LinkedHashSet<>();
        try {
            for (Path candidate : relative.isBlank() ? List.<Path>of() : onDisk(name, relative, carrier)) {
                consulted.add(candidate);
                if (exists(candidate)) {
                    return candidate;
                }
                tried.add(candidate.toString());
            }
        } catch (InvalidPathException notAPath) {
            tried.clear();
        }
        for (StandardLocation location : List.of(StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH)) {
            for (String candidate : List.of(relative, packageFolderOf(carrier) + relative)) {
                Path path =
                        relative.isBlank() ? null : pathOf(compiler.folders().uriOf(location, candidate));
                if (path != null && exists(path)) {
                    return path;
                }
            }
        }
        // javac hands out no folder of the class path, but our own loader often sees the same libraries.
        Path loaded = relative.isBlank() ? null : onProcessorPath(relative);
        if (loaded != null && exists(loaded)) {
            return loaded;
        }
        tried.add(
                "the source path and the class path, where the compiler finds only single files; and the processor path");
        diagnostics.error(
                Tag.FILE_NOT_FOUND,
                new Origin.InJava(carrier),
                "There is no schematic file or folder \"" + written
                        + "\". Correct the name, or give its folder as -Aschematic.sourceDir. Tried: "
                        + String.join("; ", tried) + ".");
        return null;
    }

    private @Nullable Path onProcessorPath(String relative) {
        URL resource = SchematicFiles.class.getResource("/" + relative);
        try {
            return resource == null ? null : pathOf(resource.toURI());
        } catch (URISyntaxException unusable) {
            return null;
        }
    }

    private List<Path> onDisk(String name, String relative, Element carrier) {
        List<Path> candidates = new ArrayList<>();
        if (Path.of(name).isAbsolute()) {
            candidates.add(Path.of(name));
        }
        if (!options.text(Option.SOURCE_DIR).isEmpty()) {
            candidates.add(Path.of(options.text(Option.SOURCE_DIR), relative));
        }
        String packageFolder = packageFolderOf(carrier);
        Path source = sourceOf.apply(carrier);
        // Gradle keeps resources from the compiler, so they are also looked for where it takes them from.
        List<@Nullable Path> roots =
                new ArrayList<>(Arrays.asList(compiler.folders().classOutput(), ResourceFiles.resourcesBeside(source)));
        roots.addAll(PluginPresence.foldersNamedTo(compiler.environment()));
        for (Path resources : roots) {
            if (resources != null) {
                candidates.add(resources.resolve(relative));
                candidates.add(resources.resolve(packageFolder + relative));
            }
        }
        Path beside = source == null ? null : source.getParent();
        if (beside != null) {
            candidates.add(beside.resolve(relative));
            if (!packageFolder.isEmpty() && beside.endsWith(packageFolder)) {
                candidates.add(
                        beside.resolve("../".repeat(Path.of(packageFolder).getNameCount()) + relative));
            }
        }
        return candidates.stream().map(Path::normalize).toList();
    }

    /** A folder that holds nothing but our own output, as {@code schematics} may, is not what was meant. */
    private static boolean exists(Path path) {
        if (!Files.isDirectory(path)) {
            return Files.exists(path);
        }
        try (Stream<Path> files = Files.walk(path)) {
            List<Path> all = files.filter(Files::isRegularFile).toList();
            return all.isEmpty() || !all.stream().allMatch(GeneratedMark::isOn);
        } catch (IOException | UncheckedIOException forTheReaderToReport) {
            return true;
        }
    }

    private String packageFolderOf(Element carrier) {
        PackageElement folder = compiler.environment().getElementUtils().getPackageOf(carrier);
        return folder.isUnnamed() ? "" : folder.getQualifiedName().toString().replace('.', '/') + "/";
    }

    private @Nullable Path pathOf(@Nullable URI uri) {
        if (uri == null || !"jar".equals(uri.getScheme())) {
            return CompilerFolders.pathOf(uri);
        }
        String[] parts = uri.getRawSchemeSpecificPart().split("!", 2);
        try {
            FileSystem archive = archives.get(parts[0]);
            if (archive == null) {
                archive = FileSystems.newFileSystem(Path.of(URI.create(parts[0])));
                archives.put(parts[0], archive);
            }
            return archive.getPath(URI.create(parts[1]).getPath());
        } catch (IOException unreadable) {
            return null;
        }
    }

    private void closeArchives() {
        for (FileSystem archive : archives.values()) {
            try {
                archive.close();
            } catch (IOException onlyRead) {
                // Nothing was written, so nothing is lost.
            }
        }
    }
}
