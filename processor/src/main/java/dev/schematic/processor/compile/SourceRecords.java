package dev.schematic.processor.compile;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.diagnostic.Diagnostic;
import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Reach;
import dev.schematic.processor.read.java.element.SourceDigest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Holds the project's source files against what the last run noted of them, and notes the same for the next. */
final class SourceRecords {
    private final Project project;
    private final Stamps sinceLast;
    private final Stamps sinceStart;
    private final boolean keepsLines;
    private final Map<String, List<JavaClass>> compiling;
    private final Map<String, Boolean> holding = new HashMap<>();

    /** @param keepsLines whether it matters on which line something is */
    SourceRecords(Project project, Stamps sinceLast, Stamps sinceStart, boolean keepsLines) {
        this.project = project;
        this.sinceLast = sinceLast;
        this.sinceStart = sinceStart;
        this.keepsLines = keepsLines;
        compiling = project.compilingBySource();
    }

    /** The records for the next run, if no edit is of anything that the last one read; otherwise null. */
    @Nullable
    SortedMap<String, LastRun.Source> ifUnchanged(SortedMap<String, LastRun.Source> last) {
        if (!last.keySet().containsAll(compiling.keySet())) {
            return null;
        }
        SortedMap<String, LastRun.Source> sources = new TreeMap<>(last);
        for (Map.Entry<String, List<JavaClass>> file : compiling.entrySet()) {
            LastRun.Source before = requireNonNull(sources.get(file.getKey()));
            if (before.digest().isEmpty() || !before.digest().equals(digestOf(file.getValue(), before.toReach()))) {
                return null;
            }
            sources.put(file.getKey(), new LastRun.Source(stampOf(file.getKey()), before.reach(), before.digest()));
        }
        return othersHold(last) ? sources : null;
    }

    /** Whether all files that are not being compiled are as the last run saw them. */
    boolean othersHold(Map<String, LastRun.Source> last) {
        for (String source : project.sourceNames()) {
            LastRun.Source before = last.get(source);
            if (!compiling.containsKey(source) && (before == null || !holds(source, before))) {
                return false;
            }
        }
        return true;
    }

    /**
     * The records of a run that has read all that it needs; null where a class has no known file.
     *
     * @param earlier those that may be kept
     */
    @Nullable
    SortedMap<String, LastRun.Source> afterReading(Map<String, LastRun.Source> earlier, Diagnostics diagnostics) {
        Map<String, Reach> reaches = new HashMap<>();
        for (JavaClass met : project.classes().met()) {
            String source = project.sourceNameOf(met);
            if (source != null) {
                reaches.merge(source, met.reach(), Reach::with);
            }
        }
        Set<String> warned = warnedOf(diagnostics);

        SortedMap<String, LastRun.Source> sources = new TreeMap<>();
        for (String source : project.sourceNames()) {
            if (source.isEmpty()) {
                return null;
            }
            sources.put(
                    source,
                    warned.contains(source)
                            ? unknown(source)
                            : recordOf(source, reaches.getOrDefault(source, Reach.HEADER), earlier.get(source)));
        }
        return sources;
    }

    private LastRun.Source recordOf(String source, Reach reach, LastRun.@Nullable Source before) {
        if (compiling.containsKey(source)) {
            return LastRun.Source.of(stampOf(source), reach, digestOf(compiling.get(source), reach));
        }
        return before != null
                        && holds(source, before)
                        && (!reach.members() || before.toReach().includes(reach))
                ? before
                : unknown(source);
    }

    /** Compiling it will count as a change. */
    private LastRun.Source unknown(String source) {
        return LastRun.Source.of(stampOf(source), Reach.HEADER, "");
    }

    private String stampOf(String source) {
        return sinceStart.of(project.resolve(source));
    }

    private boolean holds(String source, LastRun.Source before) {
        Boolean holds = holding.get(source);
        if (holds == null) {
            holds = sinceLast.holds(before.stamp(), project.resolve(source));
            holding.put(source, holds);
        }
        return holds;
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

    /** A package's own file has no class, and is always taken as changed. */
    private String digestOf(List<JavaClass> classes, Reach reach) {
        return classes.isEmpty() ? "" : SourceDigest.of(classes.get(0), reach, keepsLines);
    }
}
