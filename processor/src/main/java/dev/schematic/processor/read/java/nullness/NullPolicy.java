package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.settings.Settings;
import javax.lang.model.type.TypeKind;

/** Whether a reference can be null, given what its type says and what the user asks us to assume. */
public record NullPolicy(Settings settings) {
    /** Whether the reference can be null. For a type variable, the argument answers that. */
    public boolean isNullable(JavaType type) {
        boolean assumed = type.nullness() == Nullness.UNSPECIFIED
                && type.kind() != TypeKind.TYPEVAR
                && settings.nullableByDefault();
        return !type.kind().isPrimitive() && (type.nullness() == Nullness.NULLABLE || assumed);
    }
}
