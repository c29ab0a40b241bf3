package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.Annotations;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The second half of introspection: from groups of accessors to the properties that are written. */
final class SerializationIntrospector {

    private SerializationIntrospector() {}

    static Bean read(Jackson jackson, JavaClass javaClass) {
        JsonAnnotations annotations = jackson.annotationsOf(javaClass);
        AccessorCollector collector = new AccessorCollector(jackson, javaClass, Direction.WRITE, "set");
        PropertyNames names = new PropertyNames(jackson, annotations);
        Map<String, AccessorGroup> groups = names.of(collector.collect());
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
}
