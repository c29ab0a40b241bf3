package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Reachable;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Validation groups, by the names that the model has for them. */
public final class Groups {
    private static final List<String> DEFAULTS =
            List.of("jakarta.validation.groups.Default", "javax.validation.groups.Default");

    private Groups() {}

    /** All that validating in these groups checks: themselves, those that they extend, and the steps of a sequence. */
    public static Set<String> checkedBy(List<JavaClass> groups) {
        Set<String> names = new HashSet<>();
        Reachable.from(groups, Groups::impliedBy).forEach(group -> names.add(nameOf(group)));
        return names;
    }

    private static List<JavaClass> impliedBy(JavaClass group) {
        return Lists.concat(sequenceOn(group), group.supertypes());
    }

    /** Whether the interface is plainly a group, and no type of data. */
    public static boolean isGroup(JavaClass type) {
        return DEFAULTS.stream().anyMatch(type::isSubtypeOf)
                || !sequenceOn(type).isEmpty();
    }

    /**
     * The groups of a constraint.
     *
     * @param declaring the class that it is written in, which is a group of its default constraints
     * @param bean the class being validated, whose {@code @GroupSequence} redefines the default group
     */
    static Set<String> of(ConstraintUse constraint, JavaClass declaring, JavaClass bean) {
        Set<String> names = new HashSet<>();
        constraint.classes("groups").forEach(group -> names.add(nameOf(group)));
        if (constraint.list("groups").isEmpty() || names.contains(Constraint.DEFAULT_GROUP)) {
            names.add(Constraint.DEFAULT_GROUP);
            names.add(declaring.name());
        } else if (!Collections.disjoint(names, checkedBy(sequenceOn(bean)))) {
            names.add(Constraint.DEFAULT_GROUP);
        }
        return names;
    }

    /** Whether any of the bean's schemas has the constraints of these groups. */
    static boolean areUsedBy(JavaClass bean, Set<String> groups) {
        Annotation schematic = bean.annotations().findOrBlank("dev.schematic.Schematic");
        for (Annotation subset : schematic.annotations("subsets")) {
            if (!Collections.disjoint(groups, checkedBy(bean.classes().listedIn(subset, "groups")))) {
                return true;
            }
        }
        return groups.contains(Constraint.DEFAULT_GROUP);
    }

    private static List<JavaClass> sequenceOn(JavaClass type) {
        Annotation sequence = ConstraintAnnotations.find(type.annotations(), "GroupSequence");
        return sequence == null ? List.of() : type.classes().listedIn(sequence, "value");
    }

    static String nameOf(JavaClass group) {
        return DEFAULTS.contains(group.name()) ? Constraint.DEFAULT_GROUP : group.name();
    }
}
