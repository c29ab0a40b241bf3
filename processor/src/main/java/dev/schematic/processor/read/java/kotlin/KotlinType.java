package dev.schematic.processor.read.java.kotlin;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one use of a type says about null.
 *
 * @param nullable null where it does not say: for a platform type, a star, and a type variable that its argument decides
 */
public record KotlinType(@Nullable Boolean nullable, List<KotlinType> arguments) {
    static final KotlinType SILENT = new KotlinType(null, List.of());
}
