package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostics;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.CodeSource;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Spares a partial compilation what it can: the whole run, the reading of all that an edit cannot affect, or the later
 * stages. Reading gives the same for the same input, so it goes by what the last run looked at.
 */
final class EditLoop {
    private final Project project;
    private final LibraryFiles classPath;
    private final Recall recall;
    private final boolean keepsLines;
    private final String key;
    private final @Nullable Path stateFolder;
    private final Stamps sinceStart;
    private final SourceRecords sources;

    /** Null unless there is one whose options, libraries and outputs are still the same. */
    private final @Nullable LastRun last;

    private final boolean sameConfiguration;

    /** @param keepsLines whether the output has line numbers in it, as a contract does */
    EditLoop(
            ProcessingEnvironment environment,
            CompilerFolders folders,
            Project project,
            boolean keepsLines,
            FileTime start) {
        this.project = project;
        classPath = new LibraryFiles(folders);
        recall = new Recall(project);
        this.keepsLines = keepsLines;
        // Another compiler than javac does not tell whether the compilation passed.
        Path folder = project.classes().sources().trees() == null ? null : folders.rootOf(folders.stateLocation());
        stateFolder = folder;
        Stamps sinceLast = folder == null ? new Stamps(start) : LastRun.stampsIn(folder);
        sinceStart = new Stamps(start);
        sources = new SourceRecords(project, sinceLast, sinceStart, keepsLines);
        Path processor = processorJar();
        key = folder == null ? "" : keyOf(environment, folder) + " " + keepsLines + " " + sinceStart.of(processor);
        // A build of everything may follow a change that we cannot see, such as a new library.
        LastRun loaded = folder != null && project.isPartial() ? LastRun.load(folder) : null;
        last = folder != null
                        && loaded != null
                        && loaded.key().equals(key)
                        && !sinceLast.of(processor).equals(Stamps.NEWER)
                        && loaded.outer().areOtherwiseUnchanged(project.classes(), classPath, folder, sinceLast)
                ? loaded
                : null;
        sameConfiguration = folder != null && last != null && last.outer().haveSameConfiguration(folder, sinceLast);
    }

    /** The record for the next compilation, if this one changes nothing that was read; otherwise null. */
    @Nullable
    RunRecorder ifUnchanged() {
        SortedMap<String, LastRun.Source> same = last == null || !sameConfiguration || !project.hasSameClasses()
                ? null
                : sources.ifUnchanged(last.sources());
        return last == null || same == null ? null : recorderOf(last.outer(), same, null);
    }

    /** From here on, what is read is noted for the next compilation, and what the last one read is used where it holds. */
    void beginReading(Diagnostics diagnostics) {
        if (stateFolder != null) {
            project.classes().readings().begin(diagnostics);
            if (last != null && sources.othersHold(last.sources())) {
                recall.from(stateFolder, sameConfiguration);
            }
        }
    }

    /** The record for the next compilation, if what was read again has come out the same; otherwise null. */
    @Nullable
    RunRecorder ifReadAsBefore(Diagnostics diagnostics) {
        // A contract tells more of the classes than the model does.
        RunRecorder recorder = keepsLines || !recall.leavesOutput() ? null : record(false, diagnostics);
        if (recorder != null && last != null) {
            recorder.run().outer().outputs().putAll(last.outer().outputs());
        }
        return recorder;
    }

    /** The record of a run that has read all that it needs; null where the next cannot build on one. */
    @Nullable
    RunRecorder record(boolean laterStagesReported, Diagnostics diagnostics) {
        if (stateFolder == null) {
            return null;
        }
        Future<byte[]> readings = recall.forNextRun(laterStagesReported).startPacking();
        // The same text compiles to something else once a name in it finds another class, constant or annotation type.
        SortedMap<String, LastRun.Source> read =
                sources.afterReading(last != null && recall.keepsOutlines() ? last.sources() : Map.of(), diagnostics);
        OuterInputs outer = OuterInputs.of(project.classes(), classPath, stateFolder, sinceStart);
        if (outer != null && last != null && recall.tookPlace()) {
            outer.addInputsOf(last.outer());
        }
        return read == null || outer == null ? null : recorderOf(outer, read, readings);
    }

    private RunRecorder recorderOf(
            OuterInputs outer, SortedMap<String, LastRun.Source> read, @Nullable Future<byte[]> readings) {
        return new RunRecorder(
                new LastRun(key, outer, read),
                readings,
                outer.paths(classPath, requireNonNull(stateFolder)),
                sinceStart);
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
