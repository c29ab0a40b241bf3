package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import dev.schematic.processor.read.java.finding.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * One property, with the annotations of its getter, field, creator parameter and setter merged in that order.
 *
 * @param name its name in JSON
 * @param implicitName its name in Java
 * @param accessor what its value is read from; for a write-only property, what it is given to
 * @param members all that make it up, overridden methods too, the strongest first
 * @param backing the field that holds its value, whether or not Jackson knows that; null where there is none
 * @param annotations those of every library
 * @param creatorIndex its position among the creator's parameters, or -1
 * @param valueClass the Kotlin value class that Jackson puts around the accessor's value; null where there is none
 */
public record BeanProperty(
        String name,
        String implicitName,
        boolean explicitlyNamed,
        JavaMember accessor,
        List<JavaMember> members,
        @Nullable JavaMember backing,
        JsonAnnotations json,
        Annotations annotations,
        int creatorIndex,
        @Nullable JavaType valueClass) {

    public static Annotations annotationsOf(List<JavaMember> members) {
        Annotations merged = Annotations.NONE;
        for (int i = 0; i < members.size(); i++) {
            merged = merged.then(members.get(i).annotations());
        }
        return merged;
    }

    /** Its type as a member of {@code owner}, with what its field says about null added to what its accessor says. */
    public JavaType typeIn(JavaType owner) {
        if (valueClass != null) {
            return valueClass;
        }
        boolean inBuilder = !owner.isSubtypeOf(accessor.owner().name());
        JavaType type = (inBuilder ? accessor.owner().asRawType() : owner).typeOf(accessor);
        // The JDK says nothing about null, and nobody can annotate it.
        if (accessor.owner().isPlatform() && !accessor.type().isVariable()) {
            return type.withNullness(Nullness.NULLABLE);
        } else if (backing == null || backing.equals(accessor) || !(members.contains(backing) || passesOnField())) {
            return type;
        }
        JavaType stored = owner.typeOf(backing);
        // A builder or a factory has type variables of its own, which stand for the class's.
        boolean lostVariable = (inBuilder || creatorIndex >= 0)
                && accessor.kind() == ElementKind.PARAMETER
                && !stored.isSameTypeAs(type)
                && backing.type().hasVariable()
                && (inBuilder || !accessor.type().hasVariable());
        return lostVariable ? stored : type.mergedWith(stored);
    }

    /** Whether its value is that of its field, and not something that a getter makes of that. */
    public boolean passesOnField() {
        return backing != null && BackingFields.passesOn(accessor, backing);
    }

    public boolean isUnwrapped() {
        return json.isOn("JsonUnwrapped");
    }

    /** Its members, with the field that Jackson does not join to them. */
    public List<JavaMember> withBacking() {
        if (backing == null || members.contains(backing)) {
            return members;
        }
        List<JavaMember> all = new ArrayList<>(members);
        all.add(backing);
        return all;
    }

    public @Nullable JavaMember field() {
        for (JavaMember member : members) {
            if (member.isField()) {
                return member;
            }
        }
        return null;
    }

    /** Its name to a validator, which goes by the field or the getter. */
    public String javaName() {
        return backing != null ? backing.name() : implicitName;
    }

    /** The member that a message about it points at. An implicit accessor has no line of its own. */
    public JavaMember place() {
        JavaMember field = field();
        if (field == null) {
            return accessor;
        }
        boolean annotatedElsewhere =
                field.annotations().isEmpty() && !accessor.annotations().isEmpty();
        return annotatedElsewhere && !field.owner().isRecord() ? accessor : field;
    }

    public Site site() {
        return Site.of(place());
    }
}
