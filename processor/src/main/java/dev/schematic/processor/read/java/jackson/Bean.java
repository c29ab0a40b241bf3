package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A class as Jackson introspects it.
 *
 * @param properties those of either direction, in the order of declaration
 * @param written those that are in what Jackson writes
 * @param open those that no annotation closes to requests; {@link BeanDeserialization} has what is really read
 * @param value the accessor with {@code @JsonValue}
 * @param key the accessor with {@code @JsonKey}
 * @param anyGetter the accessor with {@code @JsonAnyGetter}
 * @param customNaming a naming strategy that is not Jackson's own, which leaves all implicit names unknown
 */
public record Bean(
        JavaClass javaClass,
        JsonAnnotations annotations,
        List<BeanProperty> properties,
        List<BeanProperty> written,
        List<BeanProperty> open,
        @Nullable BeanProperty value,
        @Nullable BeanProperty key,
        @Nullable BeanProperty anyGetter,
        @Nullable JavaClass customNaming) {

    /** The second half of introspection: from groups of accessors to the properties that are written. */
    static Bean of(Jackson jackson, JavaClass javaClass) {
        JsonAnnotations annotations = jackson.annotationsOf(javaClass);
        AccessorCollector collector = new AccessorCollector(jackson, javaClass, Direction.WRITE, "set");
        PropertyNames names = new PropertyNames(jackson, annotations);
        Map<String, AccessorGroup> groups = names.of(collector.groups());
        BeanProperty anyGetter = propertyOf(collector.marked("JsonAnyGetter"));
        // The any-getter takes the place of a property that is named as it is.
        if (anyGetter != null) {
            groups.remove(anyGetter.name());
        }
        JsonAnnotations typing = typing(jackson, annotations);
        List<BeanProperty> properties = new ArrayList<>();
        List<BeanProperty> written = new ArrayList<>();
        List<BeanProperty> open = new ArrayList<>();
        for (Map.Entry<String, AccessorGroup> entry : groups.entrySet()) {
            AccessorGroup group = entry.getValue();
            BeanProperty property = group.toProperty(entry.getKey(), javaClass, typing);
            boolean writes = group.allows(Direction.WRITE) && annotations.writes(entry.getKey());
            boolean accepts = group.allows(Direction.READ) && annotations.accepts(entry.getKey());
            boolean setterless = jackson.isOn(JacksonFeature.REQUIRE_SETTERS_FOR_GETTERS) && group.isOnlyGetter();
            if (property != null
                    && (writes || accepts)
                    && !setterless
                    && !property.json().has("JsonBackReference")
                    && !isLeftOut(jackson, javaClass, property)) {
                properties.add(property);
                if (writes) {
                    written.add(property);
                }
                if (accepts) {
                    open.add(property);
                }
            }
        }
        // Kotlin's module writes and reads a value class as what it wraps.
        JavaMember wrapped = jackson.followsKotlin(javaClass) ? JavaMember.wrappedBy(javaClass) : null;
        BeanProperty value = wrapped == null
                ? propertyOf(collector.marked("JsonValue"))
                : propertyOf(List.of(wrapped), JsonAnnotations.NONE);
        BeanProperty key = propertyOf(collector.marked("JsonKey"));
        return new Bean(
                javaClass, annotations, properties, written, open, value, key, anyGetter, names.customStrategy());
    }

    /** Static typing on the class or the mapper holds for each property that says nothing of its own. */
    private static JsonAnnotations typing(Jackson jackson, JsonAnnotations annotations) {
        String stated = annotations.text("JsonSerialize", "typing", "DEFAULT_TYPING");
        boolean byMapper = stated.equals("DEFAULT_TYPING") && jackson.isOn(JacksonFeature.USE_STATIC_TYPING);
        if (!byMapper && !stated.equals("STATIC")) {
            return JsonAnnotations.NONE;
        }
        String name = jackson.name("databind.annotation.JsonSerialize");
        return new JsonAnnotations(Map.of("JsonSerialize", new Annotation(name, Map.of("typing", "STATIC"))));
    }

    static boolean isLeftOut(Jackson jackson, JavaClass javaClass, BeanProperty property) {
        JavaMember accessor = property.accessor();
        if (property.json().isOn("JsonAnyGetter") || accessor.owner().name().equals("java.lang.CharSequence")) {
            return true;
        }
        JavaType type = property.typeIn(javaClass.asType());
        return type.isClass() && jackson.annotationsOf(type.javaClass()).isOn("JsonIgnoreType");
    }

    private static @Nullable BeanProperty propertyOf(@Nullable Accessor accessor) {
        return accessor == null ? null : propertyOf(accessor.members(), accessor.json());
    }

    private static BeanProperty propertyOf(List<JavaMember> members, JsonAnnotations json) {
        JavaMember member = members.get(0);
        Annotations all = BeanProperty.annotationsOf(members);
        return new BeanProperty(member.name(), member.name(), false, member, members, null, json, all, -1, null);
    }

    /** Whether Jackson finds nothing to go by, and writes {@code {}} with a serializer for unknown types. */
    public boolean isBlank() {
        boolean writesNothing = anyGetter == null && value == null && written.isEmpty();
        return writesNothing && !javaClass.isRecord() && annotations.isEmpty();
    }

    public Site site() {
        return Site.of(javaClass);
    }

    /** The type of a property in terms of the class's own type variables. */
    public JavaType typeOf(BeanProperty property) {
        return property.typeIn(javaClass.asType());
    }

    public boolean writes(BeanProperty property) {
        return isAmong(written, property);
    }

    /** Whether the property is in one direction only. */
    public boolean isOneWay(BeanProperty property) {
        return !writes(property) || !isAmong(open, property);
    }

    private boolean isAmong(List<BeanProperty> some, BeanProperty property) {
        return some.size() == properties.size()
                || find(some, property.name()) != null
                || property(property.name()) == null;
    }

    public @Nullable BeanProperty property(String name) {
        return find(properties, name);
    }

    public @Nullable BeanProperty written(String name) {
        return find(written, name);
    }

    public @Nullable BeanProperty open(String name) {
        return find(open, name);
    }

    static @Nullable BeanProperty find(List<BeanProperty> properties, String name) {
        for (BeanProperty property : properties) {
            if (property.name().equals(name)) {
                return property;
            }
        }
        return null;
    }
}
