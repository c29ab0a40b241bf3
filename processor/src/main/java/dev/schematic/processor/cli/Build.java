package dev.schematic.processor.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One run of the pipeline, and what came of it. */
final class Build {
    private static final int DEPENDENCY_FILE_VERSION = 1;

    private final Request request;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Set<Path> inputs = new LinkedHashSet<>();
    private String text = "";

    private Build(Request request) {
        this.request = request;
    }

    /**
     * Writes the files that the request names. Nothing is printed yet.
     *
     * @param beforeRead is told of each input before it is looked at
     */
    static Build run(Request request, Consumer<Path> beforeRead) {
        Build build = new Build(request);
        try {
            build.generate(beforeRead);
            build.writeFiles();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            reportFault(fault, "Together these schematics", build.diagnostics);
        }
        return build;
    }

    /** @param inputs what a message calls all that is read */
    static void reportFault(Throwable fault, String inputs, Diagnostics diagnostics) {
        if (fault instanceof OutOfMemoryError) {
            String message = inputs + " take more memory than Java's limit. Raise it with -Xmx.";
            diagnostics.error(Tag.LIMIT_EXCEEDED, message);
        } else {
            String message =
                    "Schematic failed with " + fault + ". This is our fault: please report it, with the files.";
            diagnostics.error(Tag.INTERNAL_ERROR, message);
        }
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
            writeDependencies(request.dependencyFile());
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

    /** Tells a bundler or a build tool when to run us again: {@code {"version": 1, "paths": [...]}}. */
    private void writeDependencies(Path file) {
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(file))) {
            json.writeStartObject();
            json.writeNumberField("version", DEPENDENCY_FILE_VERSION);
            json.writeArrayFieldStart("paths");
            for (Path input : inputs) {
                json.writeString(input.toString());
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            String message =
                    "The dependency file cannot be written. Check that its folder exists and that you may write there.";
            diagnostics.error(Tag.CANNOT_WRITE, new Origin.InFile(file.toString(), 0, 0), message);
        }
    }
}
