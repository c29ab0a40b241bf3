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
    private final Creators.Choice creators;
    private boolean anyIgnored;
    private boolean anyOddName;

    AccessorCollector(Jackson jackson, JavaClass javaClass, Direction direction, String setterPrefix) {
        this.direction = direction;
        this.mixIns = jackson.mixInsOf(javaClass);
        this.jackson = jackson;
        this.javaClass = javaClass;
        this.visibility = new Visibility(
                jackson.annotationsOf(javaClass), jackson.mapper().visibility());
        this.names = new AccessorNames(jackson, javaClass, setterPrefix);
        InheritedMembers.fields(javaClass).forEach(this::addField);
        addMethods();
        creators = new Creators(jackson, javaClass, mixIns, visibility, marked("JsonValue") != null, this::isProperty)
                .choose(direction);
        if (creators.byProperties() != null) {
            addParameters(creators.byProperties());
        }
        if (anyOddName && jackson.isOn(JacksonFeature.FIX_FIELD_NAME_UPPER_CASE_PREFIX)) {
            joinByCase();
        }
    }

    private void addMethods() {
        List<List<JavaMember>> plainSetters = new ArrayList<>();
        for (List<JavaMember> chain : InheritedMembers.methods(javaClass, direction)) {
            JavaMember method = chain.get(0);
            if (method.parameterCount() == 1 && mixIns.allOn(method).isEmpty()) {
                plainSetters.add(chain);
            } else {
                addMethod(chain);
            }
        }
        // Nothing is written through these. They matter only to a property that is partly ignored, or oddly named.
        boolean needsSetters = direction == Direction.READ || jackson.isOn(JacksonFeature.REQUIRE_SETTERS_FOR_GETTERS);
        if (anyIgnored || anyOddName || needsSetters) {
            plainSetters.forEach(this::addMethod);
        }
    }

    List<AccessorGroup> groups() {
        return new ArrayList<>(groups.values());
    }

    Creators.Choice creators() {
        return creators;
    }

    private boolean isProperty(String name) {
        return groups.values().stream().anyMatch(group -> group.shows(name));
    }

    /** The accessor with {@code JsonValue}, {@code JsonKey} or {@code JsonAnyGetter}. A getter wins over a field. */
    @Nullable
    Accessor marked(String annotation) {
        return special.get(annotation);
    }

    private void addField(JavaMember field) {
        JsonAnnotations json = mixIns.on(field);
        boolean visible = visibility.shows(field, "fieldVisibility");
        Accessor accessor = Accessor.of(Role.FIELD, direction, List.of(field), json, visible);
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
            json = json.then(mixIns.on(link));
        }
        JavaMember method = InheritedMembers.implementation(chain);
        List<JavaMember> members = chain.size() == 1 ? chain : new ArrayList<>(chain);
        Collections.swap(members, 0, members.indexOf(method));
        if (method.parameterCount() == 1) {
            boolean visible = visibility.shows(method, "setterVisibility");
            add(names.ofSetter(method), Accessor.of(Role.SETTER, direction, members, json, visible));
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
        boolean visible = visibility.shows(method, regular != null ? "getterVisibility" : "isGetterVisibility");
        Accessor accessor = Accessor.of(Role.GETTER, direction, members, json, visible);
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
        return returned.isVoid()
                || (returned.name().equals("java.lang.Void")
                        && !jackson.isOn(JacksonFeature.ALLOW_VOID_VALUED_PROPERTIES));
    }

    private void addParameters(Creators.Creator creator) {
        List<JavaMember> parameters = creator.executable().parameters();
        List<String> implicitNames = creator.names();
        for (int i = 0; i < parameters.size(); i++) {
            JsonAnnotations json = mixIns.onParameter(creator.executable(), i);
            Accessor accessor = Accessor.of(Role.PARAMETER, direction, List.of(parameters.get(i)), json, true);
            // Jackson 3 keeps an unwrapped parameter apart from the property of its name.
            boolean apart = jackson.isVersion3() && json.isOn("JsonUnwrapped") && !javaClass.isRecord();
            boolean joins = implicitNames != null && !(apart && direction == Direction.WRITE);
            if (!json.isOn("JsonAnySetter") && (joins || accessor.hasExplicitName())) {
                String name = implicitNames != null ? implicitNames.get(i) : requireNonNull(accessor.statedName());
                group(name).addParameter(accessor, i);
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
        anyOddName |= startsOddly(implicitName);
        return groups.computeIfAbsent(implicitName, name -> new AccessorGroup(jackson, direction, name));
    }

    private static boolean startsOddly(String name) {
        return (!name.isEmpty() && !Character.isLowerCase(name.charAt(0)))
                || (name.length() > 1 && !Character.isLowerCase(name.charAt(1)));
    }

    /** Jackson 3 gives the field {@code eTag} the methods of {@code getETag}, although they imply {@code ETag}. */
    private void joinByCase() {
        for (AccessorGroup group : groups()) {
            String name = group.implicitName();
            boolean hasMethods = group.has(Role.GETTER) || group.has(Role.SETTER);
            if (!startsOddly(name) || hasMethods || !group.explicitNames().isEmpty() || !groups.containsKey(name)) {
                continue;
            }
            for (AccessorGroup other : groups.values()) {
                if (name.equalsIgnoreCase(other.implicitName()) && !other.equals(group) && !other.has(Role.FIELD)) {
                    group.absorb(other);
                    groups.remove(other.implicitName());
                    break;
                }
            }
        }
    }
}
