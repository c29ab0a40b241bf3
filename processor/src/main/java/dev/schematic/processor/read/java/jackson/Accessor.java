package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field, getter, setter or creator parameter that may be part of a property.
 *
 * @param members the member, followed by the methods that it overrides
 * @param statedName the name that an annotation gives it: empty where it only marks it as a property; null for neither
 */
record Accessor(
        Role role,
        List<JavaMember> members,
        JsonAnnotations json,
        @Nullable String statedName,
        boolean visible,
        boolean markedTransient) {
    /** In the order in which their annotations count for writing. */
    enum Role {
        GETTER,
        FIELD,
        PARAMETER,
        SETTER;

        private static final List<Role> FOR_WRITING = List.of(GETTER, FIELD, PARAMETER, SETTER);
        private static final List<Role> FOR_READING = List.of(PARAMETER, SETTER, FIELD, GETTER);

        int rankIn(Direction direction) {
            return (direction == Direction.WRITE ? FOR_WRITING : FOR_READING).indexOf(this);
        }
    }

    private static final List<String> MARK_ANY = List.of(
            "JsonView", "JsonFormat", "JsonTypeInfo", "JsonUnwrapped", "JsonBackReference", "JsonManagedReference");
    private static final List<String> MARK_WRITTEN =
            List.of("JsonGetter", "JsonSerialize", "JsonSerializeAs", "JsonRawValue");
    private static final List<String> MARK_READ =
            List.of("JsonSetter", "JsonDeserialize", "JsonDeserializeAs", "JsonMerge");

    /** An annotated member is a property whatever its visibility. */
    static Accessor of(
            Role role, Direction direction, List<JavaMember> members, JsonAnnotations json, boolean visible) {
        boolean written = role == Role.GETTER || (role == Role.FIELD && direction == Direction.WRITE);
        String statedName = json.isEmpty() ? null : statedName(json, written);
        return new Accessor(role, members, json, statedName, visible || statedName != null, false);
    }

    private static @Nullable String statedName(JsonAnnotations json, boolean written) {
        String specific = json.text(written ? "JsonGetter" : "JsonSetter", "value", "");
        if (!specific.isEmpty() || json.has("JsonProperty")) {
            return specific.isEmpty() ? json.text("JsonProperty", "value", "") : specific;
        }
        for (String name : json.bySimpleName().keySet()) {
            if (MARK_ANY.contains(name) || (written ? MARK_WRITTEN : MARK_READ).contains(name)) {
                return "";
            }
        }
        return null;
    }

    JavaMember member() {
        return members.get(0);
    }

    boolean hasExplicitName() {
        return statedName != null && !statedName.isEmpty();
    }

    /** As a transient field is where the mapper lets that hide its whole property. */
    Accessor asIgnored() {
        return new Accessor(role, members, json, statedName, visible, true);
    }

    boolean isIgnored() {
        if (markedTransient) {
            return true;
        } else if (role == Role.PARAMETER || json.has("JsonIgnore")) {
            return role != Role.PARAMETER && json.isOn("JsonIgnore");
        }
        Annotation beansTransient = BeanProperty.annotationsOf(members).find("java.beans.Transient");
        return beansTransient != null && beansTransient.flag("value", true);
    }

    /** Whether it keeps its property alive when another part has {@code @JsonIgnore}. */
    boolean outlivesIgnoral() {
        return !isIgnored()
                && (role == Role.PARAMETER
                        ? hasExplicitName() && !member().owner().isRecord()
                        : statedName != null);
    }
}
