package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.output.OutputFolder;
import dev.schematic.processor.read.java.element.CompilerFolders;
import dev.schematic.processor.render.code.GeneratedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Puts the generated files in the class output and in {@code outputDir}.
 *
 * @param isExact false where code could not be read, so that the files must not replace those in {@code outputDir}
 */
record Delivery(CompilerFolders folders, Options options, boolean isExact, Diagnostics diagnostics) {
    private static final String CLASS_OUTPUT_FOLDER = "schematics";

    /** @param earlier the paths of the files that the last compilation generated */
    void deliver(List<GeneratedFile> files, List<String> earlier) {
        boolean check = options.isOn(Option.CHECK);
        // A module that generates nothing may share its options, and so its folder, with one that does.
        String ownName = files.isEmpty() ? null : options.text(Option.FILE_NAME);
        Path folder = files.isEmpty() && earlier.isEmpty() ? null : outputDir();
        Changes changes = folder == null ? null : new OutputFolder(folder).plan(files, ownName, earlier, diagnostics);
        if (check && changes != null) {
            changes.reportAsOutOfDate("Build without check, and commit the result.", diagnostics);
        } else if (check && options.text(Option.OUTPUT_DIR).isEmpty()) {
            diagnostics.error(
                    Tag.INVALID_OPTION,
                    "-Aschematic.check compares with the files in outputDir, which is not set. Set -Aschematic.outputDir.");
        }
        if (check || diagnostics.hasErrors()) {
            return;
        }
        writeToClassOutput(files);
        Path copies = folderIn(folders.classOutput());
        Set<String> paths = files.stream().map(GeneratedFile::path).collect(Collectors.toSet());
        // Planning reads all that has just been written, so it is left out unless a file is stale.
        if (copies != null && !paths.containsAll(earlier)) {
            new OutputFolder(copies).plan(files, null, earlier, diagnostics).apply(diagnostics);
        }
        if (changes != null && !diagnostics.hasErrors()) {
            changes.apply(diagnostics);
        }
    }

    private void writeToClassOutput(List<GeneratedFile> files) {
        try {
            for (GeneratedFile file : files) {
                folders.write(StandardLocation.CLASS_OUTPUT, CLASS_OUTPUT_FOLDER + "/" + file.path(), file.text());
            }
        } catch (IOException failure) {
            diagnostics.error(
                    Tag.CANNOT_WRITE,
                    "The compiler's output cannot be written: " + failure.getMessage()
                            + ". Check its permissions and the free space, or run a clean build.");
        }
    }

    /** Where the files lie in the class output. */
    static @Nullable Path folderIn(@Nullable Path classOutput) {
        return classOutput == null ? null : classOutput.resolve(CLASS_OUTPUT_FOLDER);
    }

    /** Every folder that gets the files. */
    List<Path> targets() {
        return Stream.of(folderIn(folders.classOutput()), outputDir())
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable Path outputDir() {
        String folder = options.text(Option.OUTPUT_DIR);
        return folder.isEmpty() || !isExact || compilesTests() ? null : Path.of(folder);
    }

    /** Build tools give the tests the same options, and tell us nothing but where their classes go. */
    boolean compilesTests() {
        Path classOutput = folders.classOutput();
        if (classOutput == null) {
            return false;
        }
        String name = String.valueOf(classOutput.getFileName());
        boolean maven = name.equals("test-classes");
        boolean gradle =
                name.toLowerCase(Locale.ROOT).contains("test") && Files.isDirectory(classOutput.resolveSibling("main"));
        boolean intelliJ = classOutput.endsWith("test/" + name)
                && Files.isDirectory(classOutput.resolve("../../production").normalize());
        return maven || gradle || intelliJ;
    }
}
