package dev.schematic.validation;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys and indexes that lead from the input to one of its values. */
public final class ValuePath {
    static final ValuePath ROOT = new ValuePath(null, "");

    private final @Nullable ValuePath parent;
    private final Object segment;
    private final int depth;
    private final int hash;

    private ValuePath(@Nullable ValuePath parent, Object segment) {
        this.parent = parent;
        this.segment = segment;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.hash = parent == null ? 1 : 31 * parent.hash + segment.hashCode();
    }

    /** From the outside in: a {@link String} for each key, and an {@link Integer} for each index. */
    public List<Object> segments() {
        Object[] segments = new Object[depth];
        for (ValuePath path = this; path.parent != null; path = path.parent) {
            segments[path.depth - 1] = path.segment;
        }
        return List.of(segments);
    }

    /** Whether this is the path of the input itself. */
    public boolean isRoot() {
        return depth == 0;
    }

    int depth() {
        return depth;
    }

    ValuePath child(Object keyOrIndex) {
        return new ValuePath(this, keyOrIndex);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValuePath path
                && hash == path.hash
                && segment.equals(path.segment)
                && Objects.equals(parent, path.parent);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Such as {@code servers[0].headers["Content Type"]}. The root's is empty. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Object part : segments()) {
            if (part instanceof String key && isPlain(key)) {
                text.append(text.isEmpty() ? "" : ".").append(key);
            } else {
                text.append('[').append(Wording.describe(part)).append(']');
            }
        }
        return text.toString();
    }

    private static boolean isPlain(String key) {
        return !key.isEmpty() && key.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-$".indexOf(c) >= 0);
    }
}
