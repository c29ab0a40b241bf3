package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import dev.schematic.processor.read.java.settings.Settings;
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
        return of(property.site(), property.json());
    }

    public static UseSite root(Site site) {
        return new UseSite(site, JsonAnnotations.NONE, 0, true, null);
    }

    /** The same place, for a value that none of its annotations reach. */
    public UseSite bare() {
        return plain(site);
    }

    public Origin origin() {
        return site.origin();
    }

    /** Where a message about a class goes: on the class if it is the user's, and otherwise here. */
    public Site siteFor(JavaClass javaClass) {
        return javaClass.isOwn() ? Site.of(javaClass) : site;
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

    /** For a date or a time. The default holds where its shape does not tell. */
    public boolean asksForTimestamp(boolean byDefault) {
        String shape = json.shape();
        return hasNumericShape() || shape.equals("ARRAY") || (byDefault && !shape.equals("STRING"));
    }

    /** Whether {@code @JsonFormat} or the mapper switches the feature on. */
    public boolean enables(JacksonFeature feature, Settings settings) {
        return json.texts("JsonFormat", "with").contains(feature.name()) || settings.isOn(feature);
    }
}
