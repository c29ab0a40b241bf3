package dev.schematic.processor.read.java.shape.object;

import dev.schematic.processor.diagnostic.Tag;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.finding.Findings;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.jackson.AnnotationMembers;
import dev.schematic.processor.read.java.jackson.Bean;
import dev.schematic.processor.read.java.jackson.BeanProperty;
import dev.schematic.processor.read.java.jackson.JsonAnnotations;
import java.util.TreeMap;

/** Warns of each member of a Jackson annotation that is set, may change the JSON, and is not one that we read. */
record UnreadJacksonMembers(Findings findings) {
    void warn(Bean bean) {
        warn(bean.annotations(), Site.of(bean.javaClass()));
        for (BeanProperty property : bean.properties()) {
            if (!property.json().isEmpty()) {
                warn(property.json(), Site.of(property.place()));
            }
        }
    }

    private void warn(JsonAnnotations json, Site site) {
        for (Annotation annotation : new TreeMap<>(json.bySimpleName()).values()) {
            for (String member : annotation.members()) {
                String name = annotation.simpleName();
                if (AnnotationMembers.knows(name) && !AnnotationMembers.knows(name, member)) {
                    findings.warning(
                            Tag.UNMODELLED_ANNOTATION,
                            site,
                            "@" + name + "(" + member + ") on " + site.describe()
                                    + " may change the JSON, and the type does not follow it. Remove it, or state the type with @SchematicSource(mappings = ...).");
                }
            }
        }
    }
}
