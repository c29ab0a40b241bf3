package dev.schematic.processor.read.java.settings;

import dev.schematic.processor.read.java.element.JavaType;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the mapper has for particular types, by canonical name or primitive keyword. */
public record TypeRegistry<T>(Map<String, T> byName) {

    /** For exactly this type. */
    public @Nullable T get(JavaType type) {
        return byName.isEmpty() ? null : byName.get(keyOf(type));
    }

    /** As a module finds a serializer: by the class, then its superclasses, then its interfaces. */
    public @Nullable T find(JavaType type) {
        T found = get(type);
        if (found != null || byName.isEmpty() || !type.isClass()) {
            return found;
        }
        for (JavaType ancestor : type.javaClass().ancestors().values()) {
            T inherited = byName.get(ancestor.name());
            if (inherited != null && !ancestor.javaClass().isInterface()) {
                return inherited;
            }
            found = found != null ? found : inherited;
        }
        return found;
    }

    public static String keyOf(JavaType type) {
        return type.isArray() ? keyOf(type.argument(0)) + "[]" : type.name();
    }
}
