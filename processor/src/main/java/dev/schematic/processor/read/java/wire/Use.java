package dev.schematic.processor.read.java.wire;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import org.jspecify.annotations.Nullable;

/**
 * The place where a type is used, whose annotations can change how it is written.
 *
 * @param depth 0 for the value itself, 1 for what a container value holds, and so on
 * @param leaf what the user states that the value, or the innermost element, is
 */
public record Use(
        Site site,
        JsonAnnotations json,
        int depth,
        @Nullable Type leaf) {
    public static Use plain(Site site) {
        return of(site, JsonAnnotations.NONE);
    }

    static Use of(Site site, JsonAnnotations json) {
        return new Use(site, json, 0, null);
    }

    Use content() {
        return new Use(site, json, depth + 1, leaf);
    }

    /** The annotations that reach a value or the elements of one container, but no deeper. */
    JsonAnnotations shallow() {
        return depth <= 1 ? json : JsonAnnotations.NONE;
    }

    boolean hasNumericShape() {
        return json.shape().startsWith("NUMBER");
    }
}
