package dev.schematic.processor.read.java.reuse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one piece of reading, which holds for as long as its input and its classes stay as they are.
 *
 * @param classes those of the project whose members it looked at, its {@link Searches} and its {@link Facts}, in order of their names
 * @param requests what it asked for on the way, in order
 * @param reported whether it gave a message. It is then done in every run, so as to give that again.
 */
public record Reading(
        Key key, @Nullable Object input, Object result, List<String> classes, List<Object> requests, boolean reported) {
    boolean lookedAtAny(Set<String> names) {
        for (int i = 0; i < classes.size(); i++) {
            if (names.contains(classes.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** What becomes of a result. */
    public enum Use {
        /** It is part of the model. */
        PIECE,
        /** It only decides which pieces are wanted, or how the application is set up. */
        ANSWER,
        /** Pieces depend on it by its name. */
        FACT
    }

    /**
     * Names the work.
     *
     * @param kind such as the declaration of one variant in one direction
     * @param subject the name of a class or a package
     */
    public record Key(Use use, String kind, String subject) {}
}
