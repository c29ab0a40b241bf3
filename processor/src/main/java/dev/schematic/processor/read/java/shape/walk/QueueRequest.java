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
    /** For a library's class it has the place of use, where messages about that class go. */
    record OfClass(String className, Origin.@Nullable InClass from) implements QueueRequest {}

    record OfVariant(
            OfClass whole, Variant variant, @Nullable TypeTag ownTag, DeclarationId id) implements QueueRequest {}

    record OfRead(DeclarationId id) implements QueueRequest {}

    record OneWay() implements QueueRequest {}

    record IsDeclared(String className, boolean answer) implements QueueRequest {}
}
