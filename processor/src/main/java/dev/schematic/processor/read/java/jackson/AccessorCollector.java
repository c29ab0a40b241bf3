package dev.schematic.processor.read.java.jackson;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.jackson.Accessor.Role;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The first half of introspection: finds the accessors of a class, and groups them by the name that they imply. */
final class AccessorCollector {
    private final Jackson jackson;
    private final JavaClass javaClass;
    private final Direction direction;
    private final MixIns mixIns;
    private final Visibility visibility;
    private final AccessorNames names;
    private final Map<String, AccessorGroup> groups = new LinkedHashMap<>();
    private final Map<String, Accessor> special = new HashMap<>();
    private Creators.@Nullable Choice creators;
    private boolean anyIgnored;
    private boolean anyOddName;

    AccessorCollector(Jackson jackson, JavaClass javaClass, Direction direction, String setterPrefix) {
        this.direction = direction;
        this.mixIns = jackson.mixInsOf(javaClass);
        this.jackson = jackson;
        this.javaClass = javaClass;
        this.visibility = new Visibility(
                jackson.annotationsOf(javaClass), jackson.settings().mapper().visibility());
        this.names = new AccessorNames(jackson, javaClass, setterPrefix);
    }

    List<AccessorGroup> collect() {
        for (JavaMember field : InheritedMembers.fields(javaClass)) {
            addField(field);
        }
        List<List<JavaMember>> plainSetters = new ArrayList<>();
        for (List<JavaMember> chain : InheritedMembers.methods(javaClass, direction)) {
            JavaMember method = chain.get(0);
            if (method.parameterCount() == 1 && mixIns.on(method).isEmpty()) {
                plainSetters.add(chain);
            } else {
                addMethod(chain);
            }
        }
        // Nothing is written through these. They matter only to a property that is partly ignored, or oddly named.
        if (anyIgnored
                || anyOddName
                || direction == Direction.READ
                || jackson.isOn(JacksonFeature.REQUIRE_SETTERS_FOR_GETTERS)) {
            plainSetters.forEach(this::addMethod);
        }
        creators = new Creators(jackson, javaClass, mixIns, visibility, marked("JsonValue") != null, this::isProperty)
                .choose(direction);
        if (creators.byProperties() != null) {
            addParameters(creators.byProperties());
        }
        if (anyOddName && jackson.isOn(JacksonFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX)) {
            joinByCase();
        }
        return new ArrayList<>(groups.values());
    }

    /** Known once the accessors are collected. */
    Creators.Choice creators() {
        return requireNonNull(creators);
    }

    private boolean isProperty(String name) {
        for (AccessorGroup group : groups.values()) {
            if ((group.implicitName().equals(name) || group.explicitNames().contains(name))
                    && group.isVisibleAndNotIgnored()) {
                return true;
            }
        }
        return false;
    }

    /** The accessor with {@code JsonValue}, {@code JsonKey} or {@code JsonAnyGetter}. A getter wins over a field. */
    @Nullable
    Accessor marked(String annotation) {
        return special.get(annotation);
    }

    private void addField(JavaMember field) {
        JsonAnnotations json = jackson.select(mixIns.on(field));
        Accessor accessor = Accessor.of(Role.FIELD, direction, List.of(field), json, visibility.showsField(field));
        mark(accessor, "JsonKey");
        if (mark(accessor, "JsonValue")) {
            return;
        }
        mark(accessor, "JsonAnyGetter");
        boolean unmarked = accessor.statedName() == null && !accessor.isIgnored();
        if (unmarked && field.is(Modifier.TRANSIENT) && jackson.isOn(JacksonFeature.PROPAGATE_TRANSIENT_MARKER)) {
            add(field.name(), accessor.asIgnored());
            return;
        }
        boolean fixed = direction == Direction.READ
                && field.is(Modifier.FINAL)
                && !javaClass.isRecord()
                && !jackson.isOn(JacksonFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS);
        boolean skipped = unmarked && (field.is(Modifier.TRANSIENT) || fixed);
        if (!skipped && !json.isOn("JsonAnySetter")) {
            add(field.name(), accessor);
        }
    }

    private void addMethod(List<JavaMember> chain) {
        JsonAnnotations json = JsonAnnotations.NONE;
        for (JavaMember link : chain) {
            json = json.then(jackson.select(mixIns.on(link)));
        }
        JavaMember method = InheritedMembers.implementation(chain);
        List<JavaMember> members = chain.size() == 1 ? chain : new ArrayList<>(chain);
        Collections.swap(members, 0, members.indexOf(method));
        if (method.parameterCount() == 1) {
            add(
                    names.ofSetter(method),
                    Accessor.of(Role.SETTER, direction, members, json, visibility.showsSetter(method)));
        } else {
            addGetter(method, members, json);
        }
    }

    private void addGetter(JavaMember method, List<JavaMember> members, JsonAnnotations json) {
        String regular = names.ofGetter(method);
        String name = regular != null ? regular : names.ofIsGetter(method);
        if ((name == null && json.isEmpty()) || writesNothing(method.type())) {
            return;
        }
        Accessor accessor = Accessor.of(
                Role.GETTER,
                direction,
                members,
                json,
                regular != null ? visibility.showsGetter(method) : visibility.showsIsGetter(method));
        if (!mark(accessor, "JsonAnyGetter")) {
            boolean key = mark(accessor, "JsonKey");
            // Jackson 2 stops at the first of the two that it finds.
            boolean value = (!key || jackson.isVersion3()) && mark(accessor, "JsonValue");
            if (key || value) {
                return;
            }
        }
        // An ignored getX() beside a record's component x leaves the component alone.
        boolean besideComponent =
                name != null && javaClass.recordComponents().contains(name) && !name.equals(method.name());
        if (!(besideComponent && accessor.isIgnored() && !accessor.hasExplicitName())) {
            add(name, accessor);
        }
    }

    private boolean writesNothing(JavaType returned) {
        return returned.kind() == TypeKind.VOID
                || (returned.name().equals("java.lang.Void")
                        && !jackson.isOn(JacksonFeature.ALLOW_VOID_VALUED_PROPERTIES));
    }

    private void addParameters(Creators.Creator creator) {
        List<JavaMember> parameters = creator.executable().parameters();
        List<String> implicitNames = creator.names();
        for (int i = 0; i < parameters.size(); i++) {
            JavaMember parameter = parameters.get(i);
            Accessor accessor = Accessor.of(
                    Role.PARAMETER,
                    direction,
                    List.of(parameter),
                    jackson.select(mixIns.onParameter(creator.executable(), i)),
                    true);
            // Jackson 3 keeps an unwrapped parameter apart from the property of its name.
            boolean apart = jackson.isVersion3() && accessor.json().isOn("JsonUnwrapped") && !javaClass.isRecord();
            if (!accessor.json().isOn("JsonAnySetter")
                    && ((implicitNames != null && !(apart && direction == Direction.WRITE))
                            || accessor.hasExplicitName())) {
                AccessorGroup group =
                        group(implicitNames != null ? implicitNames.get(i) : requireNonNull(accessor.statedName()));
                group.add(accessor);
                group.setCreatorIndex(i);
            }
        }
    }

    /** A method that follows no naming convention is a property only if annotated, and then under its own name. */
    private void add(@Nullable String implicitName, Accessor accessor) {
        anyIgnored |= accessor.isIgnored();
        if (implicitName != null || accessor.statedName() != null) {
            group(implicitName != null ? implicitName : accessor.member().name())
                    .add(accessor);
        }
    }

    private boolean mark(Accessor accessor, String annotation) {
        if (!accessor.json().isOn(annotation)) {
            return false;
        }
        Accessor earlier = special.get(annotation);
        if (earlier == null || earlier.role() == Role.FIELD) {
            special.put(annotation, accessor);
        }
        return true;
    }

    private AccessorGroup group(String implicitName) {
        AccessorGroup group = groups.get(implicitName);
        if (group == null) {
            group = new AccessorGroup(jackson, direction, implicitName);
            groups.put(implicitName, group);
            anyOddName |= startsOddly(implicitName);
        }
        return group;
    }

    private static boolean startsOddly(String name) {
        return (!name.isEmpty() && !Character.isLowerCase(name.charAt(0)))
                || (name.length() > 1 && !Character.isLowerCase(name.charAt(1)));
    }

    /** Jackson 3 gives the field {@code eTag} the methods of {@code getETag}, although they imply {@code ETag}. */
    private void joinByCase() {
        for (AccessorGroup group : new ArrayList<>(groups.values())) {
            String name = group.implicitName();
            if (!startsOddly(name)
                    || group.has(Role.GETTER)
                    || group.has(Role.SETTER)
                    || !group.explicitNames().isEmpty()
                    || !groups.containsKey(name)) {
                continue;
            }
            for (AccessorGroup other : groups.values()) {
                if (!other.equals(group)
                        && !other.has(Role.FIELD)
                        && other.implicitName().equalsIgnoreCase(name)) {
                    group.absorb(other);
                    groups.remove(other.implicitName());
                    break;
                }
            }
        }
    }
}
