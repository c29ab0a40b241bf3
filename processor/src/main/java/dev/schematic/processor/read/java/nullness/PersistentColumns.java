package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A column or a to-one relation may be null unless it says otherwise. An id and a to-many relation are not. */
final class PersistentColumns {
    private static final int DEEPEST_EMBEDDING = 8;

    private PersistentColumns() {}

    static Nullness about(JavaClass bean, @Nullable JavaMember field, Annotations annotations) {
        if (field == null || !JpaAttributes.isManaged(field.owner()) || isTransient(field, annotations)) {
            return Nullness.UNSPECIFIED;
        }
        Annotation override = overrideOf(field.name(), bean.annotations());
        boolean required = override != null ? refusesNull(override) : isRequired(field, annotations, 0);
        boolean isKey = JpaAttributes.has(annotations, "Id", "EmbeddedId", "MapsId", "Version");
        return required || isKey ? Nullness.NON_NULL : Nullness.NULLABLE;
    }

    private static boolean isTransient(JavaMember field, Annotations annotations) {
        return field.is(Modifier.STATIC) || field.is(Modifier.TRANSIENT) || JpaAttributes.has(annotations, "Transient");
    }

    private static boolean isRequired(JavaMember field, Annotations annotations, int depth) {
        for (String name : List.of("Column", "JoinColumn", "Basic", "ManyToOne", "OneToOne")) {
            Annotation mapping = JpaAttributes.find(annotations, name);
            if (mapping != null && refusesNull(mapping)) {
                return true;
            }
        }
        Annotation joined = JpaAttributes.find(annotations, "JoinColumns");
        return JpaAttributes.isToMany(annotations)
                || (joined != null && joined.annotations("value").stream().allMatch(PersistentColumns::refusesNull))
                || embedsRequired(field, annotations, depth);
    }

    private static boolean refusesNull(Annotation mapping) {
        return !mapping.flag("nullable", true)
                || !mapping.flag("optional", true)
                || mapping.text("columnDefinition", "").toLowerCase(Locale.ROOT).contains("not null");
    }

    /** An embedded object is loaded as null where all its columns are. */
    private static boolean embedsRequired(JavaMember holder, Annotations annotations, int depth) {
        JavaClass type = holder.type().isClass() ? holder.type().javaClass() : null;
        if (depth > DEEPEST_EMBEDDING
                || type == null
                || type.isPlatform()
                || !JpaAttributes.has(type.annotations(), "Embeddable")) {
            return false;
        }
        for (JavaMember part : type.members(ElementKind.FIELD)) {
            Annotation override = overrideOf(part.name(), annotations);
            if (!isTransient(part, part.annotations())
                    && (override != null ? refusesNull(override) : isRequired(part, part.annotations(), depth + 1))) {
                return true;
            }
        }
        return false;
    }

    /** The column that an {@code @AttributeOverride} puts in the place of the attribute's own. */
    private static @Nullable Annotation overrideOf(String attribute, Annotations annotations) {
        Annotation one = JpaAttributes.find(annotations, "AttributeOverride");
        Annotation several = JpaAttributes.find(annotations, "AttributeOverrides");
        for (Annotation override :
                several != null ? several.annotations("value") : one != null ? List.of(one) : List.<Annotation>of()) {
            if (override.text("name", "").equals(attribute) && override.value("column") instanceof Annotation column) {
                return column;
            }
        }
        return null;
    }
}
