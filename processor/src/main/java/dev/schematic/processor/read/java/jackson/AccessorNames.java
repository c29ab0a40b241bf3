package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.kotlin.KotlinMember;
import dev.schematic.processor.read.java.settings.JacksonFeature;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The property name that a method's name implies. Jackson 3 changed how capitals are treated.
 *
 * @param setterPrefix {@code set}, or what the methods of a builder start with
 */
record AccessorNames(Jackson jackson, JavaClass javaClass, String setterPrefix) {
    private static final Set<String> BOOLEANS =
            Set.of("boolean", "java.lang.Boolean", "java.util.concurrent.atomic.AtomicBoolean");

    @Nullable
    String ofGetter(JavaMember method) {
        if (javaClass.recordComponents().contains(method.name())) {
            return method.name();
        }
        String kotlin = jackson.followsKotlin(method.owner()) ? ofKotlinGetter(method) : null;
        return kotlin != null || hasOnlyComponents() ? kotlin : afterPrefix(method.name(), "get");
    }

    /** The getter of a value class ends in a dash and a hash, which the module takes for the name after {@code is}. */
    private @Nullable String ofKotlinGetter(JavaMember method) {
        KotlinMember declared = method.kotlin();
        String name = method.name();
        int dash = name.indexOf('-');
        if (declared != null
                && declared.kind() == KotlinMember.Kind.PROPERTY
                && jackson.isOnForKotlin("KotlinPropertyNameAsImplicitName", false)) {
            return declared.name();
        } else if (name.startsWith("is")) {
            return name.substring(dash + 1);
        }
        return name.startsWith("get") && dash > 3
                ? Character.toLowerCase(name.charAt(3)) + name.substring(4, dash)
                : null;
    }

    @Nullable
    String ofIsGetter(JavaMember method) {
        String name = hasOnlyComponents() ? null : afterPrefix(method.name(), "is");
        if (name == null || jackson.isOn(JacksonFeature.ALLOW_IS_GETTERS_FOR_NON_BOOLEAN)) {
            return name;
        }
        JavaType type = method.type();
        JavaType held = ContainerKinds.REFERENCES.contains(type.name()) ? type.argument(0) : type;
        return BOOLEANS.contains(held.name()) ? name : null;
    }

    @Nullable
    String ofSetter(JavaMember method) {
        // The setter of a value class is not joined to its property, which Jackson then sets through the field.
        if (javaClass.isRecord() || (method.name().contains("-") && jackson.followsKotlin(method.owner()))) {
            return null;
        }
        return setterPrefix.isEmpty() && Character.isLowerCase(method.name().charAt(0))
                ? method.name()
                : afterPrefix(method.name(), setterPrefix);
    }

    private boolean hasOnlyComponents() {
        return javaClass.isRecord() && jackson.isOn(JacksonFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY);
    }

    @Nullable
    String afterPrefix(String methodName, String prefix) {
        if (!methodName.startsWith(prefix) || methodName.length() == prefix.length()) {
            return null;
        }
        char[] name = methodName.substring(prefix.length()).toCharArray();
        if (!jackson.isVersion3() && !jackson.isOn(JacksonFeature.USE_STD_BEAN_NAMING)) {
            for (int i = 0; i < name.length && Character.toLowerCase(name[i]) != name[i]; i++) {
                name[i] = Character.toLowerCase(name[i]);
            }
        } else if (jackson.isVersion3()
                && !javaClass.isRecord()
                && (!Character.isLetter(name[0]) || Character.isLowerCase(name[0]))) {
            return null;
        } else if (name.length == 1 || !Character.isUpperCase(name[1])) {
            name[0] = Character.toLowerCase(name[0]);
        }
        return new String(name);
    }
}
