package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.SourceNotes;
import dev.schematic.processor.read.java.element.Sources;
import dev.schematic.processor.read.java.finding.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** All the classes of the project: those that are being compiled, and those that earlier compilations left behind. */
final class Project {
    private static final String PACKAGE_INFO = ".package-info";

    /** The note on a package without annotations. javac writes no class file for it, so an older one stays. */
    private static final String UNANNOTATED = "#unannotated";

    private final Diagnostics diagnostics;
    private final @Nullable Path stateFolder;
    private final @Nullable Path classOutput;
    private final JavaClasses classes;
    private final ProjectState earlier;
    private final Map<String, Element> compiling = new TreeMap<>();
    private final SortedMap<String, ProjectState.Entry> entries = new TreeMap<>();
    private final Map<String, Path> filesBySource = new HashMap<>();
    private final Set<String> deleted = new HashSet<>();
    private final SortedMap<String, String> leftovers = new TreeMap<>();

    Project(
            ProcessingEnvironment environment,
            CompilerFolders folders,
            Set<String> rootClasses,
            Set<String> rootPackages,
            Diagnostics diagnostics) {

        this.diagnostics = diagnostics;
        stateFolder = folders.rootOf(folders.stateLocation());
        classOutput = folders.rootOf(StandardLocation.CLASS_OUTPUT);
        earlier = new StateLoader(folders, rootClasses, diagnostics).load();
        Map<String, Map<String, String>> remembered = new HashMap<>();
        classes = new JavaClasses(environment, new Sources(environment, rootClasses), new SourceNotes(remembered));

        for (String name : rootClasses) {
            JavaClass root = classes.find(name);
            if (root != null) {
                addCompiling(root.element(), sourceFileOf(root.element()));
            }
        }
        for (String name : rootPackages) {
            PackageElement root = environment.getElementUtils().getPackageElement(name);
            if (root != null) {
                compiling.put(name + PACKAGE_INFO, root);
                entries.put(
                        name + PACKAGE_INFO,
                        new ProjectState.Entry(
                                sourceFileOf(root),
                                Selection.isCarrier(root),
                                root.getAnnotationMirrors().isEmpty() ? Map.of(UNANNOTATED, "") : Map.of()));
            }
        }
        keepEarlier(remembered);
        keepLeftovers();
    }

    JavaClasses classes() {
        return classes;
    }

    /** The types and packages that select something, in the order of their names. */
    List<Site> carriers() {
        List<Site> carriers = new ArrayList<>();
        for (Map.Entry<String, ProjectState.Entry> entry : entries.entrySet()) {
            Site carrier = entry.getValue().carrier() ? find(entry.getKey()) : null;
            if (carrier != null) {
                carriers.add(carrier);
            }
        }
        return carriers;
    }

    List<JavaClass> allClasses() {
        List<JavaClass> all = new ArrayList<>(entries.size());
        for (String name : entries.keySet()) {
            JavaClass found = classes.find(name);
            if (found != null) {
                all.add(found);
            } else if (!name.endsWith(PACKAGE_INFO)
                    && classOutput != null
                    && new ClassFolder(classOutput).has(earlier.binaryNameOf(name))) {
                diagnostics.error(
                        Tag.NEEDS_CLEAN_BUILD,
                        Origin.Run.INSTANCE,
                        name
                                + " was compiled earlier, but its class file cannot be read. Run a clean build, such as mvn clean compile.");
            }
        }
        return all;
    }

    /** Whether all that is left of it is a class file that nothing has cleared away. */
    boolean isDeleted(JavaClass javaClass) {
        return deleted.contains(javaClass.name()) || leftovers.containsKey(javaClass.name());
    }

    boolean wasCompiledEarlier(Element element) {
        String name = nameOf(element);
        return entries.containsKey(name) && !compiling.containsKey(name);
    }

    /** The source file of a type or package, even if it is not being compiled; null where that is not known. */
    @Nullable
    Path sourceOf(Element element) {
        ProjectState.Entry entry = entries.get(nameOf(element));
        return entry == null ? null : resolve(entry.source());
    }

    /** Whether no class has come or gone since the last compilation. */
    boolean hasSameClasses() {
        return deleted.isEmpty() && entries.size() == earlier.entries().size();
    }

    /** Whether the state that was read says all that is known now. */
    private boolean hasSameState() {
        for (String name : compiling.keySet()) {
            ProjectState.Entry before = earlier.entries().get(name);
            ProjectState.Entry now = requireNonNull(entries.get(name));
            if (before == null
                    || !before.source().equals(now.source())
                    || before.carrier() != now.carrier()
                    || !before.notes().equals(now.notes())) {
                return false;
            }
        }
        return hasSameClasses() && leftovers.equals(earlier.leftovers());
    }

    List<String> earlierOutputs() {
        return earlier.outputs();
    }

    StateUpdate stateWith(List<String> outputs) {
        // Reading may have come upon sources that no round presented.
        for (String name : classes.notes().takenClasses()) {
            JavaClass found = compiling.containsKey(name) ? null : classes.find(name);
            if (found != null) {
                addCompiling(found.element(), sourceFileOf(found.element()));
            }
        }
        return new StateUpdate(
                new ProjectState(entries, outputs, leftovers),
                outputs.equals(earlier.outputs()) && hasSameState(),
                namesBeingCompiled());
    }

    Set<String> namesBeingCompiled() {
        return new HashSet<>(compiling.keySet());
    }

    private void addCompiling(TypeElement type, String source) {
        JavaClass javaClass = classes.of(type);
        compiling.put(javaClass.name(), type);
        entries.put(
                javaClass.name(),
                new ProjectState.Entry(
                        source, Selection.isCarrier(javaClass), classes.notes().of(javaClass)));
        for (JavaClass nested : javaClass.nested()) {
            addCompiling(nested.element(), source);
        }
    }

    private void keepEarlier(Map<String, Map<String, String>> remembered) {
        Set<String> compiledSources = new HashSet<>();
        for (ProjectState.Entry entry : entries.values()) {
            compiledSources.add(entry.source());
        }
        for (Map.Entry<String, ProjectState.Entry> known : earlier.entries().entrySet()) {
            String name = known.getKey();
            String source = known.getValue().source();
            if (compiling.containsKey(name)) {
                continue;
            }
            if (!source.isEmpty() && (compiledSources.contains(source) || isGone(name, source))) {
                deleted.add(name);
            } else {
                entries.put(name, known.getValue());
                remembered.put(name, known.getValue().notes());
                if (known.getValue().notes().containsKey(UNANNOTATED)) {
                    classes.passOver(name);
                }
                Path file = resolve(source);
                if (file != null) {
                    classes.sources().addEarlier(name, file);
                }
            }
        }
    }

    /** javac never deletes a class file, so a package goes on listing a class whose source is gone. */
    private void keepLeftovers() {
        Map<String, String> candidates = new HashMap<>(earlier.leftovers());
        for (String name : deleted) {
            candidates.put(name, earlier.binaryNameOf(name));
        }
        if (classOutput == null || candidates.isEmpty()) {
            return;
        }
        ClassFolder folder = new ClassFolder(classOutput);
        for (Map.Entry<String, String> candidate : candidates.entrySet()) {
            if (!entries.containsKey(candidate.getKey()) && folder.has(candidate.getValue())) {
                leftovers.put(candidate.getKey(), candidate.getValue());
                classes.passOver(candidate.getKey());
            }
        }
    }

    /** A missing file counts only while the folder of its topmost package is there: the whole tree may have moved. */
    private boolean isGone(String name, String source) {
        Path file = resolve(source);
        if (file == null || Files.exists(file)) {
            return false;
        }
        Path root = file.getParent();
        String[] steps = name.split("\\.", -1);
        for (int i = steps.length - 1; i >= 0 && root != null; i--) {
            root = root.endsWith(steps[i]) ? root.getParent() : root;
        }
        return root != null && Files.isDirectory(root);
    }

    private @Nullable Site find(String name) {
        Site site;
        if (name.endsWith(PACKAGE_INFO)) {
            PackageElement found = compiling.get(name) instanceof PackageElement root
                    ? root
                    : classes.elements().getPackageElement(name.substring(0, name.length() - PACKAGE_INFO.length()));
            site = found == null ? null : Site.of(found);
        } else {
            JavaClass found = classes.find(name);
            site = found == null ? null : Site.of(found);
        }
        if (site == null && requireNonNull(entries.get(name)).lacksClassFile()) {
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    Origin.Run.INSTANCE,
                    name
                            + " was only processed earlier, so its types would be lost. Give all sources to a run with -proc:only, or run a clean build.");
        } else if (site == null
                && classOutput != null
                && Files.exists(classOutput.resolve(name.replace('.', '/') + ".class"))) {
            diagnostics.error(
                    Tag.NEEDS_CLEAN_BUILD,
                    Origin.Run.INSTANCE,
                    name + " was compiled earlier, but is not on the class path now, so its types would be lost. Put "
                            + classOutput + " on the class path, or run a clean build.");
        }
        return site;
    }

    private String sourceFileOf(Element element) {
        Path file = classes.sources().fileOf(element);
        if (file == null || stateFolder == null) {
            return file == null ? "" : file.toString();
        }
        String source = CompilerFolders.relative(file, stateFolder);
        filesBySource.put(source, file.toAbsolutePath().normalize());
        return source;
    }

    @Nullable
    Path resolve(String source) {
        if (source.isEmpty()) {
            return null;
        }
        Path file = filesBySource.get(source);
        if (file == null) {
            file = stateFolder == null
                    ? Path.of(source)
                    : stateFolder.resolve(source).normalize();
            filesBySource.put(source, file);
        }
        return file;
    }

    private static String nameOf(Element element) {
        Element scope = element;
        while (scope != null && !(scope instanceof TypeElement || scope instanceof PackageElement)) {
            scope = scope.getEnclosingElement();
        }
        return scope instanceof TypeElement type ? type.getQualifiedName().toString() : scope + PACKAGE_INFO;
    }
}
