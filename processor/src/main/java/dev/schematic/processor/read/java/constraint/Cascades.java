package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** Whether validation goes on into a value, and in which groups. */
public final class Cascades {
    private Cascades() {}

    /** Null unless a member or one of its type arguments has {@code @Valid}; otherwise the groups that become others. */
    public static @Nullable Map<String, Set<String>> of(List<JavaMember> members) {
        Map<String, Set<String>> conversions = new HashMap<>();
        boolean cascades = false;
        for (JavaMember member : members) {
            if (member.isField() || (member.kind() == ElementKind.METHOD && member.parameterCount() == 0)) {
                JavaClasses classes = member.owner().classes();
                cascades |= visit(member.annotations(), member.type(), classes, conversions);
            }
        }
        return cascades ? conversions : null;
    }

    /** Whether there is a {@code @Valid} in this place, or on an argument of its type. */
    private static boolean visit(Annotations place, JavaType type, JavaClasses classes, Map<String, Set<String>> into) {
        boolean valid = !place.isEmpty() && ConstraintAnnotations.find(place, "Valid") != null;
        if (valid) {
            for (Annotation conversion : ConstraintAnnotations.repeated(place, "groups.ConvertGroup")) {
                JavaClass from = classes.namedIn(conversion, "from");
                String name = from == null ? Constraint.DEFAULT_GROUP : Groups.nameOf(from);
                into.put(name, Groups.checkedBy(classes.listedIn(conversion, "to")));
            }
        }
        for (JavaType argument : type.arguments()) {
            valid |= visit(argument.annotations(), argument, classes, into);
        }
        return valid;
    }
}
