package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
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

    enum Role {
        GETTER,
        FIELD,
        PARAMETER,
        SETTER
    }

    /** In the order in which their annotations count. */
    private static final List<Role> FOR_WRITING = List.of(Role.GETTER, Role.FIELD, Role.PARAMETER, Role.SETTER);

    private static final List<Role> FOR_READING = List.of(Role.PARAMETER, Role.SETTER, Role.FIELD, Role.GETTER);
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
        if (markedTransient || role == Role.PARAMETER) {
            return markedTransient;
        } else if (json.has("JsonIgnore")) {
            return json.isOn("JsonIgnore");
        }
        Annotation beansTransient = BeanProperty.annotationsOf(members).find("java.beans.Transient");
        return beansTransient != null && beansTransient.flag("value", true);
    }

    /** Whether it keeps its property alive when another part has {@code @JsonIgnore}. */
    boolean outlivesIgnoral() {
        boolean named =
                role == Role.PARAMETER ? hasExplicitName() && !member().owner().isRecord() : statedName != null;
        return named && !isIgnored();
    }

    /** Whether a value can be got from it. */
    boolean gives() {
        return role == Role.GETTER || role == Role.FIELD;
    }

    /** Which counts first. By role; then annotated before plain, visible before hidden, subclass before superclass, and get before is. */
    int compareIn(Direction direction, Accessor other) {
        List<Role> roles = direction == Direction.WRITE ? FOR_WRITING : FOR_READING;
        int order = Integer.compare(roles.indexOf(role), roles.indexOf(other.role));
        order = order != 0 ? order : Boolean.compare(statedName == null, other.statedName == null);
        order = order != 0 ? order : Boolean.compare(other.visible, visible);
        order = order != 0 ? order : Integer.compare(other.depth(), depth());
        return order != 0 ? order : Integer.compare(prefixRank(), other.prefixRank());
    }

    private int depth() {
        return member().owner().ancestors().size();
    }

    private int prefixRank() {
        if (role == Role.SETTER) {
            // Of overloaded setters, Jackson prefers a primitive's, and then a string's.
            JavaType taken = member().parameters().get(0).type();
            return taken.isPrimitive() ? 0 : taken.name().equals("java.lang.String") ? 1 : 2;
        } else if (member().name().startsWith("get")) {
            return 0;
        }
        return member().name().startsWith("is") ? 1 : 2;
    }
}
