package dev.schematic.gradle;

import dev.schematic.processor.options.Option;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.file.FileSystemLocation;
import org.gradle.api.provider.Provider;
import org.jspecify.annotations.Nullable;

/** Turns the settings into the processor's options. */
final class ExtensionOptions {
    private ExtensionOptions() {}

    /** The settings that are given, but for the paths, which a task declares as files. */
    static Map<String, String> of(SchematicExtension extension) {
        Map<String, String> options = new TreeMap<>();
        for (Map.Entry<String, Method> setting : byKey().entrySet()) {
            Object value = valueOf(setting.getValue(), extension);
            String text = value instanceof List<?> items
                    ? items.stream().map(String::valueOf).collect(Collectors.joining(","))
                    : Objects.toString(value, "");
            if (!text.isEmpty()
                    && !(value instanceof FileSystemLocation)
                    && !setting.getKey().equals(Option.CHECK.key())) {
                options.put(setting.getKey(), text);
            }
        }
        return options;
    }

    static Map<String, Method> byKey() {
        return Stream.of(SchematicExtension.class.getDeclaredMethods())
                .filter(getter -> getter.getName().startsWith("get"))
                .collect(Collectors.toMap(
                        getter -> Character.toLowerCase(getter.getName().charAt(3))
                                + getter.getName().substring(4),
                        getter -> getter));
    }

    private static @Nullable Object valueOf(Method getter, SchematicExtension extension) {
        try {
            return ((Provider<?>) getter.invoke(extension)).getOrNull();
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
