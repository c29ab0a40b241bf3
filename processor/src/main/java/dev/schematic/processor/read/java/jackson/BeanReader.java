package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.settings.NamingStrategy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The second half of introspection: from groups of accessors to the properties, under their final names. */
final class BeanReader {
    private final Jackson jackson;
    private final JavaClass javaClass;
    private final JsonAnnotations annotations;
    private final AccessorCollector collector;

    BeanReader(Jackson jackson, JavaClass javaClass) {
        this.jackson = jackson;
        this.javaClass = javaClass;
        this.annotations = jackson.annotationsOf(javaClass);
        this.collector = new AccessorCollector(jackson, javaClass);
    }

    Bean read() {
        JavaClass strategy = jackson.classes().namedIn(annotations.find("JsonNaming"), "value");
        NamingStrategy naming = strategy != null
                ? NamingStrategy.of(strategy)
                : jackson.settings().naming().value();
        boolean translates = strategy != null || !annotations.has("JsonNaming");
        List<BeanProperty> properties = new ArrayList<>();
        List<BeanProperty> written = new ArrayList<>();
        List<BeanProperty> read = new ArrayList<>();
        NameFilter filter = new NameFilter(annotations);
        named(underExplicitNames(collector.collect()), translates ? naming : null)
                .forEach((name, group) -> {
                    BeanProperty property = group.toProperty(name);
                    boolean writes = group.allows(Direction.WRITE) && filter.writes(name);
                    boolean reads = group.allows(Direction.READ) && filter.accepts(name);
                    if (property != null && (writes || reads) && !isLeftOut(property)) {
                        properties.add(property);
                        if (writes) {
                            written.add(property);
                        }
                        if (reads) {
                            read.add(property);
                        }
                    }
                });
        return new Bean(
                javaClass,
                annotations,
                properties,
                written,
                read,
                marked("JsonValue"),
                marked("JsonKey"),
                marked("JsonAnyGetter"),
                naming == null ? strategy : null);
    }

    private static Map<String, AccessorGroup> underExplicitNames(List<AccessorGroup> groups) {
        Map<String, AccessorGroup> named = new LinkedHashMap<>();
        for (AccessorGroup group : groups) {
            if (!group.prune()) {
                continue;
            }
            Set<String> names = group.explicitNames();
            if (names.isEmpty()) {
                put(named, group.implicitName(), group);
            }
            for (String name : names) {
                put(named, name, names.size() == 1 ? group : group.partNamed(name));
            }
        }
        return named;
    }

    private static Map<String, AccessorGroup> named(
            Map<String, AccessorGroup> groups, @Nullable NamingStrategy naming) {
        Map<String, AccessorGroup> translated = groups;
        if (naming != null) {
            translated = new LinkedHashMap<>();
            for (Map.Entry<String, AccessorGroup> entry : groups.entrySet()) {
                AccessorGroup group = entry.getValue();
                translated.merge(
                        group.takesStrategy() ? naming.translate(entry.getKey()) : entry.getKey(),
                        group,
                        AccessorGroup::collide);
            }
        }
        return translated;
    }

    private static void put(Map<String, AccessorGroup> groups, String name, AccessorGroup group) {
        AccessorGroup earlier = groups.putIfAbsent(name, group);
        if (earlier != null) {
            earlier.absorb(group);
        }
    }

    private boolean isLeftOut(BeanProperty property) {
        JavaMember accessor = property.accessor();
        if (property.json().has("JsonBackReference")
                || property.json().isOn("JsonAnyGetter")
                || accessor.owner().name().equals("java.lang.CharSequence")) {
            return true;
        }
        JavaType type = javaClass.asType().typeOf(accessor);
        return type.isClass() && jackson.annotationsOf(type.javaClass()).isOn("JsonIgnoreType");
    }

    private @Nullable BeanProperty marked(String annotation) {
        Accessor accessor = collector.marked(annotation);
        if (accessor == null) {
            return null;
        }
        String name = accessor.member().name();
        return new BeanProperty(
                name,
                name,
                false,
                accessor.member(),
                accessor.members(),
                accessor.json(),
                BeanProperty.annotationsOf(accessor.members()),
                -1);
    }
}
