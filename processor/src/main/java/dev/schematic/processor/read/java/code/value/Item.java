package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.Located;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An element of an array, a collection, a stream or an optional, or an entry of a map.
 *
 * @param key null for an element
 * @param place where it was added, if that is known
 */
public record Item(
        @Nullable ValueSet key,
        ValueSet value,
        Presence presence,
        @Nullable Located place) {
    /** How often it is there. The later one includes the earlier. */
    public enum Presence {
        ONCE,
        OPTIONAL,
        REPEATED;

        public Presence or(Presence other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    public static Item once(ValueSet value) {
        return new Item(null, value, Presence.ONCE, null);
    }

    public static Item repeated(ValueSet value) {
        return new Item(null, value, Presence.REPEATED, null);
    }

    /** Whether it is there on every path, exactly once. */
    public boolean isCertain() {
        return presence == Presence.ONCE;
    }

    ValueSet keyOrNone() {
        return key == null ? ValueSet.NONE : key;
    }

    /** The key, if it is one constant; otherwise null. */
    public @Nullable Object constantKey() {
        Object only = keyOrNone().only();
        return ValueSet.isScalar(only) || only instanceof JavaMember || only instanceof JavaType ? only : null;
    }

    public Item atLeast(Presence other) {
        return new Item(key, value, presence.or(other), place);
    }

    /** What is left of it where a condition, which is open if null, takes it away. */
    public List<Item> unless(@Nullable Boolean gone) {
        return Boolean.TRUE.equals(gone) ? List.of() : List.of(gone == null ? atLeast(Presence.OPTIONAL) : this);
    }

    /** The same, which may also have this value. */
    public Item or(ValueSet other) {
        return withValue(value.or(other));
    }

    public Item withValue(ValueSet other) {
        return new Item(key, other, presence, place);
    }

    Item map(UnaryOperator<ValueSet> change) {
        return new Item(key == null ? null : change.apply(key), change.apply(value), presence, place);
    }
}
