package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.finding.Site;
import java.util.List;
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
