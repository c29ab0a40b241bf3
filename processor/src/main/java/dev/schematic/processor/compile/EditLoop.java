package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Reach;
import dev.schematic.processor.read.java.element.SourceDigest;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Spares a partial compilation the whole run, where it cannot change the output. Reading gives the same for the same
 * input, so that holds if all that the last run looked at is as it was.
 */
final class EditLoop {
    private final Project project;
    private final CompilerFolders folders;
    private final Recall recall;
    private final boolean keepsLines;
    private final String key;
    private final @Nullable Path stateFolder;
    private final Stamps sinceLast;
    private final Stamps sinceStart;
    private final Map<String, List<JavaClass>> compiling;
    private final Map<String, Boolean> holding = new HashMap<>();

    /** Null unless there is one whose other inputs and whose list of classes are still the same. */
    private final @Nullable LastRun last;

    /** @param keepsLines whether the output has line numbers in it, as a contract does */
    EditLoop(
            ProcessingEnvironment environment,
            CompilerFolders folders,
            Project project,
            boolean keepsLines,
            FileTime start) {
        this.project = project;
        this.folders = folders;
        recall = new Recall(project);
        this.keepsLines = keepsLines;
        Path folder = folders.rootOf(folders.stateLocation());
        stateFolder = folder;
        sinceLast = folder == null ? new Stamps(start) : LastRun.stampsIn(folder);
        sinceStart = new Stamps(start);
        compiling = project.compilingBySource();
        Path processor = processorJar();
        key = folder == null ? "" : keyOf(environment, folder) + " " + keepsLines + " " + sinceStart.of(processor);
        // A build of everything may follow a change that we cannot see, such as a new library.
        LastRun loaded =
                folder != null && project.isPartial() && project.hasSameClasses() ? LastRun.load(folder) : null;
        last = folder != null
                        && loaded != null
                        && loaded.key().equals(key)
                        && !sinceLast.of(processor).equals(Stamps.NEWER)
                        && loaded.outer().areUnchanged(project.classes(), folders, folder, sinceLast)
                ? loaded
                : null;
    }

    /** The record for the next compilation, if this one changes nothing; otherwise null. */
    @Nullable
    RunRecorder ifUnchanged() {
        if (last == null || stateFolder == null || !last.sources().keySet().containsAll(compiling.keySet())) {
            return null;
        }
        SortedMap<String, LastRun.Source> sources = new TreeMap<>(last.sources());
        for (Map.Entry<String, List<JavaClass>> file : compiling.entrySet()) {
            LastRun.Source before = requireNonNull(sources.get(file.getKey()));
            if (before.digest().isEmpty() || !before.digest().equals(digestOf(file.getValue(), before.toReach()))) {
                return null;
            }
            sources.put(
                    file.getKey(),
                    new LastRun.Source(sinceStart.of(project.resolve(file.getKey())), before.reach(), before.digest()));
        }
        return otherSourcesHold(last) ? recorderOf(last.outer(), sources, null, stateFolder) : null;
    }

    /** From here on, what is read is noted for the next compilation, and what the last one read is used where it holds. */
    void beginReading(Diagnostics diagnostics) {
        if (stateFolder != null) {
            project.classes().readings().begin(diagnostics);
            if (last != null && otherSourcesHold(last)) {
                recall.from(stateFolder);
            }
        }
    }

    /** Null where there is no place for them. */
    @Nullable
    Future<byte[]> packReadings() {
        return stateFolder == null ? null : recall.forNextRun().startPacking();
    }

    private boolean otherSourcesHold(LastRun run) {
        for (Map.Entry<String, LastRun.Source> file : run.sources().entrySet()) {
            if (!compiling.containsKey(file.getKey()) && !holds(file.getKey(), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(String source, LastRun.Source before) {
        Boolean holds = holding.get(source);
        if (holds == null) {
            holds = sinceLast.holds(before.stamp(), project.resolve(source));
            holding.put(source, holds);
        }
        return holds;
    }

    /** The record of a run that has read all that it needs; null where the next cannot build on one. */
    @Nullable
    RunRecorder record(Future<byte[]> readings, Diagnostics diagnostics) {
        if (stateFolder == null) {
            return null;
        }
        Map<String, Reach> reaches = new HashMap<>();
        for (JavaClass met : project.classes().met()) {
            String source = project.sourceNameOf(met.element());
            if (source != null) {
                reaches.merge(source, met.reach(), Reach::with);
            }
        }
        Set<String> warned = warnedOf(diagnostics);
        Map<String, LastRun.Source> earlier = last == null || changesConstants() ? Map.of() : last.sources();
        SortedMap<String, LastRun.Source> sources = new TreeMap<>();
        for (String source : project.sourceNames()) {
            if (source.isEmpty()) {
                return null;
            }
            Reach reach = reaches.getOrDefault(source, Reach.HEADER);
            String stamp = sinceStart.of(project.resolve(source));
            LastRun.Source before = earlier.get(source);
            if (warned.contains(source)) {
                sources.put(source, LastRun.Source.of(stamp, Reach.HEADER, ""));
            } else if (compiling.containsKey(source)) {
                sources.put(source, LastRun.Source.of(stamp, reach, digestOf(compiling.get(source), reach)));
            } else {
                boolean holds = before != null
                        && holds(source, before)
                        && before.toReach().includes(reach);
                sources.put(source, before != null && holds ? before : LastRun.Source.of(stamp, Reach.HEADER, ""));
            }
        }
        OuterInputs outer = OuterInputs.of(project.classes(), folders, stateFolder, sinceStart);
        if (outer != null && last != null && recall.tookPlace()) {
            outer.addInputsOf(last.outer());
        }
        return outer == null ? null : recorderOf(outer, sources, readings, stateFolder);
    }

    private RunRecorder recorderOf(
            OuterInputs outer,
            SortedMap<String, LastRun.Source> sources,
            @Nullable Future<byte[]> readings,
            Path folder) {
        return new RunRecorder(new LastRun(key, outer, sources), readings, outer.paths(folders, folder), sinceStart);
    }

    /** A warning is given whenever its file is compiled. */
    private Set<String> warnedOf(Diagnostics diagnostics) {
        Set<String> sources = new HashSet<>();
        for (Diagnostic diagnostic : diagnostics.all()) {
            Element element = project.classes().elementAt(diagnostic.origin());
            String source = element == null ? null : project.sourceNameOf(element);
            if (source != null) {
                sources.add(source);
            }
        }
        return sources;
    }

    /** A file that uses a constant compiles to something else when that changes, though its own text does not. */
    private boolean changesConstants() {
        for (List<JavaClass> classes : compiling.values()) {
            for (JavaClass javaClass : classes) {
                for (Element member : javaClass.enclosed()) {
                    if (member instanceof VariableElement field
                            && !field.getModifiers().contains(Modifier.PRIVATE)
                            && field.getConstantValue() != null) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A package's own file has no class, and is always taken as changed. */
    private String digestOf(List<JavaClass> classes, Reach reach) {
        return classes.isEmpty() ? "" : SourceDigest.of(classes.get(0), reach, keepsLines);
    }

    private static String keyOf(ProcessingEnvironment environment, Path stateFolder) {
        StringBuilder key = new StringBuilder();
        for (Map.Entry<String, String> option : new TreeMap<>(environment.getOptions()).entrySet()) {
            if (option.getKey().startsWith(Compilation.OPTION_PREFIX)) {
                boolean isFolder = option.getKey().endsWith("Dir") && option.getValue() != null;
                key.append(option.getKey())
                        .append('=')
                        .append(
                                isFolder
                                        ? CompilerFolders.relative(Path.of(option.getValue()), stateFolder)
                                        : option.getValue())
                        .append(' ');
            }
        }
        return key.toString().replace('\n', ' ');
    }

    private static @Nullable Path processorJar() {
        CodeSource code = EditLoop.class.getProtectionDomain().getCodeSource();
        try {
            return code == null ? null : Path.of(code.getLocation().toURI());
        } catch (java.net.URISyntaxException | RuntimeException noFile) {
            return null;
        }
    }
}
