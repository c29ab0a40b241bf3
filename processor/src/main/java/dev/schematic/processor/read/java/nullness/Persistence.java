package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What JPA's annotations say of an attribute. */
public final class Persistence {
    private static final List<String> TO_MANY = List.of("OneToMany", "ManyToMany", "ElementCollection");

    private Persistence() {}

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
    static boolean isManaged(JavaClass type) {
        Annotations annotations = type.annotations();
        return has(annotations, "Entity") || has(annotations, "MappedSuperclass") || has(annotations, "Embeddable");
    }
}
