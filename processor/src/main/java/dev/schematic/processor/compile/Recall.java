package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Outline;
import dev.schematic.processor.read.java.reuse.Reading;
import dev.schematic.processor.read.java.reuse.Readings;
import dev.schematic.processor.read.java.reuse.Searches;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Hands a partial compilation what the last run read, where it can tell what holds, and gathers it for the next. */
final class Recall {
    private static final String SPRING = "org.springframework.";

    private final Project project;
    private @Nullable ReadingsFile recalled;

    Recall(Project project) {
        this.project = project;
    }

    /** All that is not being compiled must be as the last run saw it. */
    void from(Path stateFolder) {
        ReadingsFile last = project.hasEarlierClassFiles() ? ReadingsFile.load(stateFolder) : null;
        Set<String> changed = last == null ? null : changedSince(last);
        if (last == null || changed == null || !Collections.disjoint(changed, last.setUpClasses())) {
            return;
        }
        recalled = last;
        for (Map.Entry<String, Outline> outline : last.outlines().entrySet()) {
            project.classes().recall(outline.getKey(), outline.getValue());
        }
        Readings readings = project.classes().readings();
        readings.recall(last.readings(), changed);
        for (Reading.Key outdated : readings.outdated()) {
            project.classes().sources().expect(outdated.subject());
        }
    }

    boolean tookPlace() {
        return recalled != null;
    }

    /**
     * The classes and the searches that the edit can change. Null where it can change anything: no reading tells which
     * outlines it depends on, nor which packages' annotations or which annotation types.
     */
    private @Nullable Set<String> changedSince(ReadingsFile last) {
        Set<String> changed = new HashSet<>();
        for (String name : project.namesBeingCompiled()) {
            JavaClass compiled = project.classes().find(name);
            if (compiled == null || compiled.kind() == ElementKind.ANNOTATION_TYPE) {
                return null;
            }
            Outline now = compiled.outline();
            Outline before = last.outlines().get(name);
            if (before != null
                    ? !now.equals(before)
                    : concernsSetUp(now) || last.missed().contains(name)) {
                return null;
            }
            changed.add(name);
            if (before == null) {
                changed.add(Searches.classesOf(now.packageName()));
                now.ancestors().forEach(ancestor -> changed.add(Searches.subtypesOf(ancestor)));
            }
        }
        return changed;
    }

    /** Beans, advices and configuration are found by Spring's annotations and types, and mappings by ours. */
    private static boolean concernsSetUp(Outline added) {
        return added.written().contains(Selection.SOURCE)
                || Stream.concat(added.carried().stream(), added.ancestors().stream())
                        .anyMatch(name -> name.startsWith(SPRING));
    }

    /** Whether all has been read as the last run read it, so that the later stages would write the same and say nothing. */
    boolean leavesOutput() {
        return recalled != null
                && !recalled.laterStagesReported()
                && project.classes().readings().areAsBefore();
    }

    ReadingsFile forNextRun(boolean laterStagesReported) {
        Readings readings = project.classes().readings();
        return new ReadingsFile(
                recalled != null && project.hasSameClasses() ? recalled.outlines() : outlines(),
                missed(),
                readings.setUpClasses(),
                laterStagesReported,
                readings.all(),
                recalled != null ? recalled.source() : null);
    }

    private Map<String, Outline> outlines() {
        Map<String, Outline> outlines = new LinkedHashMap<>();
        for (JavaClass javaClass : project.allClasses()) {
            outlines.put(javaClass.name(), javaClass.outline());
        }
        return outlines;
    }

    private List<String> missed() {
        Set<String> missed = new TreeSet<>(project.classes().missed());
        missed.addAll(recalled == null ? List.of() : recalled.missed());
        return recalled != null && missed.size() == recalled.missed().size() ? recalled.missed() : List.copyOf(missed);
    }
}
