package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.JavaReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what the project selects, links it and renders it. It writes nothing. */
record Pipeline(
        Project project,
        CompilerFolders folders,
        JavaFromFiles javaFromFiles,
        Options options,
        Diagnostics diagnostics) {
    /** @param model null where nothing is selected */
    record Output(@Nullable Model model, List<GeneratedFile> files) {
        static final Output NONE = new Output(null, List.of());
    }

    Output run(Selection selection) {
        List<Unit> units = new ArrayList<>();
        if (!selection.files().isEmpty()) {
            units.addAll(new SchematicFiles(folders, project::sourceOf, options, diagnostics).read(selection.files()));
            selection.addStandIns(javaFromFiles.standIns(selection.files(), units, project));
            if (javaFromFiles.failed()) {
                return Output.NONE;
            }
        }
        if (selection.hasJava()) {
            units.addAll(JavaReader.read(project.classes(), selection, project.allClasses(), options, diagnostics));
        }
        if (units.isEmpty()) {
            return Output.NONE;
        }
        Model model = Linker.link(units, options, diagnostics);
        return new Output(model, diagnostics.hasErrors() ? List.of() : Renderers.files(model, options, diagnostics));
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
                    Origin.Run.INSTANCE,
                    "Schematic failed with " + fault + place
                            + ". Fix any other compile error first. If this stays, it is our fault: please report it.");
        }
    }
}
