package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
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
        List<Annotations> places = new ArrayList<>();
        for (JavaMember member : members) {
            if (member.isField() || (member.kind() == ElementKind.METHOD && member.parameterCount() == 0)) {
                places.add(member.annotations());
                addArguments(member.type(), places);
            }
        }
        Map<String, Set<String>> conversions = null;
        for (Annotations place : places) {
            if (!place.isEmpty() && ConstraintAnnotations.find(place, "Valid") != null) {
                conversions = conversions != null ? conversions : new HashMap<>();
                addConversions(place, members.get(0).owner().classes(), conversions);
            }
        }
        return conversions;
    }

    private static void addArguments(JavaType type, List<Annotations> places) {
        for (JavaType argument : type.arguments()) {
            places.add(argument.annotations());
            addArguments(argument, places);
        }
    }

    private static void addConversions(Annotations place, JavaClasses classes, Map<String, Set<String>> conversions) {
        for (Annotation conversion : ConstraintAnnotations.repeated(place, "groups.ConvertGroup")) {
            JavaClass from = classes.namedIn(conversion, "from");
            conversions.put(
                    from == null ? Constraint.DEFAULT_GROUP : Groups.nameOf(from),
                    Groups.checkedBy(classes.listedIn(conversion, "to")));
        }
    }
}
