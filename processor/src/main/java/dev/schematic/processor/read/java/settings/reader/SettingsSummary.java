package dev.schematic.processor.read.java.settings.reader;

import dev.schematic.processor.model.Origin;
import dev.schematic.processor.pack.RecordFields;
import dev.schematic.processor.read.java.element.Annotation;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.MethodBody;
import dev.schematic.processor.read.java.settings.Settings;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings as a text, without the places that state them. It takes records apart, so that no setting can be forgotten. */
final class SettingsSummary {
    private SettingsSummary() {}

    static String of(Settings settings) {
        return textOf(settings);
    }

    private static String textOf(@Nullable Object value) {
        if (value instanceof Origin || value instanceof MethodBody) {
            return "";
        } else if (value instanceof JavaClass javaClass) {
            return javaClass.name();
        } else if (value instanceof Annotation annotation) {
            Map<String, @Nullable Object> members = new HashMap<>();
            annotation.members().forEach(member -> members.put(member, annotation.value(member)));
            return annotation.name() + textOf(members);
        } else if (value instanceof Map<?, ?> map) {
            List<String> entries = new ArrayList<>();
            map.forEach((key, held) -> entries.add(textOf(key) + "=" + textOf(held)));
            Collections.sort(entries);
            return entries.toString();
        } else if (value instanceof Record record) {
            return componentsOf(record).toString();
        }
        // With its length, a text cannot pass for two.
        return value instanceof String text ? text.length() + ":" + text : String.valueOf(value);
    }

    private static List<String> componentsOf(Record record) {
        try {
            List<String> components = new ArrayList<>();
            for (Field field : RecordFields.of(record.getClass())) {
                components.add(textOf(field.get(record)));
            }
            return components;
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
