package dev.schematic.processor.read.java.code.value;

import dev.schematic.processor.read.java.code.program.CodePosition;
import org.jspecify.annotations.Nullable;

/**
 * Where an object comes from that no readable code has made. It decides what the object holds.
 *
 * @param kind {@link #UNKNOWN_KIND}, or one of a client's
 * @param maker what makes the object, for messages
 */
public record Provenance(
        Object kind, String maker, @Nullable CodePosition position) {
    public static final Object UNKNOWN_KIND = "unknown";

    /** The kind of what the JDK gives, such as the parts of a split string. */
    public static final Object NO_NULLS = "no nulls";

    /** The kind of what reflection fills. Any field may be null, but a list holds no null row. */
    public static final Object ROW = "row";

    public static final Provenance UNKNOWN = new Provenance(UNKNOWN_KIND, "code that cannot be read", null);

    boolean isSameKindAs(Object source) {
        return source instanceof Provenance other && other.kind.equals(kind);
    }

    public Provenance withKind(Object other) {
        return new Provenance(other, maker, position);
    }
}
