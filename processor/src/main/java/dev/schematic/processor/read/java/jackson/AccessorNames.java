package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The property name that a method's name implies. Jackson 3 changed how capitals are treated. */
record AccessorNames(boolean version3, boolean isRecord, List<String> recordComponents) {
    private static final Set<String> BOOLEANS =
            Set.of("boolean", "java.lang.Boolean", "java.util.concurrent.atomic.AtomicBoolean");
    private static final Set<String> REFERENCES =
            Set.of("java.util.Optional", "java.util.concurrent.atomic.AtomicReference");

    @Nullable
    String ofGetter(JavaMember method) {
        return recordComponents.contains(method.name()) ? method.name() : afterPrefix(method.name(), "get");
    }

    @Nullable
    String ofIsGetter(JavaMember method) {
        String name = afterPrefix(method.name(), "is");
        if (name == null) {
            return null;
        }
        JavaType type = method.type();
        return BOOLEANS.contains(
                        (REFERENCES.contains(type.name()) ? type.arguments().get(0) : type).name())
                ? name
                : null;
    }

    @Nullable
    String ofSetter(JavaMember method) {
        return isRecord ? null : afterPrefix(method.name(), "set");
    }

    private @Nullable String afterPrefix(String methodName, String prefix) {
        if (!methodName.startsWith(prefix) || methodName.length() == prefix.length()) {
            return null;
        }
        char[] name = methodName.substring(prefix.length()).toCharArray();
        if (!version3) {
            for (int i = 0; i < name.length && Character.toLowerCase(name[i]) != name[i]; i++) {
                name[i] = Character.toLowerCase(name[i]);
            }
        } else if (!isRecord && (!Character.isLetter(name[0]) || Character.isLowerCase(name[0]))) {
            return null;
        } else if (name.length == 1 || !Character.isUpperCase(name[1])) {
            name[0] = Character.toLowerCase(name[0]);
        }
        return new String(name);
    }
}
