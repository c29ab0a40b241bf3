package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Model;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.EntryPoint;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.options.OptionsParser;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.render.code.GeneratedFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The processor's part in one compilation. The rounds only collect names and generate Java; all else waits for the class files. */
public final class Compilation {
    public static final String OPTION_PREFIX = "schematic.";

    private final ProcessingEnvironment environment;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Options options;
    private final CompilerFolders folders;
    private final Roots roots;
    private final JavaFromFiles javaFromFiles;

    public Compilation(ProcessingEnvironment environment) {
        this.environment = environment;
        roots = new Roots(environment);
        folders = new CompilerFolders(environment.getFiler());
        Map<String, @Nullable String> given = new HashMap<>();
        for (Map.Entry<String, String> option : environment.getOptions().entrySet()) {
            if (option.getKey().startsWith(OPTION_PREFIX)) {
                given.put(option.getKey().substring(OPTION_PREFIX.length()), option.getValue());
            }
        }
        options = OptionsParser.parse(given, EntryPoint.PROCESSOR, diagnostics);
        javaFromFiles = new JavaFromFiles(environment, options, diagnostics);
    }

    public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        roots.addThoseOf(round);
        for (TypeElement annotation : annotations) {
            if (annotation.getQualifiedName().contentEquals(Selection.SOURCE)) {
                Pipeline.guard(diagnostics, () -> javaFromFiles.generate(round.getElementsAnnotatedWith(annotation)));
            }
        }
        if (round.processingOver() && (round.errorRaised() || diagnostics.hasErrors())) {
            new Messages(environment, new JavaClasses(environment, Sources.none()), options).print(diagnostics);
        } else if (round.processingOver()) {
            roots.whenCompiled(this::finish);
        }
    }

    private void finish(Sources sources) {
        JavaClasses classes = new JavaClasses(environment, sources);
        Pipeline.guard(diagnostics, () -> generate(classes));
        new Messages(environment, classes, options)
                .passingOver(sources.earlier())
                .print(diagnostics);
        if (diagnostics.hasErrors() && classes.hasCode()) {
            leaveOutOfDate(sources);
        }
    }

    private void generate(JavaClasses classes) {
        EarlierClasses earlier = new EarlierClasses(classes, folders, roots.given(), diagnostics);
        if (diagnostics.hasErrors()) {
            return;
        }
        Project project = new Project(classes, earlier::reportMissing);
        List<Site> carriers = project.carriers();
        Selection selection = new Selection(classes, carriers, project::isDeleted, diagnostics);
        Pipeline.Output output = new Pipeline(project, folders, javaFromFiles, options, diagnostics).run(selection);
        Delivery delivery = new Delivery(folders, options, classes.hasCode(), diagnostics);
        if (!classes.hasCode()
                && (selection.hasJava() || (output.model() != null && options.isGiven(Option.OUTPUT_DIR)))) {
            diagnostics.warning(
                    Tag.NO_CLASS_FILES,
                    Origin.Run.INSTANCE,
                    "This compilation gives Schematic no class files to read, so what depends on code is widened. Only the class"
                            + " output is written: outputDir, check and baseline are left out. Compile with javac and without -proc:only,"
                            + " or use the Maven or Gradle plugin.");
        }
        if (classes.hasCode() && !delivery.compilesTests()) {
            new Baseline(options, classes, diagnostics).check(output.model());
        }
        if (!diagnostics.hasErrors()) {
            delivery.deliver(output.files(), earlier.outputs());
        }
        Path stateFolder = folders.rootOf(folders.stateLocation());
        if (!diagnostics.hasErrors() && stateFolder != null && classes.hasCode()) {
            Model model = ContractDemand.exists(options, classes, folders) ? output.model() : null;
            new ContractFile(stateFolder, project, classFolders(), diagnostics).write(model, options);
        }
        // The class files stay even after an error of ours, so the state has to follow them.
        boolean delivered = !diagnostics.hasErrors() && !options.isOn(Option.CHECK);
        if (!diagnostics.hasErrors() || classes.hasCode()) {
            earlier.store(
                    carriers,
                    delivered ? output.files().stream().map(GeneratedFile::path).toList() : earlier.outputs());
        }
    }

    /** Maven compiles nothing while the class files are newer than their sources, so its next build would pass. */
    private void leaveOutOfDate(Sources sources) {
        for (ClassFolder folder : classFolders()) {
            sources.compiling().forEach(name -> folder.fileOf(name).toFile().setLastModified(0));
        }
    }

    private List<ClassFolder> classFolders() {
        Path classOutput = folders.rootOf(StandardLocation.CLASS_OUTPUT);
        return classOutput == null ? List.of() : List.of(new ClassFolder(classOutput));
    }
}
