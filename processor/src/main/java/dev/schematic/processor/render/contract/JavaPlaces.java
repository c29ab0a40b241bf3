package dev.schematic.processor.render.contract;

import dev.schematic.processor.model.Origin;
import org.jspecify.annotations.Nullable;

/** Names what an {@link Origin} points at, as the running application will know it. */
public interface JavaPlaces {
    /** Null for what was not written in Java. */
    @Nullable
    Place of(Origin origin);

    /**
     * A class, or one of its members.
     *
     * @param className the binary name
     * @param member a field's or a method's name; empty for the class itself
     * @param statesPresence whether the user has said in so many words whether it may be absent
     */
    record Place(String className, String member, boolean statesPresence) {}
}
