package dev.schematic.processor.read.java.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries type arguments up and down a hierarchy. */
public final class Generics {
    private Generics() {}

    /** The type as one of its supertypes or subtypes. Arguments that do not follow from it are their bounds. */
    public static JavaType seenAs(JavaType type, JavaClass other) {
        JavaType supertype = type.as(other.name());
        if (supertype != null) {
            return supertype;
        }
        Map<String, JavaType> inferred = new HashMap<>();
        JavaType declared = other.asType().as(type.name());
        if (declared != null) {
            match(declared, type, inferred);
        }
        JavaType raw = other.asRawType();
        List<JavaType> arguments = new ArrayList<>();
        for (String parameter : other.parameterNames()) {
            arguments.add(inferred.getOrDefault(parameter, raw.argument(arguments.size())));
        }
        return raw.withArguments(arguments);
    }

    private static void match(JavaType pattern, JavaType actual, Map<String, JavaType> inferred) {
        if (pattern.isVariable()) {
            inferred.putIfAbsent(pattern.name(), actual);
        } else if (pattern.kind() == actual.kind() && pattern.name().equals(actual.name())) {
            for (int i = 0; i < pattern.arguments().size(); i++) {
                match(pattern.argument(i), actual.argument(i), inferred);
            }
        }
    }
}
