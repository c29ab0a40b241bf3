package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;

/** Asks each source of evidence in turn. The first that tells decides. */
public final class NullEvidence {
    private final List<Evidence> strongestFirst = List.of(
            new RequiringConstraints(),
            new SwaggerStatements(),
            new EmbeddedKeys(),
            new PersistentColumns(),
            new ReturnedNull(),
            new SwaggerRequiredList(),
            new UnconstrainedMembers(),
            new LeftOutNull());

    public Nullness about(Candidate property) {
        for (Evidence evidence : strongestFirst) {
            Nullness found = evidence.about(property);
            if (found != Nullness.UNSPECIFIED) {
                return found;
            }
        }
        return Nullness.UNSPECIFIED;
    }
}
