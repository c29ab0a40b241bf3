package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What JPA's annotations say of an attribute. */
public final class JpaAttributes {

    private JpaAttributes() {}

    /** The first of these annotations of JPA's that is there, under its present or its earlier package. */
    public static @Nullable Annotation find(Annotations annotations, String... simpleNames) {
        for (String simpleName : simpleNames) {
            for (Annotation annotation : annotations.all()) {
                if (annotation.simpleName().equals(simpleName) && isJpa(annotation.name())) {
                    return annotation;
                }
            }
        }
        return null;
    }

    private static boolean isJpa(String name) {
        return name.startsWith("jakarta.persistence.") || name.startsWith("javax.persistence.");
    }

    /** Whether any of them is there. */
    public static boolean has(Annotations annotations, String... simpleNames) {
        return find(annotations, simpleNames) != null;
    }

    public static @Nullable Annotation toMany(Annotations annotations) {
        return find(annotations, "OneToMany", "ManyToMany", "ElementCollection");
    }

    public static boolean isToMany(Annotations annotations) {
        return toMany(annotations) != null;
    }

    /** Whether the members that the class declares are stored. */
    public static boolean isManaged(JavaClass type) {
        return has(type.annotations(), "Entity", "MappedSuperclass", "Embeddable");
    }

    /** Those of a field, and of its getter, since JPA takes either. */
    public static Annotations annotationsOf(JavaMember field) {
        JavaMember getter = getterOf(field);
        return getter == null ? field.annotations() : field.annotations().then(getter.annotations());
    }

    public static @Nullable JavaMember getterOf(JavaMember field) {
        String name = field.name();
        return field.owner().method("get" + Character.toUpperCase(name.charAt(0)) + name.substring(1), 0);
    }

    /** Spring Data's annotation counts too. */
    public static boolean isId(JavaMember field) {
        return annotationsOf(field).all().stream()
                .anyMatch(annotation -> annotation.simpleName().equals("Id")
                        || annotation.simpleName().equals("EmbeddedId"));
    }

    /** What its mapping says of a field in an object that has been loaded. */
    public static Nullness nullnessOf(JavaClass bean, JavaMember field) {
        boolean isKey = isId(field) || new EmbeddedKeys().isKey(bean);
        return isKey ? Nullness.NON_NULL : PersistentColumns.about(bean, field, annotationsOf(field));
    }

    /** Whether storing an entity fails if the field is null: by its column, or by a constraint that JPA checks. */
    public static boolean refusesNull(JavaClass bean, JavaMember field) {
        Annotations annotations = annotationsOf(field);
        return isManaged(field.owner())
                && (ConstraintAnnotations.alwaysDemandValue(annotations, bean.classes())
                        || (nullnessOf(bean, field) == Nullness.NON_NULL
                                && !isToMany(annotations)
                                && !GeneratedValues.is(bean, field, annotations)));
    }

    /** Whether what the field holds is stored with its entity. */
    public static boolean cascades(JavaMember field) {
        return annotationsOf(field).all().stream()
                .anyMatch(annotation -> isJpa(annotation.name())
                        && !Collections.disjoint(annotation.texts("cascade"), List.of("ALL", "PERSIST")));
    }
}
