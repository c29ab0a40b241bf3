package dev.schematic.processor.render.types;

import dev.schematic.processor.model.Declaration;
import dev.schematic.processor.model.Doc;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Property;
import java.util.List;

/**
 * An object that is another of its unit without some properties, and perhaps with a few of its own.
 *
 * @param omitted the base's properties that the object lacks, or has in another form
 * @param added the object's properties that the base lacks, or has in another form
 */
public record Omission(Declaration.OfType base, List<Property> omitted, List<Property> added) {
    /** What a property takes when it is spelt out, where its name alone takes 1. */
    static final int SPELT_OUT = 4;

    /** The omitted properties whose place no added one takes. */
    public List<Property> dropped() {
        List<String> replaced = Lists.map(added, Property::name);
        return Lists.filter(omitted, property -> !replaced.contains(property.name()));
    }

    /** A variant that only names its base leaves their common description to that. Tools act on a deprecation. */
    public Doc docOf(Declaration variant) {
        Doc doc = variant.doc();
        boolean repeats = added.isEmpty()
                && !variant.id().isMain()
                && doc.text().equals(base.doc().text());
        return repeats ? new Doc("", doc.deprecation()) : doc;
    }

    int length() {
        return omitted.size() + SPELT_OUT * added.size();
    }
}
