package dev.schematic.processor.cli;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.output.OutputFolder;
import dev.schematic.processor.read.file.schematic.SchematicReader;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One run of the pipeline, and what came of it. */
final class Build {
    private final Request request;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<Path> inputs = new LinkedHashSet<>();
    private String text = "";

    private Build(Request request) {
        this.request = request;
    }

    /** Writes the files that the request names. Nothing is printed yet. */
    static Build run(Request request) {
        return run(request, input -> {});
    }

    /** @param beforeRead is told of each input before it is looked at */
    static Build run(Request request, Consumer<Path> beforeRead) {
        Build build = new Build(request);
        try {
            build.generate(beforeRead);
            build.writeFiles();
        } catch (OutOfMemoryError e) {
            build.diagnostics.error(
                    Tag.LIMIT_EXCEEDED,
                    Origin.Run.INSTANCE,
                    "Together these schematics take more memory than Java's limit. Raise it with -Xmx.");
        } catch (RuntimeException | StackOverflowError fault) {
            build.diagnostics.error(
                    Tag.INTERNAL_ERROR,
                    Origin.Run.INSTANCE,
                    "Schematic failed with " + fault + ". This is our fault: please report it, with the files.");
        }
        return build;
    }

    /** The files and folders whose change calls for another build. */
    Set<Path> inputs() {
        return inputs;
    }

    /** Returns whether the build succeeded. */
    boolean showOn(Terminal terminal) {
        terminal.report(diagnostics, request.options());
        return !diagnostics.hasErrors() && (request.output() != null || terminal.print(text));
    }

    boolean showsTheSameAs(Build other) {
        return text.equals(other.text) && diagnostics.all().equals(other.diagnostics.all());
    }

    private void generate(Consumer<Path> beforeRead) {
        SchematicReader reader = new SchematicReader(request.options(), diagnostics, beforeRead);
        List<Unit> units;
        try {
            units = reader.read(request.paths());
        } finally {
            inputs.addAll(reader.files());
        }
        Model model = Linker.link(units, request.options(), diagnostics);
        if (!diagnostics.hasErrors()) {
            text = Renderers.combined(model, request.options(), diagnostics);
        }
    }

    private void writeFiles() {
        if (request.dependencyFile() != null) {
            DependencyFile.write(request.dependencyFile(), inputs, diagnostics);
        }
        Path output = request.output();
        if (output == null || diagnostics.hasErrors()) {
            return;
        }
        OutputFolder folder = new OutputFolder(output.resolveSibling(""));
        GeneratedFile file = new GeneratedFile(String.valueOf(output.getFileName()), text);
        Changes changes = folder.plan(List.of(file), null, List.of(), diagnostics);
        if (request.options().isOn(Option.CHECK)) {
            changes.reportAsOutOfDate("Run again without --check.", diagnostics);
        } else if (!diagnostics.hasErrors()) {
            changes.apply(diagnostics);
        }
    }
}
