package dev.schematic.processor.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.schematic.processor.compile.ProjectState.Entry;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.output.Changes;
import dev.schematic.processor.output.OutputFolder;
import dev.schematic.processor.read.java.element.CompilerFolders;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SourceRoots;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/** Works out, from the state and the class output, which classes of earlier compilations still belong to the project. */
final class EarlierClasses {
    private final JavaClasses classes;
    private final Sources sources;
    private final Diagnostics diagnostics;
    private final @Nullable Path stateFolder;
    private final @Nullable ClassFolder classOutput;
    private final ProjectState stored;
    private final SortedMap<String, Entry> entries = new TreeMap<>();
    private final SortedMap<String, String> leftovers = new TreeMap<>();

    /** Tells the classes what it has found. */
    EarlierClasses(JavaClasses classes, Set<String> given, Diagnostics diagnostics) {
        this.classes = classes;
        this.diagnostics = diagnostics;
        sources = classes.sources();
        CompilerFolders folders = classes.folders();
        stateFolder = folders.rootOf(folders.stateLocation());
        Path root = folders.classOutput();
        classOutput = root == null ? null : new ClassFolder(root);
        stored = load(folders, given);

        for (String name : sources.compiling()) {
            PackageElement folder = classes.findPackage(name);
            boolean unannotated =
                    folder != null && folder.getAnnotationMirrors().isEmpty();
            entries.put(name, Entry.of(relative(sources.pathOf(name))).flaggedIf(unannotated, Entry.UNANNOTATED));
        }
        Set<String> gone = keepStored();
        // javac takes the names of compiled classes too.
        given.forEach(name -> entries.putIfAbsent(name, Entry.of("")));
        if (classOutput != null) {
            adoptUnlisted(classOutput, gone);
        }
        leftovers.keySet().forEach(classes::passOver);
        entries.forEach(this::announce);
    }

    /** Where the state cannot be read, it makes sure that nothing is lost in silence. */
    private ProjectState load(CompilerFolders folders, Set<String> given) {
        String fault;
        try {
            byte[] bytes = folders.read(folders.stateLocation(), ProjectState.FILE);
            if (bytes != null) {
                return ProjectState.parse(new String(bytes, UTF_8));
            }
            Path copies = Delivery.folderIn(folders.classOutput());
            fault = copies == null || new OutputFolder(copies).ownFiles("").isEmpty() ? null : "it is missing";
        } catch (IOException unreadable) {
            fault = unreadable.getCause() == null ? unreadable.getMessage() : "it cannot be read";
        }
        // No state is needed if the class output has only classes that are being compiled.
        Predicate<String> isOther = name -> !name.endsWith(Sources.PACKAGE_INFO) && !given.contains(name);
        if (fault != null
                && (classOutput == null || classOutput.topLevelNames().stream().anyMatch(isOther))) {
            needsCleanBuild("Only some classes are being compiled, and what is known of the others is in "
                    + resolve(ProjectState.FILE) + ", but " + fault
                    + ". Run a clean build, such as mvn clean compile.");
        }
        return ProjectState.EMPTY;
    }

    boolean isCleanBuild() {
        return stored.entries().isEmpty();
    }

    List<String> outputs() {
        return stored.outputs();
    }

    /** Loads the classes that selected something when they were compiled. A run with nothing to do needs none of them. */
    void requireCarriers() {
        entries.forEach((name, entry) -> {
            boolean isNeeded =
                    stored.selects(name) && !sources.compiling().contains(name) && !entry.has(Entry.UNANNOTATED);
            if (isNeeded
                    && (name.endsWith(Sources.PACKAGE_INFO) ? classes.findPackage(name) : classes.find(name)) == null) {
                reportMissing(name);
            }
        });
    }

    /** Reports a class that was compiled earlier and that the compiler cannot load, so that its types would be lost. */
    void reportMissing(String name) {
        if (requireNonNull(entries.get(name)).has(Entry.NOT_COMPILED)) {
            needsCleanBuild(
                    name
                            + " was only processed earlier, so its types would be lost. Give all sources to a run with -proc:only, or run a clean build.");
        } else if (classOutput != null && Files.exists(classOutput.fileOf(name))) {
            needsCleanBuild(name
                    + " was compiled earlier, but is not on the class path now or cannot be read, so its types would be lost. Put "
                    + classOutput.root() + " on the class path, or run a clean build, such as mvn clean compile.");
        }
    }

    /** @param carriers null where they have not been looked for, since they are as before */
    void store(@Nullable List<Site> carriers, List<String> outputs) {
        if (stateFolder == null) {
            // A compiler that runs in memory leaves nothing for a later one to build on.
            return;
        }
        Set<String> selecting = new HashSet<>();
        if (carriers != null) {
            carriers.forEach(site -> selecting.add(Sources.nameOf(site.element())));
        }
        // Another compiler writes its class files after we have run.
        boolean onlyProcessed = !classes.hasCode() && classes.isJavac();
        SortedMap<String, Entry> all = new TreeMap<>();
        entries.forEach((name, entry) -> {
            boolean compiling = sources.compiling().contains(name);
            boolean carrier = selecting.contains(name) || ((carriers == null || !compiling) && stored.selects(name));
            Entry kept = new Entry(entry.source(), carrier, entry.notes());
            all.put(name, kept.flaggedIf(onlyProcessed && compiling, Entry.NOT_COMPILED));
        });
        Changes.replace(resolve(ProjectState.FILE), new ProjectState(all, outputs, leftovers).text(), diagnostics);
    }

    /** Gives the classes whose source is deleted, or no longer declares them. */
    private Set<String> keepStored() {
        Set<String> compiledSources = new HashSet<>();
        entries.values().forEach(entry -> compiledSources.add(entry.source()));
        Set<String> gone = new HashSet<>(stored.leftovers().keySet());
        stored.entries().forEach((name, entry) -> {
            String source = entry.source();
            if (entries.containsKey(name) || stored.isNested(name)) {
                return;
            } else if (!source.isEmpty() && (compiledSources.contains(source) || isGone(name, resolve(source)))) {
                gone.add(name);
            } else {
                entries.put(name, entry.withFlagsOnly());
            }
        });
        return gone;
    }

    /** The class output may have more than the state knows: classes compiled without us, or whose source has come back. */
    private void adoptUnlisted(ClassFolder folder, Set<String> gone) {
        Set<Path> roots = new LinkedHashSet<>();
        entries.forEach(
                (name, entry) -> roots.add(entry.source().isEmpty() ? null : rootOf(name, resolve(entry.source()))));
        roots.remove(null);
        SourceRoots search = new SourceRoots(roots);
        for (String name : folder.topLevelNames()) {
            if (entries.containsKey(name)) {
                continue;
            }
            Path source = search.find(name, classes);
            if (source != null && (name.endsWith(Sources.PACKAGE_INFO) || sources.declares(source, name))) {
                entries.put(name, Entry.of(relative(source)));
            } else if (gone.contains(name)) {
                // javac never deletes a class file, so a package goes on listing a class whose source is gone.
                leftovers.put(name, name);
            }
        }
    }

    private void announce(String name, Entry entry) {
        if (sources.compiling().contains(name)) {
            return;
        }
        sources.addEarlier(name, entry.source().isEmpty() ? null : resolve(entry.source()));
        if (entry.has(Entry.UNANNOTATED)) {
            classes.passOver(name);
        }
    }

    /** A missing file counts only while its source folder is there: the whole tree may have moved. */
    private static boolean isGone(String name, Path file) {
        Path root = Files.exists(file) ? null : rootOf(name, file);
        return root != null && Files.isDirectory(root);
    }

    private static @Nullable Path rootOf(String name, Path file) {
        Path root = file.getParent();
        String[] steps = name.split("\\.", -1);
        for (int i = steps.length - 2; i >= 0 && root != null; i--) {
            root = root.endsWith(steps[i]) ? root.getParent() : root;
        }
        return root;
    }

    private String relative(@Nullable Path file) {
        return file == null ? "" : stateFolder == null ? file.toString() : DiskFiles.relative(file, stateFolder);
    }

    private Path resolve(String source) {
        return stateFolder == null
                ? Path.of(source)
                : stateFolder.resolve(source).normalize();
    }

    private void needsCleanBuild(String message) {
        diagnostics.error(Tag.NEEDS_CLEAN_BUILD, message);
    }
}
