package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.link.Linker;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Unit;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import dev.schematic.processor.read.java.JavaReader;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Runs the pipeline for one compilation. */
public final class Compilation {
    public static final String OPTION_PREFIX = "schematic.";

    private final ProcessingEnvironment environment;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Options options;
    private final Roots roots;
    private @Nullable JavaFromFiles javaFromFiles;

    public Compilation(ProcessingEnvironment environment) {
        this.environment = environment;
        roots = new Roots(environment);
        Map<String, @Nullable String> given = new HashMap<>();
        for (Map.Entry<String, String> option : environment.getOptions().entrySet()) {
            if (option.getKey().startsWith(OPTION_PREFIX)) {
                given.put(option.getKey().substring(OPTION_PREFIX.length()), option.getValue());
            }
        }
        options = OptionsParser.parse(given, EntryPoint.PROCESSOR, diagnostics);
    }

    public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        roots.addThoseOf(round);

        Messages messages = new Messages(environment, options);
        try {
            if (!round.processingOver()) {
                generateJava(annotations, round);
            } else if (!round.errorRaised()) {
                generate(messages);
            }
        } catch (RuntimeException | StackOverflowError fault) {
            StackTraceElement[] trace = fault.getStackTrace();
            diagnostics.error(
                    Tag.INTERNAL_ERROR,
                    Origin.Run.INSTANCE,
                    "Schematic failed with " + fault
                            + (trace.length == 0
                                    ? ""
                                    : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber())
                            + ". Fix any other compile error first. If this stays, it is our fault: please report it.");
        }
        if (round.processingOver()) {
            messages.print(diagnostics);
        }
    }

    private void generateJava(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (TypeElement annotation : annotations) {
            if (annotation.getQualifiedName().contentEquals(Selection.SOURCE)) {
                javaFromFiles().generate(round.getElementsAnnotatedWith(annotation));
            }
        }
    }

    private JavaFromFiles javaFromFiles() {
        if (javaFromFiles == null) {
            javaFromFiles = new JavaFromFiles(environment, options, diagnostics);
        }
        return javaFromFiles;
    }

    private void generate(Messages messages) {
        CompilerFolders folders = new CompilerFolders(environment.getFiler());
        Project project = new Project(environment, folders, roots.classes(), roots.packages(), diagnostics);

        messages.passOverEarlierFilesOf(project);

        boolean wantsContract = ContractDemand.exists(options, project.classes(), folders);
        Delivery delivery = new Delivery(environment, folders, options, diagnostics);

        Selection selection = new Selection(project.classes(), project.carriers(), project::isDeleted, diagnostics);
        List<Unit> units = new ArrayList<>();
        if (!selection.files().isEmpty()) {
            units.addAll(new SchematicFiles(folders, project::sourceOf, options, diagnostics).read(selection.files()));
            selection.addStandIns(javaFromFiles().standIns(selection.files(), units, project));
            if (javaFromFiles().failed()) {
                return;
            }
        }
        if (selection.hasJava()) {
            units.addAll(JavaReader.read(project.classes(), selection, project.allClasses(), options, diagnostics));
        }

        List<GeneratedFile> files = List.of();
        Model model = units.isEmpty() ? null : Linker.link(units, options, diagnostics);
        if (model != null && !diagnostics.hasErrors()) {
            files = Renderers.files(model, options, diagnostics);
        }
        if (!options.text(Option.BASELINE).isEmpty() && !delivery.compilesTests()) {
            new Baseline(options, project.classes(), diagnostics).check(model);
        }
        if (!diagnostics.hasErrors()) {
            ContractFile contract =
                    model != null && wantsContract ? new ContractFile(model, options, project.classes()) : null;
            delivery.deliver(files, contract, project);
        }
    }
}
