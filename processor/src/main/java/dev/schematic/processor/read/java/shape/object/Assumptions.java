package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Diagnostics;
import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Counts the properties that are taken as not null, because nothing in the code tells. */
public final class Assumptions {
    private final Set<JavaMember> properties = Collections.newSetFromMap(new IdentityHashMap<>());

    void note(BeanProperty property) {
        properties.add(property.accessor());
    }

    /** Says so once, in a note: teams build with warnings as errors. */
    public void report(Diagnostics diagnostics) {
        if (!properties.isEmpty()) {
            diagnostics.note(
                    Tag.ASSUMED_NOT_NULL,
                    Origin.Run.INSTANCE,
                    (properties.size() == 1 ? "1 property is" : properties.size() + " properties are")
                            + " taken as not null, because nothing in the code says. To state it, mark those that may be null with @Nullable, mark their package @NullMarked, or set -Aschematic.nullable=true.");
        }
    }
}
