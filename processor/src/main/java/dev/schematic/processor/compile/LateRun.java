package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.options.Option;
import dev.schematic.processor.options.Options;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.application.Application;
import dev.schematic.processor.read.java.element.CompilerFolders;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.ResourceFiles;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Stream;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** What the processor does once javac has written the class files. */
record LateRun(JavaClasses classes, Options options, Diagnostics diagnostics) {
    /** @param given the classes and packages that the compiler was given */
    void run(Set<String> given, JavaFromFiles javaFromFiles) {
        Pipeline.guard(diagnostics, () -> generate(given, javaFromFiles));
        messages().print(diagnostics);
        if (diagnostics.hasErrors() && classes.hasCode()) {
            leaveOutOfDate();
        }
    }

    private void generate(Set<String> given, JavaFromFiles javaFromFiles) {
        EarlierClasses earlier = new EarlierClasses(classes, given, diagnostics);
        if (diagnostics.hasErrors()) {
            return;
        }
        Project project = new Project(classes, earlier::reportMissing);
        CompilerFolders folders = classes.folders();
        Delivery delivery = new Delivery(folders, options, classes.hasCode(), diagnostics);
        Path stateFolder = classes.hasCode() ? folders.rootOf(folders.stateLocation()) : null;
        ContractFile contract =
                stateFolder == null ? null : new ContractFile(stateFolder, project, classFolders(), diagnostics);
        boolean wantsContract = contract != null && ContractDemand.exists(options, classes);
        // Most clean builds have no successor that could gain from a fingerprint, so they do not pay for one.
        Fingerprint fingerprint = stateFolder == null || earlier.isCleanBuild()
                ? null
                : fingerprintIn(stateFolder, delivery, wantsContract);
        Fingerprint.Run last = fingerprint == null ? null : fingerprint.ifUnchanged();
        if (last != null
                && !javaFromFiles.hasGenerated()
                && !mayWarnAgain(last)
                && (!wantsContract || requireNonNull(contract).refresh())) {
            earlier.store(null, earlier.outputs());
            return;
        }
        earlier.requireCarriers();
        if (diagnostics.hasErrors()) {
            return;
        } else if (stateFolder != null) {
            Fingerprint.forget(stateFolder);
        }

        List<Site> carriers = project.carriers();
        Selection selection = new Selection(classes, carriers, diagnostics);
        Pipeline pipeline = new Pipeline(project, javaFromFiles, options, diagnostics);
        Pipeline.Output output = pipeline.run(selection);
        if (classes.hasCode() && !delivery.compilesTests()) {
            new Baseline(options, classes, diagnostics).check(output.model());
            if (carriers.isEmpty() && output.model() == null && !diagnostics.hasErrors()) {
                warnOfIdleOptions(given);
            }
        } else if (!classes.hasCode()
                && (selection.hasJava() || (output.model() != null && options.isGiven(Option.OUTPUT_DIR)))) {
            warnOfMissingCode();
        }
        messages().applyWerror(diagnostics);
        if (!diagnostics.hasErrors()) {
            delivery.deliver(output.files(), earlier.outputs());
        }
        if (!diagnostics.hasErrors() && contract != null) {
            contract.write(wantsContract ? output.model() : null, options);
        }
        if (!diagnostics.hasErrors() && fingerprint != null && output.model() != null) {
            fingerprint.store(pipeline.record(output), diagnostics);
        }
        // The class files stay even after an error of ours, so the state has to follow them.
        if (!diagnostics.hasErrors() || classes.hasCode()) {
            boolean delivered = !diagnostics.hasErrors() && !options.isOn(Option.CHECK);
            earlier.store(carriers, delivered ? output.paths() : earlier.outputs());
        }
    }

    /** Null where a run has to take place whatever has changed. */
    private @Nullable Fingerprint fingerprintIn(Path stateFolder, Delivery delivery, boolean wantsContract) {
        List<Path> libraries = classes.classPath();
        if (libraries == null || options.isOn(Option.CHECK)) {
            return null;
        }
        SortedSet<String> names = classes.sources().names();
        Set<Path> inputs = new LinkedHashSet<>();
        classFolders().forEach(folder -> inputs.add(folder.root()));
        classes.sources()
                .pathsOf(names)
                .map(ResourceFiles::resourcesBeside)
                .filter(Objects::nonNull)
                .forEach(inputs::add);
        inputs.addAll(libraries);
        // A package that has lost its annotations keeps its old class file.
        names.removeIf(name -> {
            PackageElement folder = classes.findPackage(name);
            return folder != null && classes.annotationsOf(folder).isEmpty();
        });
        return new Fingerprint(
                stateFolder, options, wantsContract + names.toString(), List.copyOf(inputs), delivery.targets());
    }

    /** A warning is given whenever its file is compiled. */
    private boolean mayWarnAgain(Fingerprint.Run last) {
        Sources sources = classes.sources();
        Set<Path> read = Set.copyOf(last.files());
        Stream<@Nullable Path> compiled = sources.compiling().stream().map(sources::pathOf);
        return last.warned()
                && (sources.earlier().isEmpty() || compiled.anyMatch(file -> file == null || read.contains(file)));
    }

    /** As with javac's own, a warning belongs to the compilation of its file. Without code, any of them may be due to that. */
    private Messages messages() {
        Set<String> earlier = classes.sources().earlier();
        return new Messages(classes, options, name -> !classes.hasCode() || earlier.contains(name));
    }

    /** Modules share options. The application's is compiled last, so only there is an empty folder a sign of a mistake. */
    private void warnOfIdleOptions(Set<String> given) {
        String folder = options.text(Option.OUTPUT_DIR);
        String[] written = folder.isEmpty()
                ? null
                : new File(folder).list((in, name) -> name.startsWith(options.text(Option.FILE_NAME)));
        boolean isIdle =
                Stream.of(Option.values()).anyMatch(options::isGiven) && (written == null || written.length == 0);
        for (String name : isIdle ? given : Set.<String>of()) {
            JavaClass type = classes.find(name);
            if (type != null && Application.isBootClass(type)) {
                diagnostics.warning(
                        Tag.NOTHING_SELECTED,
                        Site.of(type).origin(),
                        "Schematic has options, but nothing is selected, so nothing is written. Put @Schematic on "
                                + type.simpleName() + " to select its controllers.");
            }
        }
    }

    private void warnOfMissingCode() {
        diagnostics.warning(
                Tag.NO_CLASS_FILES,
                Origin.Run.INSTANCE,
                "This compilation gives Schematic no class files to read, so what depends on code is widened. Only the class"
                        + " output is written: outputDir, check and baseline are left out. Compile with javac and without -proc:only,"
                        + " or use the Maven or Gradle plugin.");
    }

    /** Maven compiles nothing while the class files are newer than their sources, so its next build would pass. */
    private void leaveOutOfDate() {
        for (ClassFolder folder : classFolders()) {
            for (String name : classes.sources().compiling()) {
                folder.fileOf(name).toFile().setLastModified(0);
            }
        }
    }

    private List<ClassFolder> classFolders() {
        Path classOutput = classes.folders().classOutput();
        return classOutput == null ? List.of() : List.of(new ClassFolder(classOutput));
    }
}
