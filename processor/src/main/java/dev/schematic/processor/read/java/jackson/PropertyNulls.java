package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.nullness.Candidate;
import dev.schematic.processor.read.java.nullness.NullEvidence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A property's type, with all that the code shows of whether it may be null. */
public final class PropertyNulls {
    private static final List<String> LEAVING_OUT_NULL = List.of("NON_NULL", "NON_ABSENT");

    private final ContainerKinds kinds;
    private final NullEvidence evidence = new NullEvidence();
    private final Map<JavaClass, Boolean> marking = new HashMap<>();

    public PropertyNulls(ContainerKinds kinds) {
        this.kinds = kinds;
    }

    public JavaType typeIn(JavaType owner, Bean bean, BeanProperty property) {
        JavaType type = property.typeIn(owner);
        // For a type variable, what counts is what the class says of it, and not what an argument does.
        JavaType declared = owner.arguments().isEmpty()
                ? type
                : property.typeIn(bean.javaClass().asType());
        if (type.kind().isPrimitive()
                || kinds.isReference(type)
                || type.nullness() == Nullness.NULLABLE
                || isStated(declared)) {
            return type;
        }
        Nullness found = evidence.about(new Candidate(
                bean.javaClass(),
                property.name(),
                property.accessor(),
                property.passesOnField() ? property.backing() : null,
                BeanProperty.annotationsOf(property.withBacking()),
                leavesOutNull(bean, property)));
        return found == Nullness.UNSPECIFIED ? type : type.withNullness(found);
    }

    private static boolean isStated(JavaType type) {
        return type.nullness() != Nullness.UNSPECIFIED;
    }

    /** A class that marks some members as nullable has said which ones its annotation is for. */
    private boolean leavesOutNull(Bean bean, BeanProperty property) {
        return LEAVING_OUT_NULL.contains(property.json().inclusion())
                || (bean.annotations().inclusion().equals("NON_NULL")
                        && !marking.computeIfAbsent(bean.javaClass(), type -> marksAny(bean)));
    }

    private static boolean marksAny(Bean bean) {
        for (BeanProperty property : bean.properties()) {
            Annotation attribute = property.annotations().find("dev.schematic.Attribute");
            if (property.typeIn(bean.javaClass().asType()).nullness() == Nullness.NULLABLE
                    || (attribute != null && attribute.flag("nullable", false))) {
                return true;
            }
        }
        return false;
    }
}
