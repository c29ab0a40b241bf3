package dev.schematic.processor.read.java.kotlin;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin declared for a class.
 *
 * @param members by a field's name, or by a method's name and the erased types of its parameters
 * @param supertypes by their canonical names in Java
 * @param companion the simple name of its companion object
 * @param wrapped for a value class, the name of its one property
 */
public record KotlinClass(
        Map<String, KotlinMember> members,
        Map<String, KotlinType> supertypes,
        List<String> publicProperties,
        @Nullable String companion,
        @Nullable String wrapped,
        boolean isCompanion) {

    /** For metadata that cannot be read, or that is not of a class. */
    public static final KotlinClass UNREAD = new KotlinClass(Map.of(), Map.of(), List.of(), null, null, false);

    public @Nullable KotlinMember member(String key) {
        return members.get(key);
    }

    public boolean hasProperty(String name) {
        return members.values().stream()
                .anyMatch(member -> member.kind() == KotlinMember.Kind.PROPERTY
                        && member.name().equals(name));
    }
}
