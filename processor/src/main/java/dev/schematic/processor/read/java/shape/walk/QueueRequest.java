package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.DeclarationId;
import dev.schematic.processor.model.Origin;
import dev.schematic.processor.read.java.jackson.TypeTag;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of reading asked of the {@link DeclarationQueue}, with the answer. Where that piece is not done again, its
 * requests are made in its place, so that the queue fills in the order of a clean build.
 */
sealed interface QueueRequest {
    /** @param from the place of use of a library's class, where messages about it go; otherwise null */
    record OfClass(String className, Origin.@Nullable InClass from) implements QueueRequest {}

    record OfVariant(
            OfClass whole, Variant variant, @Nullable TypeTag ownTag, DeclarationId id) implements QueueRequest {}

    record OfRead(DeclarationId id) implements QueueRequest {}

    record OneWay() implements QueueRequest {}

    record IsDeclared(String className, boolean answer) implements QueueRequest {}
}
