package dev.schematic.processor.compile;

import dev.schematic.processor.read.java.Selection;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Outline;
import dev.schematic.processor.read.java.reuse.Searches;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** What a partial compilation changes of all that the last run looked at. */
final class Edit {

    private final Project project;
    private final ReadingsFile last;
    private final Set<String> changed = new HashSet<>();
    private final Set<String> outlined = new HashSet<>();

    private Edit(Project project, ReadingsFile last) {
        this.project = project;
        this.last = last;
    }

    /** Null where it can change anything. */
    static @Nullable Edit since(ReadingsFile last, Project project, boolean sameConfiguration) {
        Edit edit = new Edit(project, last);
        if (!sameConfiguration) {
            edit.changed.add(Searches.CONFIGURATION_FILES);
        }
        return edit.addAll() && Collections.disjoint(edit.changed, last.setUpClasses()) ? edit : null;
    }

    /** The names of classes and of {@link Searches}. */
    Set<String> changed() {
        return changed;
    }

    /** The classes that are new or gone, or have another outline. */
    Set<String> outlined() {
        return outlined;
    }

    private boolean addAll() {
        for (String name : project.namesBeingCompiled()) {
            // No reading tells which packages' annotations it depends on, nor which annotation types.
            JavaClass compiled = project.classes().find(name);
            Outline now = compiled == null ? null : compiled.outline();
            if (now == null || isAnnotation(now) || !add(name, now)) {
                return false;
            }
            changed.add(name);
        }
        for (String name : project.lostClasses()) {
            if (!last.outlines().containsKey(name) || !add(name, null)) {
                return false;
            }
        }
        return outlined.isEmpty() || addDescendants();
    }

    /** An outline has all its class's ancestors, so it changes with theirs. */
    private boolean addDescendants() {
        Set<String> ancestors = Set.copyOf(outlined);
        for (Map.Entry<String, Outline> before : last.outlines().entrySet()) {
            String name = before.getKey();
            if (!changed.contains(name)
                    && !Collections.disjoint(ancestors, before.getValue().ancestors())) {
                JavaClass descendant = project.classes().find(name);
                if (descendant == null || !add(name, descendant.outline())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether what it changes can be told. The outline is null for a class that is gone. */
    private boolean add(String name, @Nullable Outline now) {
        Outline before = last.outlines().get(name);
        if (before != null && before.equals(now)) {
            return true;
        }
        changed.add(name);
        outlined.add(name);
        changed.add(Searches.headerOf(name));
        if (before == null || now == null) {
            return !last.strangers().contains(name) && addSearches(name, before) && addSearches(name, now);
        } else if (before.isLike(now)) {
            return !now.written().contains(Selection.SOURCE);
        }
        // Type parameters go into the members of the classes that use it.
        return before.parameters().equals(now.parameters()) && addSearches(name, before) && addSearches(name, now);
    }

    private boolean addSearches(String name, @Nullable Outline outline) {
        if (outline == null) {
            return true;
        }
        changed.add(Searches.outlineOf(name));
        changed.add(Searches.classesOf(outline.packageName()));
        changed.add(Searches.subtypesOf(name));
        for (String ancestor : outline.ancestors()) {
            changed.add(Searches.subtypesOf(ancestor));
        }
        for (String annotation : outline.carried()) {
            changed.add(Searches.carriersOf(annotation));
        }
        // No reading tells which mappings it depends on.
        return !isAnnotation(outline) && !outline.written().contains(Selection.SOURCE);
    }

    private static boolean isAnnotation(Outline outline) {
        return outline.kind().equals(ElementKind.ANNOTATION_TYPE.name());
    }
}
