package dev.schematic.processor.read.java.element;

import dev.schematic.processor.read.java.reuse.Searches;
import dev.schematic.processor.read.java.reuse.Trail;
import dev.schematic.processor.read.java.reuse.Trails;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Notes which work looks at one class, and how far, so that the next compilation knows what an edit of it affects. */
final class ClassLooks {
    private final JavaClass javaClass;
    private final Trails trails;
    private final Set<String> bodies = new HashSet<>(0);
    private final Look outline = new Look(Searches::outlineOf);
    private final Look header = new Look(Searches::headerOf);
    private final Look contents = new Look(name -> name);

    /** One depth of looking, which a trail gets only once in a row. */
    private final class Look {
        private final UnaryOperator<String> naming;
        private @Nullable Trail last;
        private @Nullable String name;

        Look(UnaryOperator<String> naming) {
            this.naming = naming;
        }

        void note() {
            if (!trails.current().equals(last)) {
                last = trails.current();
                if (javaClass.isOwn()) {
                    name = name != null ? name : naming.apply(javaClass.name());
                    trails.lookAt(name);
                }
            }
        }
    }

    ClassLooks(JavaClass javaClass, Trails trails) {
        this.javaClass = javaClass;
        this.trails = trails;
    }

    /** The values of annotations are not part of the outline. */
    void atOutline() {
        outline.note();
    }

    void atHeader() {
        header.note();
    }

    void atContents() {
        contents.note();
    }

    void atBodyOf(String method) {
        atContents();
        bodies.add(method);
    }

    Reach reach(boolean membersRead) {
        return membersRead || !bodies.isEmpty() ? new Reach(true, bodies) : Reach.HEADER;
    }
}
