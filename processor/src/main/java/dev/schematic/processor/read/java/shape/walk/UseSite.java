package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import org.jspecify.annotations.Nullable;

/**
 * The place where a type is used, whose annotations can change how it is written.
 *
 * @param depth 0 for the value itself, 1 for what a container value holds, and so on
 * @param root whether it is a whole document, which is written by the class that it has at run time
 * @param leaf what the user states that the value, or the innermost element, is
 */
public record UseSite(
        Site site,
        JsonAnnotations json,
        int depth,
        boolean root,
        @Nullable Type leaf) {
    public static UseSite plain(Site site) {
        return of(site, JsonAnnotations.NONE);
    }

    public static UseSite of(Site site, JsonAnnotations json) {
        return new UseSite(site, json, 0, false, null);
    }

    public static UseSite of(BeanProperty property) {
        return of(Site.of(property.place()), property.json());
    }

    public static UseSite root(Site site) {
        return new UseSite(site, JsonAnnotations.NONE, 0, true, null);
    }

    public UseSite withJson(JsonAnnotations json) {
        return new UseSite(site, json, depth, root, leaf);
    }

    public UseSite withLeaf(@Nullable Type leaf) {
        return new UseSite(site, json, depth, root, leaf);
    }

    public UseSite content() {
        return new UseSite(site, json, depth + 1, false, leaf);
    }

    /** The annotations that reach a value or the elements of one container, but no deeper. */
    public JsonAnnotations shallow() {
        return depth <= 1 ? json : JsonAnnotations.NONE;
    }

    public boolean hasNumericShape() {
        return json.shape().startsWith("NUMBER");
    }
}
