package dev.schematic.processor.read.java.element;

import dev.schematic.processor.read.java.reuse.Searches;
import dev.schematic.processor.read.java.reuse.Trail;
import dev.schematic.processor.read.java.reuse.Trails;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes which work looks at one class, and how far, so that the next compilation knows what an edit of it affects. */
final class ClassLooks {
    private final JavaClass javaClass;
    private final Trails trails;
    private final Set<String> bodies = new HashSet<>(0);
    private @Nullable Trail lastAtContents;
    private @Nullable Trail lastAtOutline;
    private @Nullable Trail lastAtHeader;
    private @Nullable String outlineName;
    private @Nullable String headerName;

    ClassLooks(JavaClass javaClass, Trails trails) {
        this.javaClass = javaClass;
        this.trails = trails;
    }

    /** The values of annotations are not part of the outline. */
    void atOutline() {
        if (!trails.current().equals(lastAtOutline)) {
            lastAtOutline = trails.current();
            if (javaClass.isOwn()) {
                outlineName = outlineName != null ? outlineName : Searches.outlineOf(javaClass.name());
                trails.lookAt(outlineName);
            }
        }
    }

    void atHeader() {
        if (!trails.current().equals(lastAtHeader)) {
            lastAtHeader = trails.current();
            if (javaClass.isOwn()) {
                headerName = headerName != null ? headerName : Searches.headerOf(javaClass.name());
                trails.lookAt(headerName);
            }
        }
    }

    void atContents() {
        if (!trails.current().equals(lastAtContents)) {
            lastAtContents = trails.current();
            if (javaClass.isOwn()) {
                trails.lookAt(javaClass.name());
            }
        }
    }

    void atBodyOf(String method) {
        atContents();
        bodies.add(method);
    }

    Reach reach(boolean membersRead) {
        return membersRead || !bodies.isEmpty() ? new Reach(true, bodies) : Reach.HEADER;
    }
}
