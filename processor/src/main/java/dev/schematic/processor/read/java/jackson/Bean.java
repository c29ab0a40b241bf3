package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class as Jackson introspects it.
 *
 * @param properties in the order of declaration
 * @param value the accessor with {@code @JsonValue}
 * @param key the accessor with {@code @JsonKey}
 * @param anyGetter the accessor with {@code @JsonAnyGetter}
 * @param customNaming a naming strategy that is not Jackson's own, which leaves all implicit names unknown
 */
public record Bean(
        JavaClass javaClass,
        JsonAnnotations annotations,
        List<BeanProperty> properties,
        @Nullable BeanProperty value,
        @Nullable BeanProperty key,
        @Nullable BeanProperty anyGetter,
        @Nullable JavaClass customNaming) {

    /** Whether Jackson finds nothing to go by, and writes {@code {}} with a serializer for unknown types. */
    public boolean isBlank() {
        return !javaClass.isRecord()
                && annotations.isEmpty()
                && anyGetter == null
                && value == null
                && properties.stream().noneMatch(BeanProperty::written);
    }

    public @Nullable BeanProperty property(String name) {
        for (BeanProperty property : properties) {
            if (property.name().equals(name)) {
                return property;
            }
        }
        return null;
    }
}
