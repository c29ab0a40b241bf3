package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.CodePosition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A null that may be there, with the path by which it came. */
public final class NullValue {
    /** The kinds of null that the interpreter makes. A client may tell others apart. */
    public enum Kind {
        /** The code shows it. */
        SHOWN,
        /** Nothing shows it, and nothing rules it out. */
        NOT_RULED_OUT
    }

    private final Object kind;
    private final @Nullable CodePosition position;
    private final Supplier<String> step;
    private final @Nullable NullValue earlier;

    /** The step is a clause that says how the null arises. */
    public NullValue(Object kind, @Nullable CodePosition position, Supplier<String> step) {
        this(kind, position, step, null);
    }

    private NullValue(
            Object kind, @Nullable CodePosition position, Supplier<String> step, @Nullable NullValue earlier) {
        this.kind = kind;
        this.position = position;
        this.step = step;
        this.earlier = earlier;
    }

    public static NullValue shown(@Nullable CodePosition position, String step) {
        return new NullValue(Kind.SHOWN, position, () -> step);
    }

    public static NullValue notRuledOut(@Nullable CodePosition position, Supplier<String> step) {
        return new NullValue(Kind.NOT_RULED_OUT, position, step);
    }

    public Object kind() {
        return kind;
    }

    public boolean isShown() {
        return kind != Kind.NOT_RULED_OUT;
    }

    /** The same null, one step further on its way. */
    public NullValue then(@Nullable CodePosition at, Supplier<String> next) {
        return new NullValue(kind, at, next, this);
    }

    /** One line for each step, such as {@code Shop.java:12: null is written here}. */
    public List<String> path() {
        Deque<String> steps = new ArrayDeque<>();
        for (NullValue one = this; one != null; one = one.earlier) {
            steps.addFirst((one.position == null ? "" : one.position.describe() + ": ") + one.step.get());
        }
        return steps.stream().distinct().toList();
    }
}
