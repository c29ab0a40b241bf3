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
import dev.schematic.processor.read.java.element.UnloadableClassException;
import dev.schematic.processor.render.Renderers;
import dev.schematic.processor.render.code.GeneratedFile;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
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

    /** The compilation of a few classes often reads nothing, so preloading waits until that is known. */
    private static final int CLASSES_OF_A_SAVE = 20;

    private final ProcessingEnvironment environment;
    private final Diagnostics diagnostics = new Diagnostics();
    private final FileTime start = FileTime.from(Instant.now());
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
        if (roots.classes().size() > CLASSES_OF_A_SAVE) {
            Preloader.start(options);
        }
        Messages messages = new Messages(environment, options);
        try {
            if (!round.processingOver()) {
                generateJava(annotations, round);
            } else if (!round.errorRaised()) {
                generate(messages);
            }
        } catch (UnloadableClassException unloadable) {
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    Origin.Run.INSTANCE,
                    unloadable.getMessage()
                            + " was compiled earlier, but its class file cannot be read. Run a clean build, such as mvn clean compile.");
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
        // These two are asked for to check something, whatever has changed.
        boolean checks =
                options.isOn(Option.CHECK) || !options.text(Option.BASELINE).isEmpty();
        EditLoop editLoop = new EditLoop(environment, folders, project, wantsContract, start);
        RunRecorder unchanged = checks || diagnostics.hasErrors() ? null : editLoop.ifUnchanged();
        if (unchanged != null) {
            delivery.keep(unchanged, project);
            return;
        }
        Preloader.start(options);
        if (!checks && !diagnostics.hasErrors()) {
            editLoop.beginReading(diagnostics);
        }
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
            units.addAll(JavaReader.read(project.classes(), selection, project::allClasses, options, diagnostics));
        }
        // What a schematic file refers to is not followed, so a project with one is always read.
        boolean isRecorded = !checks && selection.files().isEmpty() && !diagnostics.hasErrors();
        RunRecorder asBefore = isRecorded ? editLoop.ifReadAsBefore(diagnostics) : null;
        if (asBefore != null) {
            delivery.keep(asBefore, project);
            return;
        }
        int reportsOfReading = diagnostics.timesReported();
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
            RunRecorder run =
                    isRecorded ? editLoop.record(diagnostics.timesReported() > reportsOfReading, diagnostics) : null;
            delivery.deliver(files, contract, project, run);
        }
    }
}
