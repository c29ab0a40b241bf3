package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.output.OutputFolder;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the {@link BuildStep} leaves the generated files. A build cache may replace this folder whole, so they are
 * copied from here to the user's folder, whose other files stay.
 */
public record WorkFolder(Path root) {
    private static final String FILES = "files/";

    /** The counts on its first line, and then the path of each generated file. Empty where nothing is selected. */
    private static final String INDEX = "index.txt";

    private static final String SCHEMATIC_FILES = "schematic-files.txt";

    /**
     * What {@link #deliver} has to say.
     *
     * @param summary the one line for the log; empty where nothing is selected, or after an error
     * @param changed whether any file was written or removed
     */
    public record Report(List<StepMessage> messages, String summary, boolean changed) {}

    /**
     * Where the files go.
     *
     * @param ledger a file that remembers which were copied there, so that they are removed when they are no longer generated
     * @param check whether only to compare
     */
    public record Destination(Path folder, String fileName, Path ledger, boolean check) {}

    /** Gives the paths of what it has written. */
    List<String> keep(@Nullable Model model, List<GeneratedFile> files, Diagnostics diagnostics) {
        List<String> earlier =
                DiskFiles.linesOf(root.resolve(INDEX)).stream().skip(1).toList();
        new OutputFolder(root.resolve(FILES))
                .plan(files, null, earlier, diagnostics)
                .apply(diagnostics);
        List<String> index = new ArrayList<>(model == null ? List.of() : List.of(countsOf(model)));
        List<String> written = new ArrayList<>(List.of(INDEX));
        for (GeneratedFile file : files) {
            index.add(file.path());
            written.add(FILES + file.path());
        }
        Changes.replace(root.resolve(INDEX), String.join("\n", index), diagnostics);
        return written;
    }

    void noteSchematicFiles(List<Path> consulted, Diagnostics diagnostics) {
        Stream<String> paths =
                consulted.stream().filter(Files::isRegularFile).map(file -> DiskFiles.relative(file, root));
        Changes.replace(root.resolve(SCHEMATIC_FILES), paths.sorted().collect(Collectors.joining("\n")), diagnostics);
    }

    /** The schematic files that the step has read, which may lie anywhere. */
    public List<Path> schematicFiles() {
        return DiskFiles.linesOf(root.resolve(SCHEMATIC_FILES)).stream()
                .map(path -> root.resolve(path).normalize())
                .toList();
    }

    /**
     * Brings a folder of the user's up to date with the generated files, or compares it with them.
     *
     * @param module its name, for messages
     * @param claims the module that writes each file in this build. All its modules share the map.
     */
    public Report deliver(Destination to, String module, ConcurrentMap<String, String> claims) {
        Diagnostics diagnostics = new Diagnostics();
        List<String> index = DiskFiles.linesOf(root.resolve(INDEX));
        List<String> paths = index.stream().skip(1).toList();
        List<GeneratedFile> files = read(paths, diagnostics);
        String clash = paths.isEmpty() ? null : claim(to, paths, module, claims);
        if (clash != null) {
            diagnostics.error(
                    Tag.CANNOT_WRITE,
                    "The modules " + claims.get(clash) + " and " + module + " would both write " + clash
                            + ". Give each its own outputDir or fileName, or run the plugin only in the application's module.");
        }
        // Another module may have taken over a file that was this one's.
        List<String> earlier = DiskFiles.linesOf(to.ledger()).stream()
                .filter(path -> claims.getOrDefault(keyOf(to, path), module).equals(module))
                .toList();
        Changes changes =
                new OutputFolder(to.folder()).plan(files, files.isEmpty() ? null : to.fileName(), earlier, diagnostics);
        if (to.check() && !diagnostics.hasErrors()) {
            changes.reportAsOutOfDate("Generate it again, and commit the result.", diagnostics);
        } else if (!diagnostics.hasErrors()) {
            changes.apply(diagnostics);
            if (!diagnostics.hasErrors() && !paths.equals(earlier)) {
                Changes.replace(to.ledger(), String.join("\n", paths), diagnostics);
            }
        }
        String summary = index.isEmpty() || diagnostics.hasErrors()
                ? ""
                : "Schematic: " + index.get(0) + (changes.isEmpty() ? ", up to date in " : ", written to ")
                        + to.folder().normalize();
        return new Report(StepMessage.of(diagnostics), summary, !changes.isEmpty());
    }

    private List<GeneratedFile> read(List<String> paths, Diagnostics diagnostics) {
        List<GeneratedFile> files = new ArrayList<>();
        for (String path : paths) {
            try {
                files.add(new GeneratedFile(path, Files.readString(root.resolve(FILES + path))));
            } catch (IOException lost) {
                diagnostics.error(
                        Tag.NEEDS_CLEAN_BUILD, root.resolve(FILES + path) + " cannot be read. Run a clean build.");
            }
        }
        return files;
    }

    /** Gives the first key that another module has. The name counts too: a module removes the files of its name that it does not generate. */
    private static @Nullable String claim(
            Destination to, List<String> paths, String module, ConcurrentMap<String, String> claims) {
        for (String path :
                Stream.concat(Stream.of(to.fileName() + ".*"), paths.stream()).toList()) {
            if (!claims.computeIfAbsent(keyOf(to, path), absent -> module).equals(module)) {
                return keyOf(to, path);
            }
        }
        return null;
    }

    private static String keyOf(Destination to, String path) {
        return to.folder().toAbsolutePath().normalize() + File.separator + path;
    }

    private static String countsOf(Model model) {
        int endpoints = 0;
        int types = 0;
        for (Unit unit : model.units()) {
            endpoints += unit.endpoints().size();
            types += unit.declarations().size();
        }
        return counted(endpoints, "endpoint") + " and " + counted(types, "type");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
