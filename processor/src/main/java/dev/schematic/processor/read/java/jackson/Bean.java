package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class as Jackson introspects it.
 *
 * @param properties those of either direction, in the order of declaration
 * @param written those that are in what Jackson writes
 * @param read those that are in what the application means to read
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
        List<BeanProperty> read,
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
                && written.isEmpty();
    }

    public List<BeanProperty> properties(Direction direction) {
        return direction == Direction.WRITE ? written : read;
    }

    public boolean writes(BeanProperty property) {
        return isAmong(written, property);
    }

    /** Whether the property is in one direction only. */
    public boolean isOneWay(BeanProperty property) {
        return !writes(property) || !isAmong(read, property);
    }

    private boolean isAmong(List<BeanProperty> some, BeanProperty property) {
        return some.size() == properties.size()
                || some.stream().anyMatch(other -> other.name().equals(property.name()))
                || property(property.name()) == null;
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
