package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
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
        Request request = new Request(
                options,
                paths,
                path(arguments.value(Flag.OUTPUT), diagnostics),
                path(arguments.value(Flag.DEPENDENCY_FILE), diagnostics));
        // What is missing after another error is most likely missing because of it.
        if (!diagnostics.hasErrors()) {
            request.checkComplete(diagnostics);
            request.checkOutput(diagnostics);
        }
        return request;
    }

    private void checkComplete(Diagnostics diagnostics) {
        if (paths.isEmpty()) {
            refuse("There is nothing to read. Name schematic files, or folders of them.", diagnostics);
        }
        if (options.list(Option.FORMATS).isEmpty()) {
            String flags = "--" + String.join(", --", Option.FORMATS.choices());
            refuse("No format is chosen. Add one or more of " + flags + ".", diagnostics);
        }
        if (options.has(Format.JSON_SCHEMA)
                && Set.copyOf(options.list(Option.FORMATS)).size() > 1) {
            refuse(
                    "--json-schema writes JSON, which cannot share a file with code. Give it a run of its own.",
                    diagnostics);
        }
        if (options.has(Format.ZOD) && options.has(Format.FLOW)) {
            refuse(
                    "--zod writes TypeScript, which cannot share a file with Flow. Give each a run of its own.",
                    diagnostics);
        }
        if (!options.text(Option.ACCEPTED_BREAKS).isEmpty()) {
            refuse("--accepted-breaks belongs to --compare. Leave it out.", diagnostics);
        }
        if (options.isOn(Option.CHECK) && output == null) {
            refuse("--check needs a file to compare with. Name it with --output.", diagnostics);
        }
    }

    private void checkOutput(Diagnostics diagnostics) {
        if (output != null && Files.isDirectory(output)) {
            refuse("--output names the folder " + output + ". Name a file in it.", diagnostics);
        }
        // Unlike the output, it has no header by which a later run would know to pass it over.
        Path list =
                dependencyFile == null ? null : dependencyFile.toAbsolutePath().normalize();
        for (Path path : paths) {
            if (list != null
                    && Documents.isSchematic(list)
                    && list.startsWith(path.toAbsolutePath().normalize())) {
                refuse(
                        "--dependency-file names " + dependencyFile
                                + ", which would be read as a schematic. Put it elsewhere.",
                        diagnostics);
            }
        }
    }

    static @Nullable Path path(@Nullable String text, Diagnostics diagnostics) {
        try {
            return text == null ? null : Path.of(text);
        } catch (InvalidPathException e) {
            refuse(
                    "\"" + text + "\" cannot be a path here. If it has letters beyond ASCII, set a UTF-8 locale, "
                            + "such as LC_ALL=C.UTF-8.",
                    diagnostics);
            return null;
        }
    }

    static void refuse(String message, Diagnostics diagnostics) {
        diagnostics.error(Tag.INVALID_OPTION, Origin.Run.INSTANCE, message);
    }
}
