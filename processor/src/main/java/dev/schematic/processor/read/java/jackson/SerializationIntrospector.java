package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.Annotation;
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
    private final Jackson jackson;
    private final JavaClass javaClass;
    private final JsonAnnotations annotations;
    private final AccessorCollector collector;

    SerializationIntrospector(Jackson jackson, JavaClass javaClass) {
        this.jackson = jackson;
        this.javaClass = javaClass;
        this.annotations = jackson.annotationsOf(javaClass);
        this.collector = new AccessorCollector(jackson, javaClass, Direction.WRITE, "set");
    }

    Bean read() {
        PropertyNames names = new PropertyNames(jackson, annotations);
        NameFilter filter = new NameFilter(annotations);
        Map<String, AccessorGroup> groups = names.of(collector.collect());
        BeanProperty anyGetter = marked("JsonAnyGetter");
        // The any-getter takes the place of a property that is named as it is.
        if (anyGetter != null) {
            groups.remove(anyGetter.name());
        }
        JsonAnnotations typing = typing();
        List<BeanProperty> properties = new ArrayList<>();
        List<BeanProperty> written = new ArrayList<>();
        List<BeanProperty> open = new ArrayList<>();
        for (Map.Entry<String, AccessorGroup> entry : groups.entrySet()) {
            AccessorGroup group = entry.getValue();
            BeanProperty property = group.toProperty(entry.getKey(), javaClass, typing);
            boolean writes = group.allows(Direction.WRITE) && filter.writes(entry.getKey());
            boolean accepts = group.allows(Direction.READ) && filter.accepts(entry.getKey());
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
        return new Bean(
                javaClass,
                annotations,
                properties,
                written,
                open,
                value(),
                marked("JsonKey"),
                anyGetter,
                names.customStrategy());
    }

    /** Static typing on the class or the mapper holds for each property that says nothing of its own. */
    private JsonAnnotations typing() {
        String stated = annotations.text("JsonSerialize", "typing", "DEFAULT_TYPING");
        boolean isStatic = stated.equals("DEFAULT_TYPING")
                ? jackson.isOn(JacksonFeature.USE_STATIC_TYPING)
                : stated.equals("STATIC");
        return isStatic
                ? new JsonAnnotations(Map.of(
                        "JsonSerialize",
                        Annotation.of(jackson.name("databind.annotation.JsonSerialize"), Map.of("typing", "STATIC"))))
                : JsonAnnotations.NONE;
    }

    static boolean isLeftOut(Jackson jackson, JavaClass javaClass, BeanProperty property) {
        JavaMember accessor = property.accessor();
        if (property.json().isOn("JsonAnyGetter") || accessor.owner().name().equals("java.lang.CharSequence")) {
            return true;
        }
        JavaType type = property.typeIn(javaClass.asType());
        return type.isClass() && jackson.annotationsOf(type.javaClass()).isOn("JsonIgnoreType");
    }

    /** Kotlin's module writes and reads a value class as what it wraps. */
    private @Nullable BeanProperty value() {
        JavaMember wrapped = jackson.followsKotlin(javaClass) ? JavaMember.wrappedBy(javaClass) : null;
        return wrapped == null
                ? marked("JsonValue")
                : propertyOf(Accessor.of(
                        Accessor.Role.FIELD, Direction.WRITE, List.of(wrapped), JsonAnnotations.NONE, true));
    }

    private @Nullable BeanProperty marked(String annotation) {
        Accessor accessor = collector.marked(annotation);
        return accessor == null ? null : propertyOf(accessor);
    }

    private static BeanProperty propertyOf(Accessor accessor) {
        String name = accessor.member().name();
        return new BeanProperty(
                name,
                name,
                false,
                accessor.member(),
                accessor.members(),
                null,
                accessor.json(),
                BeanProperty.annotationsOf(accessor.members()),
                -1,
                null);
    }
}
