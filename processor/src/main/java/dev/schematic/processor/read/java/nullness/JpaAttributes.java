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
    private static final List<String> TO_MANY = List.of("OneToMany", "ManyToMany", "ElementCollection");

    private JpaAttributes() {}

    /** One of JPA's own annotations, under its present or its earlier package. */
    public static @Nullable Annotation find(Annotations annotations, String simpleName) {
        for (Annotation annotation : annotations.all()) {
            if (annotation.simpleName().equals(simpleName) && isJpa(annotation.name())) {
                return annotation;
            }
        }
        return null;
    }

    private static boolean isJpa(String name) {
        return name.startsWith("jakarta.persistence.") || name.startsWith("javax.persistence.");
    }

    public static boolean has(Annotations annotations, String simpleName) {
        return find(annotations, simpleName) != null;
    }

    public static boolean isToMany(Annotations annotations) {
        for (String name : TO_MANY) {
            if (has(annotations, name)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the members that the class declares are stored. */
    public static boolean isManaged(JavaClass type) {
        Annotations annotations = type.annotations();
        return has(annotations, "Entity") || has(annotations, "MappedSuperclass") || has(annotations, "Embeddable");
    }

    /** Those of a field, and of its getter, since JPA takes either. */
    public static Annotations annotationsOf(JavaMember field) {
        JavaMember getter = getterOf(field);
        return getter == null ? field.annotations() : field.annotations().then(getter.annotations());
    }

    public static @Nullable JavaMember getterOf(JavaMember field) {
        return field.owner()
                .method(
                        "get" + Character.toUpperCase(field.name().charAt(0))
                                + field.name().substring(1),
                        0);
    }

    /** Spring Data's annotation counts too. */
    public static boolean isId(JavaMember field) {
        return annotationsOf(field).all().stream()
                .anyMatch(annotation -> annotation.simpleName().equals("Id")
                        || annotation.simpleName().equals("EmbeddedId"));
    }

    /** What its mapping says of a field in an object that has been loaded. */
    public static Nullness nullnessOf(JavaClass bean, JavaMember field) {
        UnmarkedProperty candidate =
                new UnmarkedProperty(bean, field.name(), field, field, annotationsOf(field), false);
        return isId(field)
                ? Nullness.NON_NULL
                : new EmbeddedKeys().about(candidate) == Nullness.NON_NULL
                        ? Nullness.NON_NULL
                        : new PersistentColumns().about(candidate);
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
