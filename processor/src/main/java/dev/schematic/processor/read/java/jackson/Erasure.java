package dev.schematic.processor.read.java.jackson;

import dev.schematic.processor.read.java.element.JavaType;
import java.util.ArrayList;
import java.util.List;

/**
 * What Jackson loses where it goes by a value's class at run time: the type arguments. Type ids follow from the
 * declared type, so a value that stands for a variable gets those of the variable's bound, which mostly has none.
 */
public record Erasure(Jackson jackson) {
    /** The type with each argument marked that Jackson cannot know. An array keeps its component at run time. */
    public JavaType ofArguments(JavaType type) {
        if (!type.isClass() || type.arguments().isEmpty()) {
            return type;
        }
        List<JavaType> bounds = type.javaClass().asRawType().arguments();
        List<JavaType> arguments = new ArrayList<>();
        for (JavaType argument : type.arguments()) {
            arguments.add(
                    hasTypeIds(bounds.get(arguments.size()))
                            ? argument
                            : ofArguments(argument).asErased());
        }
        return type.withArguments(arguments);
    }

    /** Whether the type is written with something that only its declared type would bring. */
    public boolean hasTypeIds(JavaType type) {
        TypeTag tag =
                type.isClass() ? TypeIds.ofClass(jackson, type.javaClass()).tagOf(type.javaClass()) : null;
        return tag != null && tag.inclusion() != TypeTag.Inclusion.EXISTING_PROPERTY;
    }
}
