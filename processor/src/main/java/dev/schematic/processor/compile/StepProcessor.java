package dev.schematic.processor.compile;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SourceRoots;
import dev.schematic.processor.read.java.element.Sources;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The {@link BuildStep} inside javac, which is given no source and only loads class files. */
final class StepProcessor extends AbstractProcessor {
    private final CompiledModule module;
    private final Options options;
    private final WorkFolder work;
    private final Fingerprint fingerprint;
    private final Diagnostics diagnostics = new Diagnostics();

    StepProcessor(CompiledModule module, Options options, WorkFolder work, Fingerprint fingerprint) {
        this.module = module;
        this.options = options;
        this.work = work;
        this.fingerprint = fingerprint;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (!round.processingOver()) {
            Sources sources = new Sources(Set.of(), Map.of(), Charset.forName(module.encoding()), true);
            JavaClasses classes = new JavaClasses(processingEnv, sources);
            Pipeline.guard(diagnostics, () -> generate(classes));
            new Messages(classes, options, name -> false).print(diagnostics);
        }
        return false;
    }

    private void generate(JavaClasses classes) {
        List<ClassFolder> classFolders =
                module.existingClassFolders().stream().map(ClassFolder::new).toList();
        SourceRoots roots = new SourceRoots(
                module.sourceFolders().stream().map(File::toPath).toList());
        classes.sources().searchIn(roots);
        for (ClassFolder folder : classFolders) {
            folder.topLevelNames().forEach(name -> classes.sources().addEarlier(name, roots.find(name, classes)));
        }
        Project project = new Project(classes, name -> reportUnreadable(name, classes));
        List<JavaClass> all = project.allClasses();
        boolean passesOver = module.needsApplication() && all.stream().noneMatch(Application::isBootClass);
        Selection selection = new Selection(classes, passesOver ? List.of() : project.carriers(), diagnostics);
        selection.defaultToApplications(all);
        warnOfMissingRecords(selection, classes);

        JavaFromFiles javaFromFiles = new JavaFromFiles(classes.compiler(), options, diagnostics);
        Pipeline pipeline = new Pipeline(project, javaFromFiles, options, diagnostics);
        Pipeline.Output output = pipeline.run(selection);
        if (output.model() != null) {
            new Baseline(options, classes, diagnostics).check(output.model());
        }
        if (diagnostics.hasErrors()) {
            return;
        }
        List<String> written = new ArrayList<>(work.keep(output.model(), output.files(), diagnostics));
        new ContractFile(work.root(), project, classFolders, diagnostics)
                .write(options.text(Option.CONTRACT).equals("off") ? null : output.model(), options);
        written.add(ContractFile.NAME);
        work.noteSchematicFiles(output.schematicFiles(), diagnostics);
        if (!diagnostics.hasErrors()) {
            Fingerprint.Run run = pipeline.record(output);
            fingerprint.store(new Fingerprint.Run(run.code(), run.files(), written, false), diagnostics);
        }
    }

    /** Another language's compiler may write classes that Java does not see. */
    private void reportUnreadable(String name, JavaClasses classes) {
        if (classes.sources().pathOf(name) != null) {
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    "The class file of " + name + " cannot be read by Java "
                            + Runtime.version().feature()
                            + ". Run a clean build, on the JDK or with the toolchain that compiles it.");
        }
    }

    private void warnOfMissingRecords(Selection selection, JavaClasses classes) {
        for (Selection.FileRequest request : selection.files()) {
            if (!request.javaPackage().isEmpty()
                    && classes.elements().getPackageElement(request.javaPackage()) == null) {
                diagnostics.warning(
                        Tag.INVALID_SOURCE,
                        new Origin.InJava(request.element()),
                        "The records of the javaPackage " + request.javaPackage()
                                + " have to exist before compilation, so the plugin cannot generate them. Add schematic-processor to the annotation processor path.");
            }
        }
    }
}
