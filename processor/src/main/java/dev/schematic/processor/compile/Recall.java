package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Outline;
import dev.schematic.processor.read.java.reuse.Readings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Hands a partial compilation what the last run read, where it can tell what holds, and gathers it for the next. */
final class Recall {
    private final Project project;
    private @Nullable ReadingsFile recalled;
    private boolean keepsOutlines;

    Recall(Project project) {
        this.project = project;
    }

    /** All that is not being compiled must be as the last run saw it. */
    void from(Path stateFolder, boolean sameConfiguration) {
        ReadingsFile last = project.hasEarlierClassFiles() ? ReadingsFile.load(stateFolder) : null;
        Edit edit = last == null ? null : Edit.since(last, project, sameConfiguration);
        if (last == null || edit == null) {
            return;
        }
        recalled = last;
        keepsOutlines = edit.outlined().isEmpty();
        for (Map.Entry<String, Outline> outline : last.outlines().entrySet()) {
            if (!edit.outlined().contains(outline.getKey())) {
                project.classes().recall(outline.getKey(), outline.getValue());
            }
        }
        project.classes().readings().recall(last.readings(), edit.changed());
        project.classes().expectOutdatedSources();
    }

    /** Whether it is known that no class has come, gone or got another outline. */
    boolean keepsOutlines() {
        return keepsOutlines;
    }

    boolean tookPlace() {
        return recalled != null;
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
                recalled != null && keepsOutlines ? recalled.outlines() : outlines(),
                strangers(),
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

    private List<String> strangers() {
        Set<String> names = new TreeSet<>(project.classes().missed());
        for (JavaClass met : project.classes().met()) {
            if (!met.isPlatform() && !met.isOwn()) {
                names.add(met.name());
            }
        }
        names.addAll(recalled == null ? List.of() : recalled.strangers());
        return recalled != null && names.size() == recalled.strangers().size()
                ? recalled.strangers()
                : List.copyOf(names);
    }
}
