package dev.schematic.processor.read.java.reuse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one piece of reading, which holds for as long as its input and its classes stay as they are.
 *
 * @param classes those of the project whose members it looked at, and its {@link Searches}, in order of their names
 * @param requests what it asked for on the way, in order
 * @param reported whether it gave a message. It is then done in every run, so as to give that again.
 */
public record Reading(
        Key key, @Nullable Object input, Object result, List<String> classes, List<Object> requests, boolean reported) {
    /**
     * Names the work.
     *
     * @param kind such as the declaration of one variant in one direction
     * @param subject the name of a class or a package
     */
    public record Key(String kind, String subject) {
        // Written out, because the generated ones are slow in a cold JVM.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && kind.equals(key.kind) && subject.equals(key.subject);
        }

        @Override
        public int hashCode() {
            return 31 * kind.hashCode() + subject.hashCode();
        }
    }
}
