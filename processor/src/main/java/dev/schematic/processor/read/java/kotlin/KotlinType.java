package dev.schematic.processor.read.java.kotlin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one use of a type says about null.
 *
 * @param nullable null where it does not say: for a platform type, a star, and a type variable that its argument decides
 * @param className canonical; empty for a type variable
 */
public record KotlinType(@Nullable Boolean nullable, String className, List<KotlinType> arguments) {
    static final KotlinType SILENT = new KotlinType(null, "", List.of());
}
