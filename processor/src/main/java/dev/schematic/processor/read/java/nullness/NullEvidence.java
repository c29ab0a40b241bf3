package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;

/** Asks each source of evidence in turn. The first that tells decides. */
public final class NullEvidence {
    /** One thing in ordinary code that tells whether a property may be null. */
    private interface Evidence {
        /** {@link Nullness#UNSPECIFIED} where it does not tell. */
        Nullness about(UnmarkedProperty property);
    }

    private final List<Evidence> statements = List.of(NullEvidence::requiringConstraint, SwaggerStatements::about);
    private final List<Evidence> declarations = List.of(
            new EmbeddedKeys()::about,
            property -> PersistentColumns.about(property.bean(), property.field(), property.annotations()),
            NullEvidence::returnedNull,
            SwaggerStatements::aboutUnlisted,
            new UnconstrainedMembers()::about,
            NullEvidence::leftOutNull);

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

    /** A constraint of the default group that refuses null, where that takes more to see than its name: it is composed, or lists groups. */
    private static Nullness requiringConstraint(UnmarkedProperty property) {
        JavaClass bean = property.bean();
        boolean demanded = ConstraintAnnotations.alwaysDemandValue(property.annotations(), bean.classes());
        return demanded ? Nullness.NON_NULL : Nullness.UNSPECIFIED;
    }

    /** A getter whose code returns null. */
    private static Nullness returnedNull(UnmarkedProperty property) {
        FieldUse use = FieldUse.of(property.accessor());
        return use != null && use.makesNull() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }

    /** Nobody writes {@code @JsonInclude(NON_NULL)} on what is never null. */
    private static Nullness leftOutNull(UnmarkedProperty property) {
        return property.leavesOutNull() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }
}
