package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import dev.schematic.processor.read.file.Documents;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for, checked.
 *
 * @param output null for standard output
 */
record Request(
        Options options,
        List<Path> paths,
        @Nullable Path output,
        @Nullable Path dependencyFile) {
    /** If an error is reported, the result must not be run. */
    static Request of(Arguments arguments, Diagnostics diagnostics) {
        Options options = OptionsParser.parse(arguments.options(), EntryPoint.CLI, diagnostics);
        List<Path> paths = new ArrayList<>();
        for (String text : arguments.paths()) {
            Path path = path(text, diagnostics);
            if (path != null) {
                paths.add(path);
            }
        }
        Path output = path(arguments.value(Flag.OUTPUT), diagnostics);
        Request request = new Request(options, paths, output, path(arguments.value(Flag.DEPENDENCY_FILE), diagnostics));
        // What is missing after another error is most likely missing because of it.
        if (!diagnostics.hasErrors()) {
            request.check(problem -> refuse(problem, diagnostics));
        }
        return request;
    }

    private void check(Consumer<String> refuse) {
        List<String> formats = options.list(Option.FORMATS);
        if (paths.isEmpty()) {
            refuse.accept("There is nothing to read. Name schematic files, or folders of them.");
        }
        if (formats.isEmpty()) {
            String flags = "--" + String.join(", --", Option.FORMATS.choices());
            refuse.accept("No format is chosen. Add one or more of " + flags + ".");
        }
        if (options.has(Format.JSON_SCHEMA) && Set.copyOf(formats).size() > 1) {
            refuse.accept("--json-schema writes JSON, which cannot share a file with code. Give it a run of its own.");
        }
        if (options.has(Format.ZOD) && options.has(Format.FLOW)) {
            refuse.accept("--zod writes TypeScript, which cannot share a file with Flow. Give each a run of its own.");
        }
        if (!options.text(Option.ACCEPTED_BREAKS).isEmpty()) {
            refuse.accept("--accepted-breaks belongs to --compare. Leave it out.");
        }
        if (options.isOn(Option.CHECK) && output == null) {
            refuse.accept("--check needs a file to compare with. Name it with --output.");
        }
        if (output != null && Files.isDirectory(output)) {
            refuse.accept("--output names the folder " + output + ". Name a file in it.");
        }
        if (dependencyFile != null && wouldRead(dependencyFile.toAbsolutePath().normalize())) {
            // Unlike the output, it has no header by which a later run would know to pass it over.
            refuse.accept("--dependency-file names " + dependencyFile
                    + ", which would be read as a schematic. Put it elsewhere.");
        }
    }

    private boolean wouldRead(Path file) {
        return Documents.isSchematic(file)
                && paths.stream()
                        .anyMatch(path -> file.startsWith(path.toAbsolutePath().normalize()));
    }

    static @Nullable Path path(@Nullable String text, Diagnostics diagnostics) {
        try {
            return text == null ? null : Path.of(text);
        } catch (InvalidPathException e) {
            String fix = "If it has letters beyond ASCII, set a UTF-8 locale, such as LC_ALL=C.UTF-8.";
            refuse("\"" + text + "\" cannot be a path here. " + fix, diagnostics);
            return null;
        }
    }

    static void refuse(String message, Diagnostics diagnostics) {
        diagnostics.error(Tag.INVALID_OPTION, message);
    }
}
