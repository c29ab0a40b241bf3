package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.jackson.Accessor.Role;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The accessors that are so far taken to make up one property. */
final class AccessorGroup {
    private final String implicitName;
    private final List<Accessor> accessors = new ArrayList<>(3);
    private int creatorIndex = -1;
    private boolean creatorLost;
    private String access = "AUTO";
    private JsonAnnotations inherited = JsonAnnotations.NONE;

    AccessorGroup(String implicitName) {
        this.implicitName = implicitName;
    }

    String implicitName() {
        return implicitName;
    }

    /** Of two in one role, the later counts first. */
    void add(Accessor accessor) {
        accessors.add(0, accessor);
    }

    void setCreatorIndex(int index) {
        creatorIndex = index;
    }

    void absorb(AccessorGroup other) {
        // Jackson has applied access to each by now, so a write-only one cannot hide what the other writes.
        boolean written = strength() > 0 || other.strength() > 0;
        for (AccessorGroup part : List.of(this, other)) {
            if (written && part.access.equals("WRITE_ONLY")) {
                part.accessors.removeIf(accessor -> accessor.role().compareTo(Role.FIELD) <= 0);
                part.access = "READ_WRITE";
            }
        }
        accessors.addAll(other.accessors);
        creatorIndex = Math.max(creatorIndex, other.creatorIndex);
        access = access.equals("AUTO") || other.access.equals("READ_WRITE") ? other.access : access;
    }

    /**
     * One group for two that a naming strategy gives the same name, as it may the field {@code URL} and {@code getURL}.
     * Jackson has merged annotations by then, so only the view and the position of the weaker one still count.
     */
    static AccessorGroup collide(AccessorGroup a, AccessorGroup b) {
        AccessorGroup winner = a.strength() >= b.strength() ? a : b;
        AccessorGroup loser = winner.equals(a) ? b : a;
        winner.creatorIndex = Math.max(a.creatorIndex, b.creatorIndex);
        winner.creatorLost &= loser.creatorIndex < 0 || loser.creatorLost;
        if (loser.strength() > 0) {
            winner.inherited = requireNonNull(loser.toProperty("")).json().only("JsonView");
        }
        return winner;
    }

    /** A lone setter or parameter keeps its name in Jackson's eyes. One that is declared write-only is read by the strategy. */
    boolean takesStrategy() {
        return explicitNames().isEmpty() && (strength() > 0 || access.equals("WRITE_ONLY"));
    }

    private int strength() {
        if (access.equals("WRITE_ONLY") || !(has(Role.GETTER) || has(Role.FIELD))) {
            return 0;
        }
        return has(Role.GETTER) ? 2 : 1;
    }

    boolean has(Role role) {
        return first(role) != null;
    }

    private @Nullable Accessor first(Role role) {
        for (Accessor accessor : accessors) {
            if (accessor.role() == role) {
                return accessor;
            }
        }
        return null;
    }

    /** Applies {@code @JsonIgnore}, access and visibility, and tells whether anything is left. */
    boolean prune() {
        boolean visible = false;
        boolean ignored = false;
        boolean outlives = false;
        boolean annotated = false;
        for (Accessor accessor : accessors) {
            visible |= accessor.visible();
            ignored |= accessor.isIgnored();
            outlives |= accessor.outlivesIgnoral();
            annotated |= !accessor.json().isEmpty();
        }
        if (!visible || (ignored && !outlives)) {
            return false;
        }
        // An ignored getter with an annotated setter, and the reverse, are the older way to spell one-way access.
        String implied = ignored ? dropIgnored() : "AUTO";
        if (annotated) {
            takeStatedAccess();
        }
        if (access.equals("AUTO")) {
            dropHidden();
            access = implied;
        } else if (access.equals("READ_ONLY")) {
            creatorLost = true;
            accessors.removeIf(accessor -> accessor.role() == Role.SETTER || accessor.role() == Role.PARAMETER);
        }
        return !accessors.isEmpty();
    }

    private void takeStatedAccess() {
        for (Role role : Role.values()) {
            Accessor accessor = first(role);
            if (accessor != null && access.equals("AUTO")) {
                access = accessor.json().text("JsonProperty", "access", "AUTO");
            }
        }
    }

    /** A visible getter keeps the hidden field and setter, whose annotations count. */
    private void dropHidden() {
        boolean visibleGetter = false;
        for (Accessor accessor : accessors) {
            visibleGetter |= accessor.role() == Role.GETTER && accessor.visible();
        }
        for (int i = accessors.size() - 1; i >= 0; i--) {
            Accessor accessor = accessors.get(i);
            if (!accessor.visible() && (accessor.role() == Role.GETTER || !visibleGetter)) {
                accessors.remove(i);
            }
        }
    }

    private String dropIgnored() {
        accessors.removeIf(Accessor::isIgnored);
        boolean writable = has(Role.SETTER) || has(Role.PARAMETER);
        boolean readable = accessors.stream()
                .anyMatch(accessor -> accessor.visible() && accessor.role().compareTo(Role.FIELD) <= 0);
        if (readable) {
            return writable
                            || accessors.stream()
                                    .anyMatch(accessor -> accessor.role() == Role.FIELD && accessor.visible())
                    ? "AUTO"
                    : "READ_ONLY";
        }
        return writable ? "WRITE_ONLY" : "AUTO";
    }

    Set<String> explicitNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Accessor accessor : accessors) {
            if (accessor.hasExplicitName()) {
                names.add(accessor.statedName());
            }
        }
        return names;
    }

    /** The part of a group with several explicit names that has this one. */
    AccessorGroup partNamed(String name) {
        AccessorGroup part = new AccessorGroup(implicitName);
        accessors.stream()
                .filter(accessor -> name.equals(accessor.statedName()))
                .forEach(part.accessors::add);
        part.creatorIndex = part.has(Role.PARAMETER) ? creatorIndex : -1;
        part.access = access;
        return part;
    }

    boolean allows(Direction direction) {
        return !access.equals(direction == Direction.WRITE ? "WRITE_ONLY" : "READ_ONLY");
    }

    /** Null where it is neither written nor declared write-only. */
    @Nullable
    BeanProperty toProperty(String name) {
        List<Accessor> ranked = new ArrayList<>(accessors);
        ranked.sort(AccessorGroup::compare);
        Accessor chosen = ranked.get(0);
        if (allows(Direction.WRITE) && chosen.role().compareTo(Role.FIELD) > 0) {
            return null;
        }
        List<JavaMember> members = new ArrayList<>();
        JsonAnnotations json = JsonAnnotations.NONE;
        for (Accessor accessor : ranked) {
            members.addAll(accessor.members());
            json = json.then(accessor.json());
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
                json.then(inherited),
                BeanProperty.annotationsOf(members),
                position);
    }

    /** By role; then annotated before plain, visible before hidden, subclass before superclass, and get before is. */
    private static int compare(Accessor a, Accessor b) {
        int order = a.role().compareTo(b.role());
        order = order != 0 ? order : Boolean.compare(a.statedName() == null, b.statedName() == null);
        order = order != 0 ? order : Boolean.compare(b.visible(), a.visible());
        order = order != 0
                ? order
                : Integer.compare(
                        b.member().owner().ancestors().size(),
                        a.member().owner().ancestors().size());
        return order != 0 ? order : Integer.compare(prefixRank(a), prefixRank(b));
    }

    private static int prefixRank(Accessor accessor) {
        String name = accessor.member().name();
        if (name.startsWith("get")) {
            return 0;
        }
        return name.startsWith("is") ? 1 : 2;
    }
}
