package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.code.InitialValue;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.Accessor.Role;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The accessors that are so far taken to make up one property. */
final class AccessorGroup {
    private final Jackson jackson;
    private final Direction direction;
    private final String implicitName;
    private final List<Accessor> accessors = new ArrayList<>(3);
    private int creatorIndex = -1;
    private boolean creatorLost;
    private boolean settableByTwin;
    private String access = "AUTO";
    private JsonAnnotations inherited = JsonAnnotations.NONE;

    AccessorGroup(Jackson jackson, Direction direction, String implicitName) {
        this.jackson = jackson;
        this.direction = direction;
        this.implicitName = implicitName;
    }

    String implicitName() {
        return implicitName;
    }

    /** Of two in one role, the later counts first. */
    void add(Accessor accessor) {
        accessors.add(0, accessor);
    }

    void addParameter(Accessor parameter, int index) {
        add(parameter);
        creatorIndex = index;
    }

    /** Takes in the other's accessors, and returns itself. */
    AccessorGroup absorb(AccessorGroup other) {
        // Jackson has applied access to each by now, so a write-only one cannot hide what the other writes.
        boolean written = direction == Direction.WRITE && (strength() > 0 || other.strength() > 0);
        for (AccessorGroup part : List.of(this, other)) {
            if (written && part.access.equals("WRITE_ONLY")) {
                part.accessors.removeIf(Accessor::gives);
                part.access = "READ_WRITE";
            }
        }
        accessors.addAll(other.accessors);
        creatorIndex = Math.max(creatorIndex, other.creatorIndex);
        access = access.equals("AUTO") || other.access.equals("READ_WRITE") ? other.access : access;
        return this;
    }

    /**
     * One group for two that a naming strategy gives the same name, as it may the field {@code URL} and {@code getURL}.
     * Jackson has merged annotations by then, so only the view and the position of the weaker one still count.
     */
    static AccessorGroup collide(AccessorGroup a, AccessorGroup b) {
        if (a.direction == Direction.READ) {
            return a.absorb(b);
        }
        AccessorGroup winner = a.strength() >= b.strength() ? a : b;
        AccessorGroup loser = winner.equals(a) ? b : a;
        winner.creatorIndex = Math.max(a.creatorIndex, b.creatorIndex);
        winner.settableByTwin |= !loser.isOnlyGetter();
        winner.creatorLost &= loser.creatorIndex < 0 || loser.creatorLost;
        if (loser.strength() > 0) {
            winner.inherited = annotations(loser.ranked()).only("JsonView");
        }
        return winner;
    }

    /** A lone setter or parameter keeps its name in Jackson's eyes. One that is declared write-only is read by the strategy. */
    boolean takesStrategy() {
        return (explicitNames().isEmpty() || jackson.isOn(JacksonFeature.ALLOW_EXPLICIT_PROPERTY_RENAMING))
                && (direction == Direction.READ || strength() > 0 || access.equals("WRITE_ONLY"));
    }

    private int strength() {
        if (access.equals("WRITE_ONLY") || !any(Accessor::gives)) {
            return 0;
        }
        return has(Role.GETTER) ? 2 : 1;
    }

    boolean has(Role role) {
        return any(accessor -> accessor.role() == role);
    }

    private boolean any(Predicate<Accessor> test) {
        for (Accessor accessor : accessors) {
            if (test.test(accessor)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasVisible(Role role) {
        return any(accessor -> accessor.role() == role && accessor.visible());
    }

    /** Whether it has this name, and is neither hidden nor ignored. */
    boolean shows(String name) {
        boolean named = implicitName.equals(name) || explicitNames().contains(name);
        return named && any(Accessor::visible) && !any(Accessor::isIgnored);
    }

    /** Whether a getter stands alone and unmarked, with no way to set what it gives. */
    boolean isOnlyGetter() {
        return !settableByTwin && !hasVisible(Role.FIELD) && !any(each -> each.statedName() != null || !each.gives());
    }

    /** Applies {@code @JsonIgnore}, access and visibility, and tells whether anything is left. */
    boolean prune() {
        boolean ignored = any(Accessor::isIgnored);
        if (!any(Accessor::visible) || (ignored && !any(Accessor::outlivesIgnoral))) {
            return false;
        }
        // An ignored getter with an annotated setter, and the reverse, are the older way to spell one-way access.
        String implied = ignored ? dropIgnored() : "AUTO";
        if (any(accessor -> !accessor.json().isEmpty())) {
            takeStatedAccess();
        }
        if (access.equals("AUTO")) {
            dropHidden();
            access = implied;
        } else if (access.equals("READ_ONLY")) {
            creatorLost = true;
            accessors.removeIf(accessor -> !accessor.gives());
        }
        return !accessors.isEmpty();
    }

    private void takeStatedAccess() {
        for (Accessor accessor : ranked()) {
            access = access.equals("AUTO") ? accessor.json().text("JsonProperty", "access", "AUTO") : access;
        }
        if (jackson.isOn(JacksonFeature.INVERSE_READ_WRITE_ACCESS) && access.endsWith("_ONLY")) {
            access = access.equals("READ_ONLY") ? "WRITE_ONLY" : "READ_ONLY";
        }
    }

    /** A visible getter keeps the hidden field and setter, whose annotations count. */
    private void dropHidden() {
        boolean infers = jackson.isOn(JacksonFeature.INFER_PROPERTY_MUTATORS) && hasVisible(Role.GETTER);
        accessors.removeIf(accessor -> !accessor.visible() && (accessor.role() == Role.GETTER || !infers));
    }

    private String dropIgnored() {
        accessors.removeIf(Accessor::isIgnored);
        boolean settable = has(Role.SETTER) || has(Role.PARAMETER);
        if (hasVisible(Role.FIELD) || hasVisible(Role.GETTER) == settable) {
            return "AUTO";
        }
        return settable ? "WRITE_ONLY" : "READ_ONLY";
    }

    Set<String> explicitNames() {
        Set<String> names = Collections.emptySet();
        for (int i = 0; i < accessors.size(); i++) {
            if (accessors.get(i).hasExplicitName()) {
                names = new LinkedHashSet<>(names);
                names.add(accessors.get(i).statedName());
            }
        }
        return names;
    }

    /** The part of a group with several explicit names that has this one. */
    AccessorGroup partNamed(String name) {
        AccessorGroup part = new AccessorGroup(jackson, direction, implicitName);
        part.accessors.addAll(accessors);
        part.accessors.removeIf(accessor -> !name.equals(accessor.statedName()));
        part.creatorIndex = part.has(Role.PARAMETER) ? creatorIndex : -1;
        part.access = access;
        return part;
    }

    boolean allows(Direction wanted) {
        return !access.equals(wanted == Direction.WRITE ? "WRITE_ONLY" : "READ_ONLY");
    }

    /**
     * For writing, null where it is neither written nor declared write-only. For reading, null where nothing takes it.
     *
     * @param bean the class whose fields hold the values
     */
    @Nullable
    BeanProperty toProperty(String name, JavaClass bean, JsonAnnotations ofClass) {
        List<Accessor> ranked = ranked();
        Accessor chosen = ranked.get(0);
        if (direction == Direction.WRITE ? allows(direction) && !chosen.gives() : !takesValue(chosen)) {
            return null;
        }
        List<JavaMember> members = new ArrayList<>(ranked.size());
        for (Accessor accessor : ranked) {
            members.addAll(accessor.members());
        }
        // Without its parameter, a property keeps its place among the creator's only while it keeps its name.
        int position = creatorLost && !name.equals(implicitName) ? -1 : creatorIndex;
        JavaMember source =
                chosen.role() == Role.SETTER ? chosen.member().parameters().get(0) : chosen.member();
        return new BeanProperty(
                name,
                implicitName,
                !explicitNames().isEmpty(),
                source,
                members,
                BackingFields.of(bean, members, implicitName),
                annotations(ranked).then(inherited).then(ofClass),
                BeanProperty.annotationsOf(members),
                position,
                !source.isField() && jackson.followsKotlin(source.owner()) ? source.valueClass() : null);
    }

    /** Jackson may add to the collection or the map that a getter gives. */
    private boolean takesValue(Accessor accessor) {
        JavaMember member = accessor.member();
        if (accessor.role() == Role.GETTER) {
            return accessor.json().isOn("JsonMerge")
                    || (jackson.isOn(JacksonFeature.USE_GETTERS_AS_SETTERS)
                            && !member.owner().isRecord()
                            && accessors.size() == 1
                            && returnsItsField(member)
                            && member.type().isCollectionOrMap());
        }
        return accessor.role() != Role.FIELD || !member.owner().isRecord();
    }

    /** What is added to a computed collection is lost. */
    private boolean returnsItsField(JavaMember getter) {
        JavaMember field = BackingFields.of(getter.owner(), List.of(getter), implicitName);
        return field != null
                && BackingFields.passesOn(getter, field)
                && InitialValue.of(field).isPresent();
    }

    private List<Accessor> ranked() {
        List<Accessor> ranked = new ArrayList<>(accessors);
        ranked.sort((a, b) -> a.compareIn(direction, b));
        return ranked;
    }

    private static JsonAnnotations annotations(List<Accessor> ranked) {
        JsonAnnotations json = JsonAnnotations.NONE;
        for (Accessor accessor : ranked) {
            json = json.then(accessor.json());
        }
        return json;
    }
}
