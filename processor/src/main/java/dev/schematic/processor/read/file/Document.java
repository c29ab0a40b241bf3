package dev.schematic.processor.read.file;

import dev.schematic.processor.model.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data of one file, whatever its format, and where each part of it was written.
 *
 * <p>A path is a list of steps from the root: a {@code String} for a key and an {@code Integer} for an index. Where
 * a path leads to nothing, the nearest parent answers for it.
 */
public final class Document {
    private final Node root;

    Document(Node root) {
        this.root = root;
    }

    /**
     * Plain {@code Map<String, Object>}, {@code List}, {@code String}, {@code Number}, {@code Boolean} and null, not to
     * be changed. Keys are in JavaScript's order: whole numbers ascending, then the rest as written.
     */
    public @Nullable Object data() {
        return root.data();
    }

    /** Where the value at this path starts. */
    public Origin originOf(List<?> path) {
        return locate(path, false);
    }

    /** Where the last key of this path was written. An item of a list stands for its own key. */
    public Origin originOfKey(List<?> path) {
        return locate(path, true);
    }

    private Origin locate(List<?> path, boolean wantKey) {
        Node node = root;
        Origin key = root.origin();
        for (Object step : path) {
            Node.Child child = node.child(step);
            if (child == null) {
                return node.origin();
            }
            node = child.value();
            key = child.key();
        }
        return wantKey ? key : node.origin();
    }
}
