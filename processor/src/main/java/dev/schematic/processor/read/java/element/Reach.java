package dev.schematic.processor.read.java.element;

import java.util.HashSet;
import java.util.Set;

/**
 * How far a class was read. What lies beyond cannot have had a part in the output.
 *
 * @param members whether its members were looked at, and not only its annotations and supertypes
 * @param bodies the names of the methods whose code was read, and {@code <init>} for constructors; {@link #ANY} for all
 */
public record Reach(boolean members, Set<String> bodies) {
    public static final String ANY = "*";
    public static final Reach HEADER = new Reach(false, Set.of());
    public static final Reach ALL = new Reach(true, Set.of(ANY));

    public boolean includesBodyOf(String method) {
        return bodies.contains(ANY) || bodies.contains(method);
    }

    public boolean includes(Reach other) {
        return (members || !other.members) && (bodies.contains(ANY) || bodies.containsAll(other.bodies));
    }

    public Reach with(Reach other) {
        if (includes(other) || other.includes(this)) {
            return includes(other) ? this : other;
        }
        Set<String> both = new HashSet<>(bodies);
        both.addAll(other.bodies);
        return new Reach(true, both);
    }
}
