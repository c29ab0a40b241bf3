package dev.schematic.processor.read.java.constraint;

import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;

/**
 * The members whose constraints are about one value.
 *
 * @param accessor the one that gives the value
 */
public record ConstrainedMembers(JavaMember accessor, List<JavaMember> members) {
    /** Jackson joins no field to a {@code @JsonValue} method, nor {@code isOpen} to {@code isOpen()}. */
    List<JavaMember> withField() {
        for (JavaMember member : members) {
            if (member.isField()) {
                return members;
            }
        }
        List<JavaMember> all = new ArrayList<>(members);
        String name = accessor.name();
        for (JavaMember member : accessor.owner().members(ElementKind.FIELD)) {
            if (member.name().equals(name)
                    || (name.startsWith("get") && name.substring("get".length()).equalsIgnoreCase(member.name()))) {
                all.add(member);
            }
        }
        return all;
    }
}
