package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** A mutable bean that requires some members by a constraint has said that the others may be null, unless they start with a value. */
final class UnconstrainedMembers {
    private final Map<JavaClass, Boolean> requiring = new HashMap<>();

    Nullness about(UnmarkedProperty property) {
        JavaMember field = property.field();
        JavaClass bean = property.bean();
        if (field == null
                || field.is(Modifier.FINAL)
                || !requiring.computeIfAbsent(bean, UnconstrainedMembers::requiresAny)
                || ConstraintAnnotations.demandValue(property.annotations(), bean.classes())
                || !canBeSet(field, bean)) {
            return Nullness.UNSPECIFIED;
        }
        InitialValue initial = InitialValue.of(field);
        return initial.isKnown() && !initial.isPresent() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }

    private static boolean requiresAny(JavaClass bean) {
        for (JavaMember member : bean.allMembers()) {
            if (!member.annotations().isEmpty()
                    && ConstraintAnnotations.demandValue(member.annotations(), bean.classes())) {
                return true;
            }
        }
        return false;
    }

    /** A class that can be made empty has its fields filled afterwards, if only by Jackson. */
    private static boolean canBeSet(JavaMember field, JavaClass bean) {
        return !field.is(Modifier.PRIVATE)
                || bean.members(ElementKind.CONSTRUCTOR).stream().anyMatch(made -> made.parameterCount() == 0)
                || bean.allMembers().stream().anyMatch(UnconstrainedMembers::isSetter);
    }

    private static boolean isSetter(JavaMember member) {
        return member.parameterCount() == 1 && member.name().startsWith("set");
    }
}
