package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Format;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.JavaReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what the project selects, links it and renders it. It writes nothing. */
record Pipeline(Project project, JavaFromFiles javaFromFiles, Options options, Diagnostics diagnostics) {
    /**
     * @param model null where nothing is selected
     * @param schematicFiles those that were read or looked for
     */
    record Output(@Nullable Model model, List<GeneratedFile> files, List<Path> schematicFiles) {
        List<String> paths() {
            return files.stream().map(GeneratedFile::path).toList();
        }
    }

    Output run(Selection selection) {
        JavaClasses classes = project.classes();
        Sources sources = classes.sources();
        List<Unit> units = new ArrayList<>();
        SchematicFiles files = new SchematicFiles(classes.compiler(), sources::fileOf, options, diagnostics);
        if (!selection.files().isEmpty()) {
            units.addAll(files.read(selection.files()));
            selection.addStandIns(javaFromFiles.standIns(selection.files(), units, sources));
        }
        // Unless the formats are named, the client is written if there turns out to be a controller.
        Options withClient = options.isGiven(Option.FORMATS)
                ? options
                : options.with(Option.FORMATS, options.text(Option.FORMATS) + "," + Format.CLIENT.text());
        if (selection.hasJava() && !javaFromFiles.failed()) {
            units.addAll(sources.readingCommentsAhead(
                    () -> JavaReader.read(classes, selection, project.allClasses(), withClient, diagnostics)));
        }
        if (units.isEmpty() || javaFromFiles.failed()) {
            return new Output(null, List.of(), files.consulted());
        }
        Options chosen = units.stream().anyMatch(unit -> unit.controller() != null) ? withClient : options;
        Model model = Linker.link(units, chosen, diagnostics);
        List<GeneratedFile> rendered =
                diagnostics.hasErrors() ? List.of() : Renderers.files(model, chosen, diagnostics);
        return new Output(model, rendered, files.consulted());
    }

    /** What the run has read and given, by which the next can tell that it has nothing to do. */
    Fingerprint.Run record(Output output) {
        JavaClasses classes = project.classes();
        // A message's source says where it goes, and whether it is suppressed.
        diagnostics.all().forEach(diagnostic -> classes.treeAt(diagnostic.origin()));
        List<Path> files = new ArrayList<>(output.schematicFiles());
        files.addAll(classes.sources().consulted());
        boolean warned = diagnostics.all().stream().anyMatch(each -> each.severity() == Diagnostic.Severity.WARNING);
        return new Fingerprint.Run(classes.codeRead(), files, output.paths(), warned);
    }

    /** Runs a step, and reports a fault of our own as an error with no stack trace. */
    static void guard(Diagnostics diagnostics, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | StackOverflowError fault) {
            StackTraceElement[] trace = fault.getStackTrace();
            String place = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
            diagnostics.error(
                    Tag.INTERNAL_ERROR,
                    "Schematic failed with " + fault + place
                            + ". Fix any other compile error first. If this stays, it is our fault: please report it.");
        }
    }
}
