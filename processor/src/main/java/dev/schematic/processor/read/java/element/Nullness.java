package dev.schematic.processor.read.java.element;

import org.jspecify.annotations.Nullable;

/** What the source says about null in one place. Annotations are matched by simple name, whatever their library. */
public enum Nullness {
    NULLABLE,
    NON_NULL,
    /** Unannotated in a {@code @NullMarked} scope: not null, unless a related declaration says otherwise. */
    NON_NULL_BY_SCOPE,
    UNSPECIFIED;

    static Nullness of(Annotations annotations, boolean nullMarked) {
        Nullness found = nullMarked ? NON_NULL_BY_SCOPE : UNSPECIFIED;
        for (Annotation annotation : annotations.all()) {
            switch (annotation.simpleName()) {
                case "Nullable", "CheckForNull" -> {
                    return NULLABLE;
                }
                case "NotNull", "NonNull", "Nonnull", "NotBlank", "NotEmpty" -> {
                    if (holdsAlways(annotation)) {
                        found = NON_NULL;
                    }
                }
                default -> {}
            }
        }
        return found;
    }

    /** A constraint in a validation group, or JSR 305's {@code when}, holds only sometimes. */
    private static boolean holdsAlways(Annotation annotation) {
        return annotation.types("groups").isEmpty()
                && annotation.text("when", "ALWAYS").equals("ALWAYS");
    }

    /** Whether these annotations open a scope that is null-marked or unmarked; null where they do neither. */
    static @Nullable Boolean scopeOf(Annotations annotations) {
        for (Annotation annotation : annotations.all()) {
            String name = annotation.simpleName();
            if (name.equals("NullMarked") || name.equals("NullUnmarked")) {
                return name.equals("NullMarked");
            }
        }
        return null;
    }

    /** This, unless only the other was written out. */
    Nullness or(Nullness other) {
        return this == NULLABLE || this == NON_NULL || other == UNSPECIFIED ? this : other;
    }
}
