package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.constraint.ConstraintAnnotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;

/** A mutable bean that requires some members by a constraint has said that the others may be null, unless they start with a value. */
final class UnconstrainedMembers implements Evidence {
    private final Map<JavaClass, Boolean> requiring = new HashMap<>();

    @Override
    public Nullness about(UnmarkedProperty property) {
        JavaMember field = property.field();
        if (field == null
                || field.is(Modifier.FINAL)
                || !requiring.computeIfAbsent(property.bean(), UnconstrainedMembers::requiresAny)
                || ConstraintAnnotations.demandValue(
                        property.annotations(), property.bean().classes())
                || !canBeSet(field, property.bean())) {
            return Nullness.UNSPECIFIED;
        }
        InitialValue initial = InitialValue.of(field);
        return initial.isKnown() && !initial.isPresent() ? Nullness.NULLABLE : Nullness.UNSPECIFIED;
    }

    private static boolean requiresAny(JavaClass bean) {
        for (JavaMember member : membersOf(bean)) {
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
                || bean.members(ElementKind.CONSTRUCTOR).stream()
                        .anyMatch(constructor -> constructor.parameterCount() == 0)
                || membersOf(bean).stream()
                        .anyMatch(member ->
                                member.parameterCount() == 1 && member.name().startsWith("set"));
    }

    private static List<JavaMember> membersOf(JavaClass bean) {
        List<JavaMember> members = new ArrayList<>(bean.isPlatform() ? List.of() : bean.members());
        for (JavaType ancestor : bean.ancestors().values()) {
            if (!ancestor.javaClass().isPlatform()) {
                members.addAll(ancestor.javaClass().members());
            }
        }
        return members;
    }
}
