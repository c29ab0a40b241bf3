package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaMember;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The instance fields and methods of a class and its supertypes, as Jackson lists them. */
public final class InheritedMembers {
    private record Signature(String name, int parameterCount, String taken) {}

    private InheritedMembers() {}

    /** A superclass's fields come first, and a subclass's field hides one of the same name. */
    static Collection<JavaMember> fields(JavaClass javaClass) {
        List<JavaClass> lineage = lineage(javaClass);
        Collections.reverse(lineage);
        Map<String, @Nullable JavaMember> fields = new LinkedHashMap<>();
        for (String component : javaClass.recordComponents()) {
            fields.put(component, null);
        }
        for (JavaClass owner : lineage) {
            for (JavaMember field : owner.members(ElementKind.FIELD)) {
                if (!field.is(Modifier.STATIC)) {
                    fields.put(field.name(), field);
                }
            }
        }
        // The components only held places, and a record's class file may come without its private fields.
        fields.values().removeIf(Objects::isNull);
        return new ArrayList<>(fields.values());
    }

    /** Each method with at most one parameter, followed by those that it overrides. */
    static Collection<List<JavaMember>> methods(JavaClass javaClass, Direction direction) {
        Map<Signature, List<JavaMember>> methods = new LinkedHashMap<>();
        for (JavaClass owner : lineage(javaClass)) {
            for (JavaMember method : owner.members(ElementKind.METHOD)) {
                if (method.parameterCount() > 1 || method.is(Modifier.STATIC)) {
                    continue;
                }
                // For writing, overloaded setters need telling apart only if they are annotated.
                boolean plain = method.parameterCount() == 0
                        || (direction == Direction.WRITE && method.annotations().isEmpty());
                String taken = plain
                        ? ""
                        : javaClass.asType().typeOf(method.parameters().get(0)).simpleName();
                Signature signature = new Signature(method.name(), method.parameterCount(), taken);
                methods.computeIfAbsent(signature, absent -> new ArrayList<>(1)).add(method);
            }
        }
        return methods.values();
    }

    /** Of a method and those that it overrides, the one that Jackson calls. */
    static JavaMember implementation(List<JavaMember> chain) {
        JavaMember chosen = chain.get(0);
        for (int i = 1; i < chain.size() && chosen.is(Modifier.ABSTRACT); i++) {
            JavaMember other = chain.get(i);
            String returned = chosen.type().name();
            boolean narrower = !other.type().name().equals(returned)
                    && (other.type().isSubtypeOf(returned) || returned.equals("java.lang.Object"));
            boolean implemented = !other.is(Modifier.ABSTRACT) && !other.owner().isInterface();
            if (narrower
                    || (implemented && !chosen.owner().isSubtypeOf(other.owner().name()))) {
                chosen = other;
            }
        }
        return chosen;
    }

    private static List<JavaClass> lineage(JavaClass javaClass) {
        List<JavaClass> lineage = new ArrayList<>(javaClass.isObject() ? List.of() : List.of(javaClass));
        for (JavaClass ancestor : javaClass.supertypes()) {
            if (!ancestor.name().equals("java.lang.Enum") && !ancestor.name().equals("java.lang.Record")) {
                lineage.add(ancestor);
            }
        }
        return lineage;
    }
}
