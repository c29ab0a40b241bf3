package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.code.FieldUse;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the field behind a property where Jackson does not join the two: it is transient, hidden or named otherwise. */
final class BackingFields {
    private BackingFields() {}

    /** The field that the code of an accessor passes on, or else the one that is named like the property. */
    static @Nullable JavaMember of(JavaClass bean, List<JavaMember> members, String implicitName) {
        for (JavaMember member : members) {
            if (member.isField() && bean.isSubtypeOf(member.owner().name())) {
                return member;
            }
        }
        Collection<JavaMember> fields = InheritedMembers.fields(bean);
        for (JavaMember member : members) {
            JavaMember passed = passedBy(member);
            if (passed != null && fields.contains(passed)) {
                return passed;
            }
        }
        JavaMember found = null;
        for (JavaMember field : fields) {
            if (field.name().equals(implicitName)) {
                return field;
            }
            boolean alike =
                    field.name().equalsIgnoreCase(implicitName) || field.name().equalsIgnoreCase("is" + implicitName);
            found = alike ? field : found;
        }
        return found;
    }

    /** Whether the accessor gives the field's value as it is, as far as its code shows. A parameter is taken to be stored. */
    static boolean passesOn(JavaMember accessor, JavaMember field) {
        FieldUse use = FieldUse.of(accessor);
        return use == null || field.equals(use.returnedField());
    }

    private static @Nullable JavaMember passedBy(JavaMember method) {
        FieldUse use = FieldUse.of(method);
        return use == null ? null : method.parameterCount() == 0 ? use.returnedField() : use.assignedField();
    }
}
