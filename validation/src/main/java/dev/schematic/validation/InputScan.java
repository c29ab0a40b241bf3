package dev.schematic.validation;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks over the whole input before any schema does. Cyclic or very deep data is refused even where no schema would
 * descend into it, since it would overflow the stack of whoever prints or compares the result.
 */
final class InputScan {
    static final int MAX_DEPTH = 256;

    private static final int OPEN = -1;

    /** The levels in each map and list that we have met, so that a shared one is scanned once. */
    private final IdentityHashMap<Object, Integer> heights = new IdentityHashMap<>();

    private @Nullable Failure refusal;
    private long valueCount = 1;

    InputScan(@Nullable Object input) {
        if (input != null && Data.isContainer(input)) {
            height(input, ValuePath.ROOT);
        }
    }

    @Nullable
    Failure refusal() {
        return refusal;
    }

    long valueCount() {
        return valueCount;
    }

    private int height(Object container, ValuePath path) {
        Integer known = heights.putIfAbsent(container, OPEN);
        if (known != null && known == OPEN) {
            return refuse(container, path, "Contains itself.");
        }
        if (path.depth() + (known == null ? 1 : known) > MAX_DEPTH) {
            return refuse(container, path, "Is nested more than " + MAX_DEPTH + " levels deep.");
        }
        if (known != null) {
            return known;
        }
        int tallest = 0;
        if (container instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                tallest = Math.max(tallest, childHeight(entry.getValue(), path, Data.keyLabel(entry.getKey())));
            }
        } else {
            int index = 0;
            for (Object item : Data.items(container)) {
                tallest = Math.max(tallest, childHeight(item, path, index++));
            }
        }
        heights.put(container, tallest + 1);
        return tallest + 1;
    }

    private int childHeight(@Nullable Object child, ValuePath parent, Object segment) {
        valueCount++;
        return refusal == null && child != null && Data.isContainer(child) ? height(child, parent.child(segment)) : 0;
    }

    private int refuse(Object container, ValuePath path, String reason) {
        refusal = new Failure(path, Failure.Kind.LIMIT_EXCEEDED, container, reason);
        return 0;
    }
}
