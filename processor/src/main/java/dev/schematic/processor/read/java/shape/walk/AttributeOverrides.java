package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.model.Property;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.jackson.BeanProperty;

/** What our own annotations say of a property's name and presence. It wins over all that we would work out. */
public final class AttributeOverrides {
    public static final String ATTRIBUTE = "dev.schematic.Attribute";
    public static final String REFERENCE = "dev.schematic.Reference";
    public static final String POLYMORPH = "dev.schematic.Polymorph";

    private AttributeOverrides() {}

    public static boolean isIgnored(BeanProperty property) {
        return property.annotations().findOrBlank(ATTRIBUTE).flag("ignore", false);
    }

    /** The name that the generated types have for it. */
    public static String nameOf(BeanProperty property) {
        String stated = property.annotations().findOrBlank(ATTRIBUTE).text("name", "");
        return stated.isEmpty() ? property.name() : stated;
    }

    public static JavaType withStatedNullness(BeanProperty property, JavaType type) {
        Boolean nullable = property.annotations().findOrBlank(ATTRIBUTE).flag("nullable");
        return nullable == null ? type : type.withNullness(nullable ? Nullness.NULLABLE : Nullness.NON_NULL);
    }

    public static Property override(Property entry, BeanProperty property) {
        Annotation attribute = property.annotations().find(ATTRIBUTE);
        if (attribute == null) {
            return entry;
        }
        Boolean nullable = attribute.flag("nullable");
        Boolean optional = attribute.flag("optional");
        Property stated = nullable == null ? entry : entry.withStatedNull(nullable);
        if (Boolean.FALSE.equals(optional) || Boolean.FALSE.equals(nullable)) {
            stated = stated.withHandling(stated.handling().asStated(Boolean.FALSE.equals(optional)));
        }
        return (optional == null ? stated : stated.withOptional(optional)).withName(nameOf(property));
    }
}
