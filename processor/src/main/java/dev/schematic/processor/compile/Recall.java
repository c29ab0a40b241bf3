package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Outline;
import dev.schematic.processor.read.java.reuse.Reading;
import dev.schematic.processor.read.java.reuse.Readings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Hands a partial compilation what the last run read, where the edit is of members alone, and gathers it for the next. */
final class Recall {
    private final Project project;
    private @Nullable ReadingsFile recalled;

    Recall(Project project) {
        this.project = project;
    }

    /** All that is not being compiled must be as the last run saw it. */
    void from(Path stateFolder) {
        ReadingsFile last = project.hasEarlierClassFiles() ? ReadingsFile.load(stateFolder) : null;
        Set<String> compiling = project.namesBeingCompiled();
        if (last == null || !Collections.disjoint(compiling, last.setUpClasses()) || !keepOutlines(compiling, last)) {
            return;
        }
        recalled = last;
        for (Map.Entry<String, Outline> outline : last.outlines().entrySet()) {
            project.classes().recall(outline.getKey(), outline.getValue());
        }
        Readings readings = project.classes().readings();
        readings.recall(last.readings(), compiling);
        for (Reading.Key outdated : readings.outdated()) {
            project.classes().sources().expect(outdated.subject());
        }
    }

    boolean tookPlace() {
        return recalled != null;
    }

    /** No reading tells which outlines it depends on, nor which packages' annotations or which annotation types. */
    private boolean keepOutlines(Set<String> names, ReadingsFile last) {
        for (String name : names) {
            Outline before = last.outlines().get(name);
            JavaClass now = before == null ? null : project.classes().find(name);
            if (now == null
                    || now.kind() == ElementKind.ANNOTATION_TYPE
                    || !now.outline().equals(before)) {
                return false;
            }
        }
        return true;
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
                recalled != null ? recalled.outlines() : outlines(),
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
}
