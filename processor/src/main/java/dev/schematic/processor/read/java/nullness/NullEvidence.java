package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;

/** Asks each source of evidence in turn. The first that tells decides. */
public final class NullEvidence {
    private final List<Evidence> statements = List.of(new RequiringConstraints(), new SwaggerStatements());
    private final List<Evidence> declarations = List.of(
            new EmbeddedKeys(),
            new PersistentColumns(),
            new ReturnedNull(),
            new SwaggerRequiredList(),
            new UnconstrainedMembers(),
            new LeftOutNull());

    /** What the user has stated, which outweighs the code. */
    public Nullness statedOf(UnmarkedProperty property) {
        return firstOf(statements, property);
    }

    /** What the class itself shows, for one that no endpoint sends. */
    public Nullness declaredOf(UnmarkedProperty property) {
        return firstOf(declarations, property);
    }

    private static Nullness firstOf(List<Evidence> strongestFirst, UnmarkedProperty property) {
        for (Evidence evidence : strongestFirst) {
            Nullness found = evidence.about(property);
            if (found != Nullness.UNSPECIFIED) {
                return found;
            }
        }
        return Nullness.UNSPECIFIED;
    }
}
